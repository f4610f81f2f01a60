import { messageOf } from "@telefect/client"
import { counted } from "../operate/lines.ts"
import type { Given } from "../settings/read.ts"
import { placeOf } from "../settings/store-url.ts"
import { backlogOf } from "../stored/backlog.ts"
import { NothingStored, withRows } from "../stored/open.ts"
import type { Finding } from "./finding.ts"

/** Only reads. It takes no claim, which could turn away a bot that is starting. */
export const checkStore = async ({ store_url, bot_token }: Given): Promise<Finding> => {
  const check = "store"
  if (store_url === undefined) {
    const detail = "STORE_URL is not set. Unless the bot's file names a store, a restart loses sessions and timers."
    return { check, status: "note", detail, fix: "Put STORE_URL=sqlite:data/bot.db in .env, or give --store." }
  }
  const bot_id = Number(/^\d{1,15}(?=:)/.exec(bot_token ?? "")?.[0])
  if (Number.isNaN(bot_id)) return { check, status: "skipped", detail: "Needs the bot's id, from its token." }
  try {
    const place = placeOf(store_url)
    const { updates, events, unsent_calls, dead_letters } = await withRows({ place, bot_id }, backlogOf)
    const detail = `${place.shown}: ${updates + events + unsent_calls} waiting, ${counted(dead_letters, "dead letter")}.`
    if (dead_letters === 0) return { check, status: "ok", detail }
    return { check, status: "warning", detail, fix: "See them with telefect inbox list, then retry or drop them." }
  } catch (error) {
    if (error instanceof NothingStored)
      return {
        check,
        status: "warning",
        detail: error.message,
        fix: "If the bot is new, its first start sets this up."
      }
    const fix = "Put that right, or correct STORE_URL. A server must be running and reachable from here."
    return { check, status: "failed", detail: messageOf(error), fix }
  }
}
