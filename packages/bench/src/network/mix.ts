import type { Fault } from "@telefect/emulator"
import { now } from "../bots/clock.ts"
import type { History, Strike } from "./judge.ts"
import { type FaultKind, type MixSize, planOf, type Wave } from "./plan.ts"
import { Stage } from "./stage.ts"

/** Only a guard against hangs. */
const DEADLINE = 900_000
/** For a bot that has lost the replies which a fault is waiting for. */
const FAULT_PATIENCE = 20_000
/** For a copy that is still on its way. */
const GRACE = 300

const lasting = async (stage: Stage, ms: number, fault: Fault): Promise<void> => {
  const mend = stage.telegram.emulator.fault({ times: Infinity, ...fault })
  await stage.pass(ms)
  mend()
}

/** Each resolves when its fault is over. */
const INFLICT: Readonly<Record<FaultKind, (stage: Stage, wave: Wave) => unknown>> = {
  reload: ({ nginx }) => nginx.reload(),
  "idle close": ({ link }) => link.closeIdle(),
  reset: ({ link }) => link.reset(),
  stall: (stage, { lasts_ms }) => lasting(stage, lasts_ms, { kind: "stall" }),
  "5xx run": (stage, { lasts_ms, status }) => lasting(stage, lasts_ms, { kind: "html", status }),
  "429 run": (stage, { lasts_ms }) => lasting(stage, lasts_ms, { kind: "flood", retry_after: 1 }),
  "lost answers": (stage, { lasts_ms }) =>
    lasting(stage, lasts_ms, { kind: "drop", when: "after", method: "sendMessage", times: 5 })
}

/** Puts a bot through the faults of a seed, one at a time. */
export const endure = (id: string, size: MixSize, seed: number): Promise<History> =>
  Stage.with({ id, round_trip: size.round_trip, deadline: DEADLINE, env: { RECORD_ATTEMPTS: "1" } }, async (stage) => {
    const { telegram } = stage
    const strikes: Array<Strike> = []
    for (const [index, wave] of planOf(size, seed).entries()) {
      // The last answers reach the bot, and it comes to rest.
      await stage.pass(2 * size.round_trip)
      const due = telegram.delivered.size + wave.after_replies
      telegram.push(wave.messages)
      await stage.until(() => telegram.delivered.size >= due, FAULT_PATIENCE)
      await stage.pass(wave.delay_ms)
      strikes.push({ fault: wave.fault, at: now() })
      await INFLICT[wave.fault](stage, wave)
      await stage.drain(size.chats, `after ${index}`)
    }
    await stage.pass(GRACE)
    const listed = await stage.bot.ask("undelivered")
    const attempts = await stage.bot.ask("attempts")
    return { texts: telegram.texts, delivered: telegram.delivered, listed, attempts, strikes }
  })
