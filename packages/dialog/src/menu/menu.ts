import {
  type BotInstance,
  BotResponse,
  type Ctx,
  type Enterable,
  type Handlers,
  type Module,
  type Provided,
  type Recipient,
  type Requirements
} from "@telefect/bot"
import { Check } from "@telefect/client"
import type * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { mermaidOf, type Outline } from "../outline.ts"
import { packed } from "./arguments.ts"
import type { MenuButton } from "./buttons.ts"
import { draw } from "./draw.ts"
import type { MenuOptions, MenuPage, MenuPageContent } from "./options.ts"
import { pageHandle } from "./page.ts"
import { aFunction, outlineOf, type Plan, readPage, readPlan } from "./plan.ts"
import { newlyOpened, prefixOf, shelfOf } from "./state.ts"
import { tapped } from "./tap.ts"

/** Pages of buttons in one message. Add it to a bot with `use`, and open it with `ctx.enter`. */
export interface Menu<Args extends ReadonlyArray<unknown> = [], Name extends string = string, R = never>
  extends Enterable<Args>, Module<R> {
  readonly name: string
  readonly outline: Outline
  /** The response that opens it in the message whose button was tapped or, without one, in a new message. */
  inPlace(...args: Args): BotResponse
  /** The menu, from outside a turn. In a group, `to.user_id` says whose it is. */
  of(running: Pick<BotInstance, "inChat">): { enter(to: Recipient, ...args: Args): Promise<void> }
  /** The graph as a Mermaid flowchart, with one page lit if it is given. */
  mermaid(current?: Name): string
}

type Graph<Name extends PropertyKey = string> = Readonly<Record<string, ReadonlyArray<Name>>>
type Loader = (...args: never) => unknown
type ArgsOf<Load> = Load extends (...args: infer Args) => unknown ? Args : []
type Loaded<Given> = Given extends Effect.Effect<infer Data, unknown, unknown> ? Data : Given
type DataOf<Load> = Load extends (...args: never) => infer Given ? NonNullable<Loaded<Awaited<Given>>> : undefined
type LoaderOf<Loaders, Name> = Name extends keyof Loaders ? Loaders[Name] : undefined

type PagesOf<Edges extends Graph, Loaders> = {
  readonly [Name in keyof Edges]: (
    page: MenuPage<DataOf<LoaderOf<Loaders, Name>>, { [To in Edges[Name][number]]: ArgsOf<LoaderOf<Loaders, To>> }>
  ) => MenuPageContent<DataOf<LoaderOf<Loaders, Name>>>
}

type NeedsOf<T> =
  T extends MenuButton<infer R>
    ? R
    : T extends Effect.Effect<infer A, unknown, infer R>
      ? Exclude<R, Provided> | NeedsOf<A>
      : T extends ReadonlyArray<infer A> | PromiseLike<infer A> | ((...args: never) => infer A)
        ? NeedsOf<A>
        : never

type Made<Page> = Page extends (...args: never) => infer Content ? Content[keyof Content & ("list" | "buttons")] : never

const plans = /* @__PURE__ */ new WeakMap<object, Plan>()

/** The bot's own menu of this name, which after a reload may be a later one than the caller has. */
const inUse = (ctx: Ctx, name: string): Plan => {
  const module = ctx.modules.get(`menu ${name}`)
  const plan = module && plans.get("handlers" in module ? (module.handlers as object) : module)
  if (plan === undefined) throw new Error(`The menu "${name}" is not part of this bot. Add it with use().`)
  if (ctx.destination !== undefined) return plan
  throw new Error(`The menu "${name}" needs a chat, and this update has none. Open it with of(running).enter(to).`)
}

const opening = (name: string, args: ReadonlyArray<unknown>, put: "reply" | "editOrSend"): BotResponse => {
  const json = packed(args, `The arguments of the menu "${name}"`)
  return BotResponse.derive((ctx) => {
    const plan = inUse(ctx, name)
    const open = async () => {
      const opener = ctx.sender?.id ?? ctx.destination!.chat_id
      const visit = {
        plan,
        ctx,
        opener,
        shelf: await shelfOf(plan, ctx, opener),
        opened: newlyOpened(plan, json, ctx.now)
      }
      return BotResponse.derive(() => draw(visit, put))
    }
    return BotResponse.derive(open, { use: plan.use })
  })
}

/**
 * Declares a menu: pages of buttons in one message, which is edited in place.
 *
 * ```ts
 * const shop = menu("shop", { graph: { home: ["tea"], tea: [] }, data: { tea: (id: number) => teas[id] } }, {
 *   home: (page) => ({ text: "Our teas", list: () => teas.map(({ name }, id) => page.link(name, "tea", id)) }),
 *   tea: (page) => ({
 *     text: ({ data }) => data.name,
 *     buttons: [page.action("buy", "Buy", ({ data }) => `${data.name} is on its way`, { once: true })]
 *   })
 * })
 * ```
 */
export const menu = <
  const Edges extends Graph,
  const Pages extends PagesOf<Edges, Loaders>,
  Options,
  Loaders extends Readonly<Record<string, Loader>> = Record<never, never>
>(
  name: string,
  options: MenuOptions & {
    /** For each page, the pages that it may open. The menu begins at `home`, whose arguments are its own. */
    readonly graph: Edges & Graph<NoInfer<keyof Edges & string>> & { readonly home: unknown }
    /** For each page that takes arguments, the function that loads its `data` from them, or gives nothing if that is gone. */
    readonly data?: Loaders & { readonly [Stray in Exclude<keyof Loaders, keyof Edges>]: never }
  } & Options,
  pages: Pages & { readonly [Stray in Exclude<keyof Pages, keyof Edges>]: never }
): Menu<
  ArgsOf<LoaderOf<Loaders, "home">>,
  keyof Edges & string,
  Requirements<Options> | Requirements<Loaders[keyof Loaders]> | NeedsOf<Made<Pages[keyof Pages]>>
> => {
  const plan = readPlan(name, options)
  const names = [...plan.graph.keys()]
  if (!Predicate.isObject(pages)) throw Check.refuse(`The pages of menu("${name}")`, "an object of functions", pages)
  Check.refuseOtherKeys(pages, names, `menu("${name}").`)
  for (const each of names) {
    const at = `menu("${name}").${each}`
    plan.pages.set(each, readPage(aFunction(pages[each], at)(pageHandle(plan, each)), at))
  }
  const prefix = prefixOf(plan)
  const handlers: Handlers = {
    name: `menu ${name}`,
    on_callback_query: {
      name: "tap",
      match: ({ update }) => update.data?.startsWith(prefix),
      use: plan.use,
      handle: ({ update, ctx }) => tapped(plan, update, ctx)
    }
  }
  plans.set(handlers, plan)
  const outline = outlineOf(plan)
  const self: Menu<ReadonlyArray<unknown>> = {
    name,
    handlers,
    outline,
    enter: (...args) => opening(name, args, "reply"),
    inPlace: (...args) => opening(name, args, "editOrSend"),
    of: (running) => ({ enter: (to, ...args) => running.inChat(to, () => self.enter(...args)) }),
    mermaid: (current) => mermaidOf(outline, current)
  }
  return self as never
}
