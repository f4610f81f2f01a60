import * as Effect from "effect/Effect"
import type { InlineQueryOptions } from "../src/inline/search.ts"
import { setUp } from "./driver.ts"

export const KEYBOARD = { inline_keyboard: [[{ text: "Again", callback_data: "again" }]] }

export const article = (id: string, fields: object = {}) => ({
  type: "article",
  id,
  title: "Tea",
  input_message_content: { message_text: `Text ${id}` },
  ...fields
})

/** An emulator in which Ann can type a query and have it answered in one step. */
export const setUpInline = Effect.map(setUp(), (world) => ({
  ...world,
  answered: (results: ReadonlyArray<unknown>, params: object = {}, options?: InlineQueryOptions) => {
    const query = world.ann.inlineQuery("tea", options)
    const answer = { inline_query_id: query.id, results, cache_time: 0, ...params }
    return Effect.as(world.call("answer_inline_query", answer), query)
  }
}))
