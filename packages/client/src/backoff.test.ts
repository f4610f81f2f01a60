import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import { expect, test } from "vitest"
import { backoff } from "./backoff.ts"

test("the jitter comes from Effect's generator, so that a seeded run repeats", () => {
  const always = (draw: number) => ({ nextDoubleUnsafe: () => draw, nextIntUnsafe: () => 0 })
  const pause = (draw: number) => Effect.runSync(Effect.provideService(backoff(3), Random.Random, always(draw)))
  expect([pause(0), pause(0.5)]).toEqual([1000, 750])
})
