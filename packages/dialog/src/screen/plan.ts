import type { LinkPreviewOptions, Message } from "@telefect/api"
import {
  type AnyMiddleware,
  type AnySchema,
  type Ctx,
  type Eventually,
  isSchema,
  jsonCodec,
  type Reply,
  type SessionOptions
} from "@telefect/bot"
import { Check, ConfigError } from "@telefect/client"
import { inlineKeyboard, type KeyboardLayout } from "@telefect/content"
import * as Predicate from "effect/Predicate"
import { checkWording, type Wording } from "../wording.ts"
import { checkButtons, type ScreenButtons, type ScreenInput } from "./buttons.ts"
import { MAX_STATE, type Visit } from "./pages.ts"

/** How a screen's state is made and kept. */
export interface ScreenOptions<Args extends ReadonlyArray<unknown>, State> {
  /** Makes the state from the arguments of `ctx.enter`. Default: an empty object. */
  readonly state?: ((...args: Args) => State) | undefined
  /** Lets the state hold more than plain JSON, as a session's schema does. */
  readonly schema?: AnySchema<State> | undefined
  /** Raise it when the state's shape changes. Default: 1. */
  readonly version?: number | undefined
  /** By version, from 2 on: makes the stored JSON of that version from that of the one before, as for a session. */
  readonly migrations?: SessionOptions<State>["migrations"]
  /** Middleware around entering the screen, going back to it, and its handlers. */
  readonly use?: ReadonlyArray<AnyMiddleware<unknown>> | undefined
}

/** What a screen shows, and what it answers to. */
export interface ScreenContent<State> extends KeyboardLayout {
  readonly text: Wording<ScreenInput<State>>
  /** A message of its own, above the main one. */
  readonly head?: Wording<ScreenInput<State>> | undefined
  readonly buttons?: ScreenButtons | undefined
  readonly link_preview_options?: LinkPreviewOptions | undefined
  /** Takes what the user writes, but for commands, while this screen is in the main message. */
  readonly on_text?:
    | ((input: ScreenInput<State> & { readonly text: string; readonly update: Message }) => Eventually<Reply, unknown>)
    | undefined
}

/** A screen's declaration, checked. */
export interface Plan extends ScreenContent<unknown> {
  readonly name: string
  readonly state: (...args: ReadonlyArray<unknown>) => unknown
  readonly codec: ReturnType<typeof jsonCodec<unknown>>
  readonly version: number
  readonly migrations: Readonly<Record<number, (old: unknown) => unknown>>
  readonly use: ReadonlyArray<AnyMiddleware>
  readonly buttons: ScreenButtons
  readonly layout: KeyboardLayout
}

const { orElse, when } = Check

/** Checks the name of a screen, or the id of a button. */
export const checkId: Check.Check<string> = /* @__PURE__ */ when(
  "1 to 64 letters, digits, _, - or .",
  (value) => typeof value === "string" && /^[\p{L}\p{M}\p{N}_.-]{1,64}$/u.test(value)
)

/** Checks an option that takes a function. */
export const aFunction: Check.Check<never> = /* @__PURE__ */ when("a function", Predicate.isFunction)

/** Checks a screen's options and its content. */
export const readPlan = (name: string, options: unknown, content: unknown): Plan => {
  const at = `screen("${name}")`
  const { schema, ...kept } = Check.group({
    state: orElse(aFunction, () => ({})),
    schema: orElse(when<AnySchema<unknown>>("an Effect Schema or a Standard Schema", isSchema), undefined),
    version: orElse(Check.integer(1, 1_000_000), 1),
    migrations: orElse(when<Plan["migrations"]>("an object of functions, by version", Predicate.isObject), {}),
    use: orElse(Check.listOf(aFunction), [])
  })(options, at)
  for (const [to, migration] of Object.entries(kept.migrations)) {
    aFunction(migration, `${at}.migrations[${to}]`)
    if (Number.isInteger(Number(to)) && Number(to) >= 2 && Number(to) <= kept.version) continue
    const message = `${at} has a migration to version ${to}, but its version is ${kept.version}. Number each by the version that it makes, from 2 on, and set version to the last.`
    throw new ConfigError({ key: `${at}.migrations`, message })
  }
  const asGiven = (value: unknown) => value as never
  const { columns, direction, width, ...shown } = Check.group({
    text: checkWording as Check.Check<Plan["text"]>,
    head: orElse(checkWording as Check.Check<Plan["text"]>, undefined),
    buttons: orElse(checkButtons, []),
    columns: asGiven,
    direction: asGiven,
    width: asGiven,
    link_preview_options: orElse(when<LinkPreviewOptions>("an object", Predicate.isObject), undefined),
    on_text: orElse(aFunction, undefined)
  })(content, at)
  const layout = { columns, direction, width }
  // A bad layout is refused now, and not when a user first sees it.
  inlineKeyboard([], layout)
  return { name, codec: jsonCodec(schema), ...kept, ...shown, layout }
}

/** The plan behind each screen's `handlers`. */
export const plans: WeakMap<object, Plan> = /* @__PURE__ */ new WeakMap()

/** The bot's own screen of this name, which after a reload may be a later one than the caller has. */
export const planIn = (ctx: Ctx, name: string): Plan | undefined => {
  const module = ctx.modules.get(`screen ${name}`)
  return module && plans.get("handlers" in module ? (module.handlers as object) : module)
}

/** The JSON of a state. */
export const encode = async ({ name, codec }: Plan, state: unknown): Promise<unknown> => {
  const at = `The state of the screen "${name}"`
  if (!Predicate.isObject(state)) throw Check.refuse(at, "an object", state)
  const json = await codec.encode(state).catch((cause: Error) => {
    throw new TypeError(`${at} cannot be saved: ${cause.message}.`, { cause })
  })
  const { length } = JSON.stringify(json)
  if (length <= MAX_STATE) return json
  throw new RangeError(`${at} takes ${length} characters, and the limit is ${MAX_STATE}. Keep large data in a session.`)
}

/** A visit, as today's code understands it. */
export interface Shown {
  readonly plan: Plan
  readonly visit: Visit
  readonly state: object
}

/** Reads a visit. Gives nothing if a deploy has removed its screen, or changed it so that the state does not fit. */
export const takeUp = async (ctx: Ctx, visit: Visit | undefined): Promise<Shown | undefined> => {
  const plan = visit && planIn(ctx, visit.screen)
  if (plan === undefined || visit!.version > plan.version) return undefined
  // A copy, so that only `update` changes what is saved.
  let json: unknown = JSON.parse(JSON.stringify(visit!.state))
  try {
    for (let to = visit!.version + 1; to <= plan.version && json !== undefined; to++) {
      json = await plan.migrations[to]?.(json)
    }
    const state = json === undefined ? undefined : await plan.codec.decode(json)
    return Predicate.isObject(state) ? { plan, visit: visit!, state } : undefined
  } catch {
    return undefined
  }
}
