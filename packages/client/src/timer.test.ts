import { testTelegram } from "telefect/testing"
import * as Effect from "effect/Effect"
import * as fc from "fast-check"
import { expect, it } from "vitest"
import { Timer } from "./timer.ts"

it("rings each alarm exactly on time, unless it was cancelled", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.record({ gap: fc.nat(12), length: fc.constantFrom(5, 10, 30), cancel: fc.option(fc.nat(20)) }), {
        maxLength: 15
      }),
      async (steps) => {
        const chat = testTelegram()
        const timer = new Timer(await chat.run(Effect.context()))
        const alarms = []
        for (const { gap, length, cancel } of steps) {
          await chat.advance(gap)
          const alarm = {
            due: [chat.now + length],
            rang: [],
            cancel: timer.set(length, () => alarm.rang.push(chat.now))
          }
          alarms.push(alarm)
          const victim = alarms[cancel]
          victim?.cancel()
          if (victim?.due[0] > chat.now) victim.due = []
        }
        await chat.advance(100)
        expect(alarms.map(({ rang }) => rang)).toEqual(alarms.map(({ due }) => due))
      }
    ),
    { seed: 2, numRuns: 100 }
  ))
