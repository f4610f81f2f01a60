import * as fc from "fast-check"
import { expect, it } from "vitest"
import { Lanes } from "./lanes.ts"

it("gives each lane's items one at a time and in order, starves none, and forgets idle lanes", () =>
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom("push", "take", "release"), fc.nat(4)), { maxLength: 120, size: "max" }),
      (steps) => {
        const lanes = new Lanes()
        const waiting = new Map()
        const running = []
        const given = []
        const expected = []
        // The model: lanes stand in line in the order that they became ready.
        const line = []
        for (const [index, [action, number]] of steps.entries()) {
          if (action === "push") {
            const lane = `${number}`
            if (!waiting.get(lane)?.length && !running.includes(lane)) line.push(lane)
            waiting.set(lane, [...(waiting.get(lane) ?? []), index])
            lanes.push(lane, index)
          } else if (action === "take") {
            const lane = line.shift()
            given.push(lanes.take())
            expected.push(waiting.get(lane)?.shift())
            if (lane !== undefined) running.push(lane)
          } else if (running.length > 0) {
            const [lane] = running.splice(number % running.length, 1)
            lanes.release(lane)
            if (waiting.get(lane).length > 0) line.push(lane)
          }
          expect([given, lanes.size, lanes.hasReady]).toEqual([expected, line.length + running.length, line.length > 0])
        }
      }
    ),
    { seed: 3, numRuns: 200 }
  ))
