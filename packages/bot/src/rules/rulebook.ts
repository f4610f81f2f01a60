import { UPDATE_KINDS } from "@telefect/api"
import { Check, ConfigError } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { checkCommands } from "../commands/check.ts"
import { allOf } from "../match/logic.ts"
import { checkMatch, traitsOf } from "../match/matcher.ts"
import type { Handlers, NoOtherKeys, UpdateFilter } from "../model/handlers.ts"
import type { TurnKind } from "../model/incoming.ts"
import type { AnyMiddleware } from "../model/middleware.ts"
import type { ReadyRule, Rulebook, RuleSet } from "../model/program.ts"
import type { RuleInput } from "../model/rule.ts"

const KINDS: ReadonlyArray<TurnKind> = [...UPDATE_KINDS, "event"]

/** Every key that holds a bot's code. */
export const HANDLER_KEYS: ReadonlyArray<string> = [
  ...KINDS.map((kind) => `on_${kind}`),
  "name",
  "guard",
  "use",
  "filter"
]

type Source = Readonly<Record<string, unknown>>
type Draft = Omit<ReadyRule, "name"> & { readonly name: string | undefined; readonly module?: string | undefined }
type Test = (input: RuleInput<unknown>) => ReturnType<UpdateFilter<unknown>>

const aName = Check.optional(Check.string)

const checkRule: Check.Check<Draft> = (value, key) => {
  if (!Predicate.isObject(value)) throw Check.refuse(key, "a rule, such as { match, handle } or text(handler)", value)
  // A misspelt `match` would make the rule match everything.
  Check.refuseOtherKeys(value, ["name", "match", "handle", "use", "urgent"], `${key}.`)
  const traits = traitsOf(value.match)
  return {
    name: aName(value.name, `${key}.name`) ?? traits?.name,
    match: Check.optional(checkMatch)(value.match, `${key}.match`),
    handle: Check.func(value.handle, `${key}.handle`),
    use: Check.orElse(Check.listOf(Check.func), [])(value.use, `${key}.use`),
    urgent: Check.orElse(Check.boolean, false)(value.urgent, `${key}.urgent`),
    traits
  }
}

/** Checks what an `on_<kind>` key holds. */
export const checkRules: Check.Check<ReadonlyArray<Draft>> = (value, key) => {
  if (Array.isArray(value)) return Check.listOf(checkRule)(value, key)
  if (Predicate.isFunction(value) && traitsOf(value) === undefined) {
    return [checkRule({ handle: ({ update, ctx }: RuleInput<unknown>) => value(update, ctx) }, key)]
  }
  if (Predicate.isObject(value)) return [checkRule(value, key)]
  throw Check.refuse(key, "a list of rules, one rule, or a function", value)
}

/** Checks something that a bot is to `use`, and gives the middleware, or the module's handlers. */
export const checkUsable: Check.Check<AnyMiddleware<unknown> | Source> = (value, key) => {
  if (Predicate.isFunction(value)) return value as AnyMiddleware<unknown>
  const handlers = Predicate.hasProperty(value, "handlers") ? value.handlers : value
  if (!Predicate.isObject(handlers)) throw Check.refuse(key, "a middleware, or a module such as createBot()", value)
  Check.refuseOtherKeys(handlers, HANDLER_KEYS, `${key}.`)
  return handlers
}

interface Level {
  readonly name: string | undefined
  readonly middleware: ReadonlyArray<AnyMiddleware<unknown>>
  readonly filters: ReadonlyArray<Test>
  readonly rules: ReadonlyArray<readonly [TurnKind, Draft]>
}

/** A module's middleware and filters concern its own rules only. */
const rulesOf = ({ name, middleware, filters, rules }: Level): Level["rules"] =>
  rules.map(([kind, rule]) => [
    kind,
    {
      ...rule,
      module: rule.module ?? name,
      use: [...middleware, ...rule.use],
      ...(filters.length > 0 && {
        match: allOf(rule.match === undefined ? filters : [...filters, rule.match]) as never,
        traits: { name: "", ...rule.traits, covers: [] }
      })
    }
  ])

