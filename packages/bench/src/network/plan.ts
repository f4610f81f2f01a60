import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import type { Text } from "../server/api-server.ts"
import { FIRST_CHAT } from "./stage.ts"

export const FAULTS = ["reload", "idle close", "reset", "stall", "5xx run", "429 run", "lost answers"] as const
export type FaultKind = (typeof FAULTS)[number]

/** How much a run has of everything. */
export interface MixSize {
  readonly updates: number
  readonly chats: number
  readonly faults: ReadonlyArray<FaultKind>
  readonly round_trip: number
  /** Of a fault that lasts, in milliseconds. */
  readonly longest: number
}

/** Some messages, and the fault that strikes while they are being answered. Each chat sends one more after it. */
export interface Wave {
  readonly messages: ReadonlyArray<Text>
  readonly fault: FaultKind
  /** The fault waits until so many replies to these messages are in. An idle close waits for none. */
  readonly after_replies: number
  /** And then for this long. */
  readonly delay_ms: number
  readonly lasts_ms: number
  /** Of a 5xx run. */
  readonly status: number
}

const STATUSES = [504, 502, 500, 503]

/** The waves for a seed. */
export const planOf = ({ updates, chats, faults, round_trip, longest }: MixSize, seed: number): Array<Wave> => {
  const between = Random.nextIntBetween
  const planning = Effect.gen(function* () {
    const waves: Array<Wave> = []
    let number = 0
    let runs = 0
    for (const [index, fault] of (yield* Random.shuffle(faults)).entries()) {
      const messages: Array<Text> = []
      while (number < ((updates - chats * faults.length) * (index + 1)) / faults.length)
        messages.push({ chat_id: FIRST_CHAT + (yield* between(0, chats - 1)), text: `message ${number++}` })
      const is_idle = fault === "idle close"
      waves.push({
        messages,
        fault,
        after_replies: is_idle ? 0 : yield* between(1, Math.ceil(messages.length / 3)),
        // The first replies to a wave arrive a round trip after it, so an idle close comes before or across them.
        delay_ms: yield* between(round_trip / 4, round_trip),
        lasts_ms: yield* between(Math.ceil(longest / 3), longest),
        status: STATUSES[fault === "5xx run" ? runs++ % STATUSES.length : 0]!
      })
    }
    return waves
  })
  return Effect.runSync(Random.withSeed(planning, seed))
}
