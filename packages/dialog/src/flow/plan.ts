import { type AnyMiddleware, type Ctx, type Handlers, isSchema, jsonCodec, type Text } from "@telefect/bot"
import { Check, ConfigError } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { type Outline, unreachable } from "../outline.ts"
import { checkWording } from "../wording.ts"
import type { SavedFlow } from "./options.ts"

export type Scope = "user_in_chat" | "chat"
export type AnyHook = (input: { readonly ctx: Ctx } & Record<string, unknown>) => unknown
type AnyOtherwise = "pass" | "drop" | "retry" | AnyHook

/** How a step runs a sub-flow. */
export interface Link {
  readonly plan: Plan
  readonly on_complete: AnyHook
  readonly on_cancel: AnyHook | undefined
}

/** A step that was checked. */
export interface StepPlan {
  readonly name: string
  readonly to: ReadonlyArray<string>
  readonly prompt: Text | AnyHook | undefined
  readonly timeout: number | undefined
  readonly on_timeout: AnyHook | undefined
  readonly otherwise: AnyOtherwise | undefined
  readonly commands: boolean
  readonly rules: Handlers<unknown>
  readonly links: ReadonlyArray<Link>
}

/** A flow that was checked. */
export interface Plan {
  readonly name: string
  readonly graph: ReadonlyMap<string, ReadonlyArray<string>>
  /** Filled in once the steps, which refer to the plan, have been made. */
  readonly steps: Map<string, StepPlan>
  readonly data: (...args: ReadonlyArray<unknown>) => unknown
  readonly codec: ReturnType<typeof jsonCodec<unknown>>
  readonly result: (data: unknown) => unknown
  readonly scope: Scope
  readonly parallel: boolean
  readonly timeout: number | undefined
  readonly otherwise: AnyOtherwise
  readonly cancel_command: string | ReadonlyArray<string> | false
  readonly version: number
  readonly formerly: ReadonlyArray<string>
  readonly migrate: ((saved: SavedFlow) => Pick<SavedFlow, "step" | "data"> | undefined) | undefined
  readonly on_complete: AnyHook | undefined
  readonly on_cancel: AnyHook | undefined
  readonly on_step: AnyHook | undefined
  readonly on_exit: AnyHook | undefined
  readonly on_failure: AnyHook | undefined
  readonly rules: Handlers<unknown>
  readonly middleware: ReadonlyArray<AnyMiddleware>
}

const { boolean, duration, orElse, when } = Check

/** Checks the name of a flow or a step, under which it is stored. */
const checkName: Check.Check<string> = /* @__PURE__ */ when(
  "1 to 64 letters, digits, _, - or ., with no digit first",
  (value) => typeof value === "string" && /^[\p{L}_][\p{L}\p{M}\p{N}_.-]{0,63}$/u.test(value)
)

/** Checks an option that takes a function. */
export const aFunction: Check.Check<never> = /* @__PURE__ */ when("a function", Predicate.isFunction)

/** Checks a hook that may be left out. */
export const aHook: Check.Check<AnyHook | undefined> = /* @__PURE__ */ orElse(aFunction, undefined)

const checkOtherwise: Check.Check<AnyOtherwise> = /* @__PURE__ */ when(
  '"pass", "drop", "retry" or a function',
  (value) => Predicate.isFunction(value) || value === "pass" || value === "drop" || value === "retry"
)

const fault = (key: string, what: string): ConfigError => new ConfigError({ key, message: `${key} ${what}.` })

/** Reads an object that holds rule lists beside its options. The bot checks those when it reads its rules. */
const withRules = <A>(checks: Check.Checks<A>, given: unknown, at: string): A & { rules: Handlers<unknown> } => {
  if (!Predicate.isObject(given)) throw Check.refuse(at, "an object", given)
  const isRules = (key: string): boolean => (key === "use" || key.startsWith("on_")) && !Object.hasOwn(checks, key)
  const only = (wanted: boolean) => Object.fromEntries(Object.entries(given).filter(([key]) => isRules(key) === wanted))
  return { ...Check.group(checks)(only(false), at), rules: only(true) }
}

