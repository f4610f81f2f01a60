import type { LoadProgram } from "@telefect/testing"
import type { Recording } from "../recording.ts"
import { type Outcome, type Plan, replay, type Step } from "./replay.ts"
import { writeTest } from "./write.ts"

export type { Recording }

const isNotable = ({ looks }: Outcome): boolean => looks.some(({ is_notable }) => is_notable)

const seenIn = (outcomes: ReadonlyArray<Outcome>): string =>
  JSON.stringify(outcomes.map(({ looks }) => looks.filter(({ is_notable }) => is_notable)))

/** Replays as the users acted, and keeps of their pauses only what makes a difference. */
const planFor = async (load: LoadProgram, { started_at, steps: recorded }: Recording): Promise<Plan> => {
  const steps = recorded.flatMap((step): Array<Step> => {
    const pause = { type: "pause", millis: step.pause, is_settled: false } as const
    return [...(step.pause < 500 ? [] : [pause]), ...(step.type === "wait" ? [] : [step])]
  })
  const { outcomes, ...needs } = await replay(load, { started_at, steps, has_failures: true, is_slow: true }, "low")
  const faithful = { started_at, ...needs, steps: outcomes.map(({ step }) => step) }
  const isIdle = (outcome: Outcome): boolean => outcome.step.type === "pause" && !isNotable(outcome)
  if (!outcomes.some(isIdle)) return faithful
  const none: Step = { type: "pause", millis: 0, is_settled: true }
  const brief = { ...faithful, steps: outcomes.map((outcome) => (isIdle(outcome) ? none : outcome.step)) }
  return seenIn((await replay(load, brief, "low")).outcomes) === seenIn(outcomes) ? brief : faithful
}

const write = async (load: LoadProgram, recording: Recording): Promise<string> => {
  let plan = await planFor(load, recording)
  // Each round but the last leaves out at least one more action.
  for (;;) {
    const { outcomes: one } = await replay(load, plan, "low")
    const { outcomes: other } = await replay(load, plan, "high")
    const steps = plan.steps.map((step, index): Step => {
      if (step.type !== "act") return step
      const [a, b] = [one[index]!, other[index]!]
      if (a.code.join() === b.code.join()) return a.step
      return { type: "left_out", deed: step, reason: "What it is done to differs from run to run." }
    })
    if (steps.every((step, index) => step === plan.steps[index])) return writeTest(plan, one, other)
    plan = { ...plan, steps }
  }
}

let queue: Promise<unknown> = Promise.resolve()

/**
 * Replays a recording against a program, and gives the text of a `bot.test.ts` that asserts what the users saw.
 *
 * `load` is called several times, and must run the program anew each time. `Math.random` and `Date` are replaced
 * meanwhile, so run this in a Worker or a process of its own.
 */
export const exportTest = (load: LoadProgram, recording: Recording): Promise<string> => {
  const written = queue.then(() => write(load, recording))
  queue = written.catch(() => {})
  return written
}
