import type { Call } from "../methods/method.ts"
import { tooManyRequests } from "../wire/refusal.ts"
import { attached } from "../world/attached.ts"
import type { BotState, ChatState } from "../world/world.ts"

/** More messages at once than a limit ever allows, as in a long album, pass when nothing else has been spent. */
interface Limit {
  /** Milliseconds until there is room. None if it is 0 or less. */
  wait(now: number, count: number): number
  spend(now: number, count: number): void
}

/** At most `max` in any stretch of `period` milliseconds. */
const inAnyPeriod = (max: number, period: number): Limit => {
  let latest: Array<number> = []
  return {
    wait: (now, count) => (latest.at(Math.min(count, max) - max - 1) ?? -Infinity) + period - now,
    spend: (now, count) => void (latest = latest.concat(Array<number>(count).fill(now)).slice(-max))
  }
}

/** One every `interval` milliseconds, after a burst. */
const steadily = (interval: number, burst: number): Limit => {
  let rested_at = -Infinity
  return {
    wait: (now, count) => rested_at - (burst - Math.min(count, burst)) * interval - now,
    spend: (now, count) => void (rested_at = Math.max(rested_at, now) + count * interval)
  }
}

const limitsOf = attached((_bot: BotState) => ({
  free: inAnyPeriod(30, 1000),
  paid: inAnyPeriod(1000, 1000),
  inChat: attached((_chat: ChatState) => ({
    any: steadily(1000, 5),
    group: inAnyPeriod(20, 60_000),
    group_edits: inAnyPeriod(20, 60_000)
  }))
}))

const limitsOn = ({ bot, params }: Call, chat: ChatState, what: "send" | "edit"): Array<Limit> => {
  const { free, paid, inChat } = limitsOf(bot)
  const { any, group, group_edits } = inChat(chat)
  const is_group = chat.info.type !== "private"
  if (what === "edit") return is_group ? [group_edits] : []
  return [params.boolean("allow_paid_broadcast") ? paid : free, any, ...(is_group ? [group] : [])]
}

/**
 * Counts messages that a bot is about to send or edit, and refuses those past Telegram's rates, if limits are on. A
 * refused call spends nothing, and passes after its `retry_after` unless another has taken the room.
 */
export const spendFloodBudget = (call: Call, chat: ChatState, what: "send" | "edit", count: number = 1): void => {
  if (call.world.options.flood_limits !== true || count < 1) return
  const now = call.world.now()
  const limits = limitsOn(call, chat, what)
  const wait = Math.max(0, ...limits.map((limit) => limit.wait(now, count)))
  if (wait > 0) throw tooManyRequests(Math.ceil(wait / 1000))
  for (const limit of limits) limit.spend(now, count)
}
