import * as Effect from "effect/Effect"
import type { Journal } from "../store/journal.ts"
import { ordered, PREFIX, under } from "../store/keys.ts"
import { isRowKey, ordinalIn } from "./backlog.ts"

/** The number in the row `sequence`, or undefined if that is missing or damaged. */
export const readSequence = (text: string | undefined): number | undefined =>
  text !== undefined && /^\d{1,15}$/.test(text) ? Number(text) : undefined

/** The highest number that a dead letter has, or else `least`. With `is_thorough`, every row of the inbox counts too. */
export const highestNumber = (journal: Journal, least: number, is_thorough: boolean): Effect.Effect<number> =>
  Effect.gen(function* () {
    let highest = least
    const letters = { ...under(PREFIX.dead_letter), from: PREFIX.dead_letter + ordered(least + 1) }
    yield* journal.each(letters, ([key]) => void (highest = Math.max(highest, readSequence(`${ordinalIn(key)}`) ?? 0)))
    if (is_thorough) {
      yield* journal.each(under(PREFIX.inbox), ([key]) => {
        if (isRowKey(key)) highest = Math.max(highest, ordinalIn(key))
      })
    }
    return highest
  })
