import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import type { Text } from "../server/api-server.ts"

/** How much a run has of everything. */
export interface CrashSize {
  readonly updates: number
  readonly chats: number
  readonly kills: number
  /** Of the connection to the store. */
  readonly cuts: number
}

/** Some messages, and the fault that strikes while they are being handled. */
export interface Wave {
  readonly messages: ReadonlyArray<Text>
  readonly fault: "kill" | "cut"
  /** The fault waits until so many replies to these messages are in. With 0 it hits a process that is starting. */
  readonly after_replies: number
  /** And then for this long. */
  readonly delay_ms: number
  /** For how long the store stays out of reach after a cut. */
  readonly outage_ms: number
}

/** All that will happen to a bot. */
export interface Plan {
  readonly waves: ReadonlyArray<Wave>
  /** One last message for each chat, whose replies show that the bot has nothing more to say there. */
  readonly closing: ReadonlyArray<Text>
}

const FIRST_CHAT = 5_000_000_000
/** Every fifth kill hits a process that is still taking up what the one before it left. */
const EARLY_EVERY = 5

/** The plan for a seed. A message is "<its number> <milliseconds of work>". */
export const planOf = ({ updates, chats, kills, cuts }: CrashSize, seed: number): Plan => {
  const between = Random.nextIntBetween
  const planning = Effect.gen(function* () {
    const faults = yield* Random.shuffle(Array.from({ length: kills + cuts }, (_, at) => (at < kills ? "kill" : "cut")))
    const waves: Array<Wave> = []
    let number = 0
    let killed = 0
    for (const [index, fault] of faults.entries()) {
      const messages: Array<Text> = []
      while (number < ((updates - chats) * (index + 1)) / faults.length) {
        // Uneven work makes handlers finish out of order.
        const work = (yield* between(0, 3)) === 0 ? yield* between(1, 4) : 0
        messages.push({ chat_id: FIRST_CHAT + (yield* between(0, chats - 1)), text: `${number++} ${work}` })
      }
      const is_early = fault === "kill" && ++killed % EARLY_EVERY === 2 && faults[index - 1] === "kill"
      waves.push({
        messages,
        fault,
        after_replies: is_early ? 0 : yield* between(1, messages.length * 2 - 1),
        delay_ms: yield* between(0, is_early ? 40 : 3),
        outage_ms: yield* between(0, 200)
      })
    }
    const closing = Array.from({ length: chats }, (_, chat) => ({ chat_id: FIRST_CHAT + chat, text: `${number++} 0` }))
    return { waves, closing }
  })
  return Effect.runSync(Random.withSeed(planning, seed))
}
