import {
  type BotInstance,
  BotResponse,
  type Ctx,
  type Enterable,
  type HelpersOf,
  helpersFor,
  type Module,
  type Recipient,
  type Requirements
} from "@telefect/bot"
import { Check } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { mermaidOf, type Outline } from "../outline.ts"
import type { FlowMatcher } from "./matchers.ts"
import { moving } from "./moves.ts"
import type { FlowOptions, Graph, StepRules } from "./options.ts"
import { aFunction, type Link, outlineOf, type Plan, planOf, plans, readPlan, readStep } from "./plan.ts"
import { handlersOf } from "./rules.ts"
import { ask, type FlowState, type Place } from "./state.ts"
import { type Step, stepHandle } from "./step.ts"

/** Where somebody is in a flow. */
export interface FlowPosition<Data, Name extends string = string> {
  readonly step: Name
  readonly data: Readonly<Data>
}

/** A flow, from outside a turn. Each call takes its turn in the chat's lane. In a group, `to` needs a `user_id`. */
export interface FlowHandle<Args extends ReadonlyArray<unknown>, Data, Name extends string = string> {
  enter(to: Recipient, ...args: Args): Promise<void>
  inspect(to: Recipient): Promise<FlowPosition<Data, Name> | undefined>
  leave(to: Recipient): Promise<void>
}

/** A dialog of several steps. Add it to a bot with `use`, and begin it with `ctx.enter`. */
export interface Flow<
  Args extends ReadonlyArray<unknown> = [],
  Data = unknown,
  Name extends string = string,
  Result = Data,
  R = never,
  Edges extends Graph = Graph<Name>
>
  extends Enterable<Args>, Module<R> {
  readonly name: string
  readonly outline: Outline
  /** Only a carrier of the type: it is never set. */
  readonly "~result"?: Result
  /** Matches an update from someone who is at one of these steps or, with none given, anywhere in this flow. */
  at(...steps: ReadonlyArray<Name>): FlowMatcher
  /** A step's moves, for a rule outside the flow that matches with `at`. */
  step<From extends Name>(name: From): Step<Data, NonNullable<Edges[From]>[number]>
  inspect(ctx: Ctx): Promise<FlowPosition<Data, Name> | undefined>
  /** The response that ends the flow with no notice. It does nothing for someone who is not in it. */
  leave(): BotResponse
  of(running: Pick<BotInstance, "inChat">): FlowHandle<Args, Data, Name>
  /** The graph as a Mermaid flowchart, with one step lit if it is given. */
  mermaid(current?: Name): string
}

type StepsOf<Data, Edges extends Graph> = {
  readonly [Name in keyof Edges]: (
    step: Step<Data, Edges[Name][number]>,
    helpers: HelpersOf<"message">
  ) => StepRules<Data>
}

type NeedsOf<T> = T extends unknown ? Requirements<T> | Requirements<T[keyof T & ("prompt" | "otherwise")]> : never
type Made<Steps> = { [Name in keyof Steps]: Steps[Name] extends (...args: never) => infer Rules ? Rules : never }

/** The bot's own flow of this name, which after a reload may be a later one than the caller has. */
const inUse = (ctx: Ctx, name: string): Plan => {
  const plan = planOf(ctx.modules.get(`flow ${name}`))
  if (plan === undefined) throw new Error(`The flow "${name}" is not part of this bot. Add it with use().`)
  if ((plan.scope === "chat" ? (ctx.chat ?? ctx.sender) : ctx.sender) !== undefined) return plan
  throw new Error(`The flow "${name}" is kept for a user in a chat, and this turn has none. Give it a user_id.`)
}

/**
 * Declares a flow: a stored step and typed data, which outlast restarts and deploys.
 *
 * ```ts
 * const greet = flow("greet", { data: () => ({ name: "" }), graph: { name: [] } }, {
 *   name: (step, { text }) => ({
 *     prompt: "Your name?",
 *     on_message: [text(({ update }) => step.next({ name: update.text }))]
 *   })
 * })
 * ```
 */
export const flow = <
  const Edges extends Graph,
  const Steps extends StepsOf<Data, Edges>,
  Options,
  Args extends ReadonlyArray<unknown> = [],
  Data extends object = Record<string, never>,
  Result = Data
>(
  name: string,
  options: FlowOptions<Args, Data, keyof Edges & string, Result> & {
    /** For each step, the steps that it may go to. The first step is where the flow begins. */
    readonly graph: Edges & Graph<NoInfer<keyof Edges & string>>
  } & Options,
  steps: Steps & { readonly [Stray in Exclude<keyof Steps, keyof Edges>]: never }
): Flow<Args, Data, keyof Edges & string, Result, NeedsOf<Options | Made<Steps>[keyof Steps]>, Edges> => {
  const plan = readPlan(name, options)
  const names = [...plan.graph.keys()]
  if (!Predicate.isObject(steps)) throw Check.refuse(`The steps of flow("${name}")`, "an object of functions", steps)
  Check.refuseOtherKeys(steps, names, `flow("${name}").`)
  const handles = new Map<string, Step<unknown>>()
  const helpers = helpersFor("message")
  for (const each of names) {
    const make: (...args: Array<unknown>) => unknown = aFunction(steps[each], `flow("${name}").${each}`)
    const links: Array<Link> = []
    handles.set(each, stepHandle(plan, each, links))
    plan.steps.set(each, readStep(plan, each, make(handles.get(each), helpers), links))
  }
  const handlers = handlersOf(plan)
  plans.set(handlers, plan)

  const aStep = (given: unknown, call: string): string =>
    Check.oneOf(...names)(given, `The step given to ${name}.${call}`)
  const placeIn = (state: FlowState, among = state.stacks as FlowState["here"]): Place | undefined =>
    state.find((frame) => frame.plan.name === name, among)
  const outline = outlineOf(plan)

  const self: Flow<ReadonlyArray<unknown>, unknown, string, unknown, unknown> = {
    name,
    handlers,
    outline,
    enter: (...args) =>
      BotResponse.derive((ctx) => {
        const own = inUse(ctx, name)
        return BotResponse.derive(() => moving((mover) => mover.begin(own, args)), { use: own.middleware })
      }),
    at: (...given) => {
      const wanted = given.map((step) => aStep(step, "at()"))
      const isThere = (state: FlowState): boolean => {
        const step = placeIn(state, state.here)?.frame.saved.step
        return step !== undefined && (wanted.length === 0 || wanted.includes(step))
      }
      return ({ ctx }) => ask(ctx, isThere)
    },
    step: (given) => handles.get(aStep(given, "step()"))!,
    inspect: async (ctx) => {
      const frame = (await ask(ctx, placeIn))?.frame
      return frame && { step: frame.saved.step, data: frame.data as object }
    },
    leave: () =>
      moving((mover) => {
        const place = placeIn(mover.state)
        return place && mover.cancel(place, "left")
      }),
    of: (running) => ({
      enter: (to, ...args) => running.inChat(to, () => self.enter(...args)),
      leave: (to) => running.inChat(to, self.leave),
      inspect: async (to) => {
        let position: FlowPosition<unknown> | undefined
        await running.inChat(to, async ({ ctx }) => void (position = await self.inspect(ctx)))
        return position
      }
    }),
    mermaid: (current) => mermaidOf(outline, current)
  }
  return self as never
}
