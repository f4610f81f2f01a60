import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { setUp } from "../../../test/driver.ts"

const point = { latitude: 51.5, longitude: -0.1 }

it.effect("a venue is also a location", () =>
  Effect.gen(function* () {
    const { call, chat_id } = yield* setUp()
    const about = { title: "Shop", address: "1 High St", google_place_id: "g" }
    const { location, venue } = yield* call("send_venue", { chat_id, ...point, ...about })
    expect([location, venue]).toEqual([point, { location: point, ...about }])
  })
)

it.effect.each([
  [{ latitude: undefined }, "latitude is empty"],
  [{ latitude: 91 }, "invalid location specified"],
  [{ live_period: 59 }, "wrong live location period specified"],
  [{ live_period: 60, heading: 361 }, "wrong live location heading specified"]
] as const)("a bad location is refused (%#)", ([params, error]) =>
  Effect.gen(function* () {
    const { refusal, chat_id } = yield* setUp()
    expect(yield* refusal("send_location", { chat_id, ...point, ...params })).toBe(`Bad Request: ${error}`)
  })
)

it.effect("a live location moves until it is stopped or its time is up, which can be put off by a day", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, chat_id } = yield* setUp()
    const moved = { latitude: 52, longitude: 0 }
    const share = Effect.map(
      call("send_location", { chat_id, ...point, live_period: 60, heading: 90 }),
      ({ message_id }) => ({
        chat_id,
        message_id
      })
    )
    const [stopped, expired, extended] = [yield* share, yield* share, yield* share]
    yield* call("stop_message_live_location", stopped)
    expect(yield* refusal("edit_message_live_location", { ...extended, ...moved, live_period: 86_461 })).toContain(
      "period"
    )
    yield* call("edit_message_live_location", { ...extended, ...moved, live_period: 86_460 })
    yield* TestClock.adjust("61 seconds")
    for (const target of [stopped, expired]) {
      expect(yield* refusal("edit_message_live_location", { ...target, ...moved })).toContain("message can't be edited")
    }
    expect(ann.messages().map(({ location }) => location)).toEqual([point, point, { ...moved, live_period: 86_460 }])
  })
)
