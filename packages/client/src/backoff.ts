import * as Context from "effect/Context"
import * as Effect from "effect/Effect"

const FIRST = 250
const CAP = 15_000

// Effect's generator, by its key: importing "effect/Random" would add five modules to every start.
const Random = /* @__PURE__ */ Context.Reference("effect/Random", {
  defaultValue: () => ({ nextDoubleUnsafe: () => Math.random() })
})

/** The pause in milliseconds after the nth failure in a row: doubling up to a cap, less up to half as jitter. */
export const backoff = (failures: number, cap: number = CAP): Effect.Effect<number> =>
  Effect.map(Random, (random) =>
    Math.ceil(Math.min(cap, FIRST * 2 ** (failures - 1)) * (1 - random.nextDoubleUnsafe() / 2))
  )
