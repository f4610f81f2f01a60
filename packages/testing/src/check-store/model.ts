import type { StoreEntry } from "@telefect/bot"
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import { allRows, type Checks, same, sorted } from "./trial.ts"

const STEPS = 300
const KEYS = ["", "e:", "i:", "k:", "s:", "t:"].flatMap((prefix) =>
  ["a", "A", "a ", "a:b", "_"].map((end) => prefix + end)
)

/** Random work, compared with a Map's. */
export const modelChecks: Checks = {
  "behaves as an ordered map through random commits, reads and restarts": async ({ start, keeps, seed }) => {
    const random = Effect.runSync(Random.withSeed(Random.Random, seed))
    const below = (bound: number): number => Math.floor(random.nextDoubleUnsafe() * bound)
    const anyKey = (): string => KEYS[below(KEYS.length)]!
    const anyValue = (): string | undefined => (below(3) === 0 ? undefined : `${below(1000)}`)
    const someKeys = (most: number): Array<string> => [...new Set(Array.from({ length: below(most + 1) }, anyKey))]

    const model = new Map<string, string>()
    let connection = await start()
    for (let step = 1; step <= STEPS; step++) {
      const at = `At step ${step} with seed ${seed},`
      const choice = below(40)
      if (choice < 16) {
        const expect = someKeys(keeps === "everything" ? 3 : 0).map((key): StoreEntry => [
          key,
          below(6) === 0 ? anyValue() : model.get(key)
        ])
        const writes = someKeys(6).map((key): StoreEntry => [key, anyValue()])
        const holds = expect.every(([key, value]) => model.get(key) === value)
        same(
          `${at} the result of ${JSON.stringify({ expect, writes })}`,
          await connection.commit({ expect, writes }),
          holds
        )
        for (const [key, value] of holds ? writes : []) {
          if (value === undefined) model.delete(key)
          else model.set(key, value)
        }
      } else if (choice < 28) {
        const key = anyKey()
        same(`${at} the value of "${key}"`, await connection.get(key), model.get(key))
      } else if (choice < 39) {
        const [from, to] = [anyKey(), anyKey()].sort() as [string, string]
        const range = { from, to, limit: 1 + below(12) }
        const rows = sorted(model).filter(([key]) => key >= from && key < to)
        same(`${at} the scan of ${JSON.stringify(range)}`, await connection.scan(range), rows.slice(0, range.limit))
      } else {
        await connection.close()
        connection = await start()
      }
    }
    same(`At the end with seed ${seed}, the rows`, await allRows(connection), sorted(model))
  }
}
