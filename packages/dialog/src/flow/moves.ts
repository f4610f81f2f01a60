import { type BotEvent, BotResponse, type Ctx, event, type Reply } from "@telefect/bot"
import * as Predicate from "effect/Predicate"
import { later } from "../wording.ts"
import type { CancelReason } from "./options.ts"
import type { AnyHook, Link, Plan, StepPlan } from "./plan.ts"
import type { Frame, Stack } from "./stack.ts"
import { type FlowState, lockedState, type Place } from "./state.ts"

/** The time of a flow is up or, with `visit`, that of its step. */
export const Timeout: BotEvent<{ readonly run: string; readonly visit?: string }> =
  /* @__PURE__ */ event("telefect.flow_timeout")

const MAX_STEPS_IN_A_TURN = 200

const freshId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) => (byte % 36).toString(36)).join("")

export const stepOf = ({ plan, saved }: Frame): StepPlan => plan.steps.get(saved.step)!

/** The response that calls a hook, if there is one, with the frame's data as it is by then. */
export const calling = (hook: AnyHook | undefined, frame: Frame, more?: object): Reply =>
  hook && later((ctx) => hook({ ...more, data: frame.data, ctx }))

/** Changes a frame's data. It is read back from its JSON, so that it is the same with and without a restart. */
export const setData = async (frame: Frame, data: unknown): Promise<void> => {
  const { name, codec } = frame.plan
  const json = await codec.encode(data).catch((cause: Error) => {
    throw new TypeError(`The flow "${name}" cannot be saved: ${cause.message.replace(/\.$/, "")}.`, { cause })
  })
  frame.saved = { ...frame.saved, data: json }
  frame.data = await codec.decode(structuredClone(json))
}

const stopStepTimer = (frame: Frame): Reply =>
  stepOf(frame)?.timeout === undefined ? undefined : Timeout.cancel({ key: `${frame.saved.run}:step` })

/** The moves of one turn. Each changes the state at once, and gives the responses that follow from it. */
export class Mover {
  readonly state: FlowState
  readonly #ctx: Ctx

  constructor(ctx: Ctx, state: FlowState) {
    this.#ctx = ctx
    this.state = state
  }

  /** Begins a flow, in place of those that it cannot run beside. */
  async begin(plan: Plan, args: ReadonlyArray<unknown>): Promise<Reply> {
    const { state } = this
    const { scope, parallel, name } = plan
    const isRival = (flow: string, is_parallel: boolean): boolean => flow === name || (!parallel && !is_parallel)
    const rival = state.stacks.find(
      ({ frames: [root], scope: its }) => its === scope && isRival(root!.plan.name, root!.plan.parallel)
    )
    if (rival !== undefined) {
      this.#count(name)
      return [await this.cancelAll(rival, "replaced"), moving((mover) => mover.begin(plan, args))]
    }
    state.lost = state.lost.filter((each) => each.scope !== scope || !isRival(each.at.flow, each.saved.is_parallel))
    const stack: Stack = { scope, thread_id: this.#ctx.thread_id, frames: [] }
    return this.push(stack, plan, args)
  }

  /** Puts a flow on top of a stack, at its first step. */
  async push(stack: Stack, plan: Plan, args: ReadonlyArray<unknown>): Promise<Reply> {
    const { name: flow, version, timeout } = plan
    const run = freshId()
    const saved = { flow, version, step: "", data: null, history: [], run, visit: "", is_prompting: true }
    const frame: Frame = { plan, saved, data: undefined }
    const data = await plan.data(...args)
    if (!Predicate.isObject(data)) throw new TypeError(`The data of the flow "${flow}" must be an object.`)
    await setData(frame, data)
    if (stack.frames.push(frame) === 1) this.state.stacks.push(stack)
    return [
      timeout === undefined ? undefined : Timeout.schedule({ run }, { after: timeout, key: run }),
      await this.goTo({ stack, frame }, plan.graph.keys().next().value!)
    ]
  }

  async goTo(place: Place, to: string): Promise<Reply> {
    const { frame, stack } = place
    const { step: from, history, is_prompting, run } = frame.saved
    this.#count(to)
    // A step that moved on as it was entered is none to come back to. Coming round again forgets the circle.
    const way = is_prompting ? history : [...history, from]
    const stopped = stopStepTimer(frame)
    const visit = freshId()
    frame.saved = {
      ...frame.saved,
      step: to,
      visit,
      is_prompting: true,
      history: way.includes(to) ? way.slice(0, way.indexOf(to)) : way
    }
    await this.state.save(stack.scope)
    const { timeout } = stepOf(frame)
    return [
      stopped,
      timeout === undefined ? undefined : Timeout.schedule({ run, visit }, { after: timeout, key: `${run}:step` }),
      calling(frame.plan.on_step, frame, { from: from || undefined, to }),
      this.#ifStillAt(place, () => this.prompt(place))
    ]
  }

  /** Sends a step's prompt, after which the step waits. */
  prompt(place: Place): Reply {
    const { frame, stack } = place
    const { prompt } = stepOf(frame)
    frame.saved = { ...frame.saved, is_prompting: true }
    return [
      typeof prompt === "function" ? calling(prompt, frame) : prompt ? this.#ctx.reply(prompt) : undefined,
      this.#ifStillAt(place, () => this.#rest(frame, stack))
    ]
  }

  retry(place: Place): Reply {
    this.#count(place.frame.saved.step)
    return this.prompt(place)
  }

  /** Goes to the last step that waited, which may be in the flow that runs this one. With none, asks again. */
  async back(place: Place): Promise<Reply> {
    const { frame, stack } = place
    const previous = frame.saved.history.at(-1)
    if (previous !== undefined) return this.goTo(place, previous)
    if (!canGoBack(stack)) return this.retry(place)
    const stopped = await this.#drop(place, "left")
    const parent = { stack, frame: stack.frames.at(-1)! }
    return [
      stopped,
      this.#ifStillAt(parent, () => (parent.frame.saved.is_prompting ? this.back(parent) : this.retry(parent)))
    ]
  }

  async end(place: Place): Promise<Reply> {
    const { plan, data } = place.frame
    const result = await plan.result(data)
    return [
      await this.#pop(place),
      calling(plan.on_complete, place.frame, { result }),
      this.#toParent(place, (link, parent) => calling(link.on_complete, parent.frame, { result }))
    ]
  }

  /** Cancels a flow and its sub-flows. The flow that runs it is cancelled too, unless it has a hook for this. */
  async cancel(place: Place, reason: CancelReason): Promise<Reply> {
    return [
      await this.unwindTo(place, reason),
      await this.#drop(place, reason),
      this.#toParent(place, (link, parent) =>
        link.on_cancel ? calling(link.on_cancel, parent.frame, { reason }) : this.cancel(parent, reason)
      )
    ]
  }

