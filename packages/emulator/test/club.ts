import { type Update, UPDATE_KINDS } from "@telefect/api"
import * as Effect from "effect/Effect"
import type { Bot, Emulator, GroupOptions } from "../src/index.ts"
import type { Right } from "../src/world/rights.ts"
import { driverFor, setUp } from "./driver.ts"

/** Asks for every kind of update, and gives an Effect of those that came since it last ran, checked by the Schemas. */
const listen = (emulator: Emulator, bot: Bot = emulator.bot) => {
  const { call } = driverFor(emulator, bot.token)
  let offset = 0
  const news = Effect.gen(function* () {
    const updates: Array<Update> = []
    // An empty poll at an unchanged offset would wait, so there is none.
    while (emulator.pendingUpdates({ bot }).some(({ update_id }) => update_id >= offset)) {
      updates.push(...(yield* call("get_updates", { offset })))
      offset = updates.at(-1)!.update_id + 1
    }
    return updates
  })
  return Effect.as(call("get_updates", { offset: -1, allowed_updates: UPDATE_KINDS }), news)
}

/** Ann's supergroup, with Bob in it and Eve outside. The bot is an administrator with these rights, or a member. */
export const club = (rights: "all" | "none" | Array<Exclude<Right, "is_anonymous">>, options?: Partial<GroupOptions>) =>
  Effect.gen(function* () {
    const base = yield* setUp()
    const { emulator, ann } = base
    const bob = emulator.user({ first_name: "Bob" })
    const eve = emulator.user({ first_name: "Eve", started: false })
    const admins = rights === "none" ? [] : [rights === "all" ? emulator.bot : { member: emulator.bot, rights }]
    const group = emulator.group({ title: "Club", members: [ann, bob], admins, ...options })
    const chat_id = group.id
    const about = (who: { readonly id: number }, params?: object) => ({ chat_id, user_id: who.id, ...params })
    return { ...base, bob, eve, group, chat_id, about, bot: emulator.bot, news: yield* listen(emulator) }
  })
