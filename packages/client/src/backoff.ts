import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Random } from "effect/Random"

/** Effect's generator, by its key: importing `effect/Random` would add several milliseconds to every start. */
const Luck = Context.Reference<Pick<Random, "nextDoubleUnsafe">>("effect/Random", {
  defaultValue: () => ({ nextDoubleUnsafe: () => Math.random() })
})

const FIRST = 250
const CAP = 15_000

/** The pause in milliseconds after the nth failure in a row: doubling up to a cap, less up to half as jitter. */
export const backoff = (failures: number, cap: number = CAP): Effect.Effect<number> =>
  Effect.map(Luck, (luck) => Math.ceil(Math.min(cap, FIRST * 2 ** (failures - 1)) * (1 - luck.nextDoubleUnsafe() / 2)))
