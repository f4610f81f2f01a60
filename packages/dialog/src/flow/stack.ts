import type { SavedFlow } from "./options.ts"
import type { Plan, Scope } from "./plan.ts"

/** One flow in progress, as it is stored. Its size depends on its data and its graph alone. */
export interface SavedFrame extends SavedFlow {
  /** The steps that `back` leads through. None is there twice. */
  readonly history: ReadonlyArray<string>
  /** Names this run of the flow, for its timers. */
  readonly run: string
  /** Names this stay at the step, for its buttons and its timer. */
  readonly visit: string
  /** Whether the step's prompt has yet to end, or ended by entering a sub-flow. */
  readonly is_prompting: boolean
}

/** A flow and the sub-flows that it waits for, as they are stored. */
export interface SavedStack {
  readonly frames: ReadonlyArray<SavedFrame>
  readonly is_parallel: boolean
  readonly thread_id?: number | undefined
}

/** A saved frame that this code understands. */
export interface Frame {
  readonly plan: Plan
  saved: SavedFrame
  data: unknown
}

/** A saved stack that this code understands. The last frame is the one that takes updates. */
export interface Stack {
  readonly scope: Scope
  readonly thread_id: number | undefined
  readonly frames: Array<Frame>
}

/** A saved stack that this code cannot take up. */
export interface Lost {
  readonly scope: Scope
  readonly saved: SavedStack
  /** The frame that is at fault. */
  readonly at: SavedFlow
  /** Whether later code wrote it, which may still be running beside this. */
  readonly is_newer: boolean
  readonly error?: unknown
}

const claimant = (candidates: ReadonlyArray<Plan>, name: string): Plan | undefined =>
  candidates.find((plan) => plan.name === name) ?? candidates.find((plan) => plan.formerly.includes(name))

const upToDate = (plan: Plan, saved: SavedFrame): SavedFrame | undefined => {
  const { flow, version, step, data } = saved
  const fits = version === plan.version && plan.steps.has(step)
  if (fits && flow === plan.name) return saved
  const moved = plan.migrate === undefined ? (fits ? saved : undefined) : plan.migrate({ flow, version, step, data })
  if (moved === undefined) return undefined
  if (!plan.steps.has(moved.step)) {
    throw new Error(`The migration of the flow "${plan.name}" gave the step "${moved.step}", which it does not have.`)
  }
  return { ...saved, flow: plan.name, version: plan.version, step: moved.step, data: moved.data }
}

/** Reads a saved stack with today's flows, migrating what is old. It changes nothing, and never fails. */
export const takeUp = async (saved: SavedStack, scope: Scope, flows: ReadonlyArray<Plan>): Promise<Stack | Lost> => {
  const frames: Array<Frame> = []
  let candidates = flows
  for (const at of saved.frames) {
    const plan = claimant(candidates, at.flow)
    const is_newer = plan?.name === at.flow && at.version > plan.version
    const lost: Lost = { scope, saved, at, is_newer }
    try {
      const current = plan === undefined || is_newer ? undefined : upToDate(plan, structuredClone(at))
      if (plan === undefined || current === undefined) return lost
      const history = current.history.filter((name) => name !== current.step && plan.steps.has(name))
      frames.push({ plan, saved: { ...current, history }, data: await plan.codec.decode(current.data) })
      candidates = plan.steps.get(current.step)!.links.map((link) => link.plan)
    } catch (error) {
      return { ...lost, error }
    }
  }
  return { scope, thread_id: saved.thread_id, frames }
}

/** A stack as it is to be stored. */
export const savedStack = ({ frames, thread_id }: Stack): SavedStack => ({
  frames: frames.map(({ saved }) => saved),
  is_parallel: frames[0]!.plan.parallel,
  thread_id
})
