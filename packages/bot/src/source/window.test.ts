import * as fc from "fast-check"
import { expect, it } from "vitest"
import { Window } from "./window.ts"

it("confirms exactly the unbroken run of finished updates, whatever the gaps and the order of finishing", () =>
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.boolean(), fc.nat(30)), { maxLength: 80, size: "max" }), (steps) => {
      const window = new Window()
      const updates = []
      for (const [arrives, number] of steps) {
        if (arrives) {
          updates.push({ id: (updates.at(-1)?.id ?? 500) + 1 + (number % 3), finished: false })
          window.add(updates.at(-1).id)
        } else if (updates.length > 0) {
          const update = updates[number % updates.length]
          update.finished = true
          window.finish(update.id)
        }
        window.advance()
        const firstOpen = updates.findIndex(({ finished }) => !finished)
        const run = firstOpen === -1 ? updates : updates.slice(0, firstOpen)
        expect(updates.filter(({ id }) => id < window.offset)).toEqual(run)
        expect([window.held, window.unfinished]).toEqual([
          updates.length - run.length,
          updates.filter((u) => !u.finished).length
        ])
      }
    }),
    { seed: 4, numRuns: 200 }
  ))
