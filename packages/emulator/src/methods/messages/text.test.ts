import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { setUp } from "../../../test/driver.ts"

const rolls = (seed: number, emoji?: string) =>
  Effect.flatMap(setUp({ seed }), ({ call, chat_id }) =>
    Effect.forEach(Array(60).fill(0), () =>
      Effect.map(call("send_dice", { chat_id, emoji }), ({ dice }) => dice?.value)
    )
  )

it.effect("dice show every face, in an order that the seed decides", () =>
  Effect.gen(function* () {
    expect(new Set(yield* rolls(1))).toEqual(new Set([1, 2, 3, 4, 5, 6]))
    expect(new Set(yield* rolls(1, "🏀"))).toEqual(new Set([1, 2, 3, 4, 5]))
    expect(yield* rolls(1)).toEqual(yield* rolls(1))
    expect(yield* rolls(1)).not.toEqual(yield* rolls(2))
  })
)

it.effect("a made-up die or chat action is refused", () =>
  Effect.gen(function* () {
    const { refusal, chat_id } = yield* setUp()
    expect(yield* refusal("send_dice", { chat_id, emoji: "🍎" })).toBe("Bad Request: EMOTICON_INVALID")
    expect(yield* refusal("send_chat_action", { chat_id, action: "dancing" })).toContain("wrong parameter action")
  })
)
