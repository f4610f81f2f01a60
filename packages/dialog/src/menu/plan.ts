import type { AnyMiddleware } from "@telefect/bot"
import { Check, ConfigError } from "@telefect/client"
import { inlineKeyboard, type KeyboardLayout } from "@telefect/content"
import * as Predicate from "effect/Predicate"
import { type Outline, unreachable } from "../outline.ts"
import { checkWording } from "../wording.ts"
import type { AnyFunction } from "./buttons.ts"
import type { MenuPageContent } from "./options.ts"

/** A page that was checked. */
export interface PagePlan extends Pick<MenuPageContent<unknown>, "text" | "back" | "link_preview_options"> {
  readonly list: unknown
  readonly buttons: unknown
  readonly page_size: number
  readonly layout: KeyboardLayout
}

/** A menu that was checked. */
export interface Plan {
  readonly name: string
  readonly graph: ReadonlyMap<string, ReadonlyArray<string>>
  readonly data: ReadonlyMap<string, AnyFunction>
  /** Filled in once the pages, which refer to the plan, have been made. */
  readonly pages: Map<string, PagePlan>
  readonly shared: boolean
  readonly ttl: number
  readonly version: number
  readonly use: ReadonlyArray<AnyMiddleware>
}

const { orElse, when } = Check
const THIRTY_DAYS = 30 * 86_400_000

/** Checks an option that takes a function. */
export const aFunction: Check.Check<AnyFunction> = /* @__PURE__ */ when("a function", Predicate.isFunction)

const checkGraph: Check.Check<Plan["graph"]> = (value, key) => {
  if (!Predicate.isObject(value) || !Object.hasOwn(value, "home")) {
    throw Check.refuse(
      key,
      'an object with a list for "home" and each other page, such as { home: ["item"], item: [] }',
      value
    )
  }
  const names = [...new Set(["home", ...Object.keys(value)])]
  const nodes = names.map((name) => ({ name, to: Check.listOf(Check.oneOf(...names))(value[name], `${key}.${name}`) }))
  const [lost] = unreachable(nodes)
  if (lost === undefined) return new Map(nodes.map(({ name, to }) => [name, to]))
  const message = `${key} has no way from "home" to the page "${lost}". List it under another page, or remove it.`
  throw new ConfigError({ key, message })
}

/** Checks a menu's options. */
export const readPlan = (name: string, options: unknown): Plan => {
  // The name goes into the 64 bytes of callback data.
  const aName = when('1 to 32 Latin letters, digits, "_", "-" or "."', (value) =>
    Predicate.isString(value) ? /^[\w.-]{1,32}$/.test(value) : false
  )
  const at = `menu("${aName(name, "The name of a menu")}")`
  const { data, ...read } = Check.group({
    graph: checkGraph,
    data: orElse(when<object>("an object of functions, by page", Predicate.isObject), {}),
    shared: orElse(Check.boolean, false),
    ttl: orElse(Check.duration, THIRTY_DAYS),
    version: orElse(Check.integer(1, 1_000_000), 1),
    use: orElse(Check.listOf(aFunction as Check.Check<AnyMiddleware>), [])
  })(options, at)
  const names = [...read.graph.keys()]
  Check.refuseOtherKeys(data, names, `${at}.data.`)
  const loaders = Object.entries(data).map(([page, load]) => [page, aFunction(load, `${at}.data.${page}`)] as const)
  return { ...read, name, data: new Map(loaders), pages: new Map() }
}

/** Checks what a page's function gave. */
export const readPage = (content: unknown, at: string): PagePlan => {
  const buttons = orElse(
    when("a list of buttons, or a function that gives one", (it) => Array.isArray(it) || Predicate.isFunction(it)),
    []
  )
  const asGiven = (value: unknown) => value as never
  const { columns, direction, width, ...page } = Check.group({
    text: checkWording as Check.Check<PagePlan["text"]>,
    list: buttons,
    buttons,
    page_size: orElse(Check.integer(1, 100), 8),
    back: (value, key) =>
      (value === false || value === undefined ? value : checkWording(value, key)) as PagePlan["back"],
    link_preview_options: orElse(when<object>("an object", Predicate.isObject), undefined),
    columns: asGiven,
    direction: asGiven,
    width: asGiven
  })(content, at)
  const layout = { columns, direction, width }
  // Refuses a bad layout now, and not at the first tap.
  inlineKeyboard([], layout)
  return { ...page, layout }
}

/** The shape of a menu. */
export const outlineOf = ({ name, graph, pages }: Plan): Outline => ({
  kind: "menu",
  name,
  nodes: [...graph].map(([page, to], index) => {
    const { list, buttons, back } = pages.get(page)!
    const is_bare = [list, buttons].every((given) => Array.isArray(given) && given.length === 0)
    return { name: page, to, inner: [], is_last: false, is_dead_end: is_bare && (index === 0 || back === false) }
  })
})