  cancelAll(stack: Stack, reason: CancelReason): Promise<Reply> {
    return this.cancel({ stack, frame: stack.frames[0]! }, reason)
  }

  /** Cancels the sub-flows that a frame waits for, the innermost first. */
  async unwindTo({ stack, frame }: Place, reason: CancelReason): Promise<Reply> {
    const replies: Array<Reply> = []
    while (stack.frames.at(-1) !== frame) replies.push(await this.#drop({ stack, frame: stack.frames.at(-1)! }, reason))
    await this.#rest(frame, stack)
    return replies
  }

  async #rest(frame: Frame, { scope }: Stack): Promise<void> {
    frame.saved = { ...frame.saved, is_prompting: false }
    await this.state.save(scope)
  }

  async #pop({ stack, frame }: Place): Promise<Reply> {
    stack.frames.pop()
    await this.state.save(stack.scope)
    return [
      stopStepTimer(frame),
      frame.plan.timeout === undefined ? [] : Timeout.cancel({ key: frame.saved.run }),
      calling(frame.plan.on_exit, frame)
    ]
  }

  async #drop(place: Place, reason: CancelReason): Promise<Reply> {
    const { frame, stack } = place
    const stopped = await this.#pop(place)
    const notice = stack.frames.length === 0 ? noticeOf : undefined
    return [stopped, calling(frame.plan.on_cancel ?? notice, frame, { reason, step: frame.saved.step })]
  }

  /** Goes on in the flow that ran a frame which has just been taken off. */
  #toParent({ stack, frame }: Place, then: (link: Link, parent: Place) => Reply | Promise<Reply>): Reply {
    const below = stack.frames.at(-1)
    if (below === undefined) return undefined
    const parent = { stack, frame: below }
    const link = stepOf(below).links.find(({ plan }) => plan === frame.plan)!
    return this.#ifStillAt(parent, async () => {
      await this.#rest(below, stack)
      return then(link, parent)
    })
  }

  /** The hooks before it may have moved on. */
  #ifStillAt({ stack, frame }: Place, then: () => Reply | Promise<Reply>): BotResponse {
    const { visit } = frame.saved
    return BotResponse.derive(() => (stack.frames.at(-1)?.saved.visit === visit ? then() : undefined))
  }

  #count(step: string): void {
    const { trail } = this.state
    if (trail.push(step) <= MAX_STEPS_IN_A_TURN) return
    const circle = [...new Set(trail.slice(-20))].join(", ")
    throw new RangeError(
      `A flow made ${MAX_STEPS_IN_A_TURN} moves in one turn, going round ${circle}. Have one of these wait for an update.`
    )
  }
}

const noticeOf: AnyHook = ({ ctx, reason }) => {
  if (reason !== "cancelled" && reason !== "timeout") return undefined
  const text =
    reason === "timeout"
      ? ctx.phrase("flow.timeout", "This took too long, so it was cancelled.")
      : ctx.phrase("flow.cancelled", "Cancelled.")
  return text === "" ? undefined : ctx.reply(text, { parse_mode: undefined })
}

/** Whether any step that waited lies behind a stack's current one. */
export const canGoBack = ({ frames }: Stack): boolean =>
  frames.some(({ saved }, index) => saved.history.length > 0 || (index < frames.length - 1 && !saved.is_prompting))

/** The response that makes a move when its place in the reply comes. */
export const moving = (move: (mover: Mover, ctx: Ctx) => Reply | Promise<Reply>): BotResponse =>
  BotResponse.derive(async (ctx) => move(new Mover(ctx, await lockedState(ctx)), ctx))
