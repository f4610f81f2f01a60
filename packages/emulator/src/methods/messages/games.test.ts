import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { setUp } from "../../../test/driver.ts"

const withGame = Effect.tap(setUp(), ({ ann }) => Effect.sync(() => ann.createGame("snake", { title: "Snake" })))

it.effect("a game that was set up is sent with its Play button first, and a tap names it", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, chat_id } = yield* withGame
    const params = { chat_id, game_short_name: "snake" }
    const reply_markup = { inline_keyboard: [[{ text: "Go", callback_data: "go" }]] }
    expect(yield* refusal("send_game", { ...params, game_short_name: "chess" })).toContain("GAME_SHORTNAME_INVALID")
    expect(yield* refusal("send_game", { ...params, reply_markup })).toContain("REPLY_MARKUP_GAME_EMPTY")
    const { message_id } = yield* call("send_game", params)
    expect(yield* call("edit_message_text", { chat_id, message_id, text: "Beat me" })).toMatchObject({
      game: { text: "Beat me" }
    })
    ann.tap("Play Snake")
    const [update] = yield* call("get_updates")
    expect([update?.callback_query?.game_short_name, update?.callback_query?.data]).toEqual(["snake", undefined])
  })
)

it.effect("a score only rises unless forced, and the table has the top three and a player's neighbours", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann } = yield* withGame
    const players = Array.from({ length: 8 }, (_, at) => emulator.user({ first_name: `P${at}` }))
    const chat = emulator.group({ title: "Club", members: [ann, ...players] })
    const { message_id } = yield* call("send_game", { chat_id: chat.id, game_short_name: "snake" })
    const of = (at: number) => ({ chat_id: chat.id, message_id, user_id: players[at]?.id })
    for (const at of players.keys()) yield* call("set_game_score", { ...of(at), score: 10 + at })
    expect(yield* refusal("set_game_score", { ...of(7), score: 1 })).toBe("Bad Request: BOT_SCORE_NOT_MODIFIED")
    expect(chat.messages()[0]?.game?.text).toMatch(/^1\. P7 – 17\n/)
    yield* call("set_game_score", { ...of(7), score: 1, force: true })
    expect((yield* call("get_game_high_scores", of(7))).map(({ position }) => position)).toEqual([1, 2, 3, 6, 7, 8])
  })
)