const register = (modules: Map<string, object>, name: string, module: object): void => {
  if ((modules.get(name) ?? module) !== module) {
    throw new ConfigError({ key: "use", message: `This bot has two modules that are both "${name}". Rename one.` })
  }
  modules.set(name, module)
}

const readLevel = (source: Source, path: string, outer: ReadonlyArray<Source>, modules: Map<string, object>): Level => {
  if (outer.includes(source)) throw new ConfigError({ key: "use", message: "A module uses itself. Remove that use()." })
  const used = Check.orElse(Check.listOf(checkUsable), [])(source.use, `${path}use`)
  const filters = Check.listOf<UpdateFilter<unknown>>(Check.func)([source.filter ?? []].flat(), `${path}filter`)
  const guard = Check.optional(checkMatch)(source.guard, `${path}guard`)
  const inherited = used.flatMap((item, index) => {
    if (typeof item === "function") return []
    if (typeof item.name === "string") register(modules, item.name, (source.use as Array<object>)[index]!)
    return rulesOf(readLevel(item, `${path}use[${index}].`, [...outer, source], modules))
  })
  const own = KINDS.flatMap((kind) => {
    const value = source[`on_${kind}`]
    return value === undefined ? [] : checkRules(value, `${path}on_${kind}`).map((rule) => [kind, rule] as const)
  })
  return {
    name: aName(source.name, `${path}name`),
    middleware: used.filter(Predicate.isFunction) as Array<AnyMiddleware<unknown>>,
    filters: [
      ...filters.map(
        (filter): Test =>
          ({ ctx }) =>
            ctx.event !== undefined || filter(ctx.raw)
      ),
      ...(guard === undefined ? [] : [guard])
    ],
    rules: [...inherited, ...own]
  }
}

const ruleSetOf = (kind: TurnKind, drafts: ReadonlyArray<Draft>): RuleSet => {
  const named = drafts.map(({ module, name, ...rule }, index) => ({
    ...rule,
    name: `${module === undefined ? "" : `${module}: `}${name ?? `on_${kind}[${index}]`}`
  }))
  const urgent = named.filter((rule) => rule.urgent)
  const all = [...urgent, ...named.filter((rule) => !rule.urgent)]
  return { all, urgent, albums: all.filter(({ traits }) => traits?.album) }
}

/** Reads the keys of an object that hold code, and leaves its other keys to the caller. Throws a `ConfigError`. */
export const readRulebook = (source: Source): Rulebook => {
  const modules = new Map<string, object>()
  const { middleware, filters, rules } = readLevel(source, "", [], modules)
  const kinds = new Map<TurnKind, RuleSet>()
  for (const kind of new Set(rules.map(([kind]) => kind))) {
    const drafts = rules.filter(([other]) => other === kind).map(([, rule]) => rule)
    kinds.set(kind, ruleSetOf(kind, drafts))
  }
  const commands = [...new Set(rules.flatMap(([, { traits }]) => traits?.commands ?? []))]
  checkCommands(commands)
  return {
    kinds,
    admits: filters.length > 0 ? (allOf(filters) as never) : undefined,
    middleware,
    commands,
    modules
  }
}

/**
 * Types and checks a bot's rules, so that they can live in a file of their own.
 *
 * ```ts
 * const handlers = defineBot({ on_message: [{ handle: ({ ctx }) => ctx.reply("Hello") }] })
 * await runTgChatBot({ bot_token, ...handlers })
 * ```
 */
export const defineBot = <const H extends Handlers<unknown>>(handlers: H & NoOtherKeys<H, keyof Handlers>): H => {
  if (!Predicate.isObject(handlers)) throw Check.refuse("handlers", "an object with on_<kind> keys", handlers)
  Check.refuseOtherKeys(handlers, HANDLER_KEYS)
  readRulebook(handlers)
  return handlers
}
