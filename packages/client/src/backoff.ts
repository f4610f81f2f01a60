import * as Effect from "effect/Effect"
import * as Random from "effect/Random"

const FIRST = 250
const CAP = 15_000

/** The pause in milliseconds after the nth failure in a row: doubling up to a cap, less up to half as jitter. */
export const backoff = (failures: number, cap: number = CAP): Effect.Effect<number> =>
  Effect.map(Random.next, (luck) => Math.ceil(Math.min(cap, FIRST * 2 ** (failures - 1)) * (1 - luck / 2)))