const checkGraph: Check.Check<Plan["graph"]> = (value, key) => {
  if (!Predicate.isObject(value) || Object.keys(value).length === 0) {
    throw Check.refuse(key, 'an object with a list for each step, such as { name: ["age"], age: [] }', value)
  }
  const nodes = Object.entries(value).map(([name, to]) => ({
    name: checkName(name, `A step's name in ${key}`),
    to: Check.listOf(Check.oneOf(...Object.keys(value)))(to, `${key}.${name}`)
  }))
  const [lost] = unreachable(nodes)
  if (lost !== undefined) {
    throw fault(
      key,
      `has no way from "${nodes[0]!.name}" to the step "${lost}". List it under another step, or remove it`
    )
  }
  return new Map(nodes.map(({ name, to }) => [name, to]))
}

/** Checks a flow's options. */
export const readPlan = (name: string, options: unknown): Plan => {
  const at = `flow("${checkName(name, "The name of a flow")}")`
  const { schema, ...read } = withRules(
    {
      graph: checkGraph,
      data: orElse(aFunction, () => ({})),
      schema: orElse(when<never>("an Effect Schema or a Standard Schema", isSchema), undefined),
      result: orElse(aFunction, (data: unknown) => data),
      scope: orElse(Check.oneOf<Scope>("user_in_chat", "chat"), "user_in_chat"),
      parallel: orElse(boolean, false),
      timeout: orElse(duration, undefined),
      otherwise: orElse(checkOtherwise, "pass"),
      // `command` checks it.
      cancel_command: (value = "/cancel") => value as Plan["cancel_command"],
      version: orElse(Check.integer(1, 1_000_000), 1),
      formerly: orElse(Check.listOf(checkName), []),
      migrate: orElse(aFunction, undefined),
      on_complete: aHook,
      on_cancel: aHook,
      on_step: aHook,
      on_exit: aHook,
      on_failure: aHook
    },
    options,
    at
  )
  const used = orElse(when<ReadonlyArray<unknown>>("a list", Array.isArray), [])(read.rules.use, `${at}.use`)
  const middleware = used.filter(Predicate.isFunction) as Array<AnyMiddleware>
  return { ...read, name, steps: new Map(), codec: jsonCodec(schema), middleware }
}

/** Checks what a step's function gave. */
export const readStep = (plan: Plan, name: string, given: unknown, links: ReadonlyArray<Link>): StepPlan => {
  const at = `flow("${plan.name}").${name}`
  const twice = links.find((link, index) => links.findIndex((other) => other.plan.name === link.plan.name) < index)
  if (twice !== undefined) throw fault(at, `has two sub-flows called "${twice.plan.name}". Give each a step of its own`)
  const read = withRules(
    {
      prompt: orElse(checkWording as Check.Check<Text | AnyHook>, undefined),
      timeout: orElse(duration, undefined),
      on_timeout: aHook,
      otherwise: orElse(checkOtherwise, undefined),
      commands: orElse(boolean, false)
    },
    given,
    at
  )
  if (read.on_timeout !== undefined && read.timeout === undefined) throw fault(at, "has on_timeout, but no timeout")
  return { ...read, name, to: plan.graph.get(name)!, links }
}

const hasRules = (rules: Handlers<unknown>): boolean => Object.values(rules).flat().some(Predicate.isNotUndefined)

/** A flow's shape. */
export const outlineOf = ({ name, steps }: Plan): Outline => ({
  kind: "flow",
  name,
  nodes: Array.from(steps.values(), (step) => ({
    name: step.name,
    to: step.to,
    inner: step.links.map((link) => outlineOf(link.plan)),
    is_last: step.to.length === 0,
    is_dead_end:
      !hasRules(step.rules) &&
      step.links.length === 0 &&
      step.timeout === undefined &&
      typeof step.prompt !== "function" &&
      typeof step.otherwise !== "function"
  }))
})

/** The plan behind each flow's handlers. */
export const plans: WeakMap<object, Plan> = /* @__PURE__ */ new WeakMap()

/** The plan of a flow, or of anything that has a flow's handlers. */
export const planOf = (module: unknown): Plan | undefined =>
  Predicate.hasProperty(module, "handlers") ? plans.get(module.handlers as object) : undefined
