import type { Ctx } from "@telefect/bot"
import { Check } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { isOffer, type MenuButtons, type Offer, offer } from "./buttons.ts"
import type { PagePlan } from "./plan.ts"
import type { Stop, Visit } from "./state.ts"

/** A page as it is now, for this user. */
export interface View {
  readonly stop: Stop
  readonly page: PagePlan
  readonly data: unknown
  readonly list: MenuButtons
  readonly buttons: MenuButtons
  /** By key, whichever part of the list they are in. */
  readonly offers: ReadonlyMap<string, Offer>
}

/** Awaits what a user's function gave, and runs it if it is an Effect. Its services are the turn's, as the type demands. */
const settled = (given: unknown): Effect.Effect<unknown, unknown> =>
  Effect.flatMap(Effect.tryPromise({ try: async () => given, catch: (error) => error }), (value) =>
    Effect.isEffect(value) ? (value as Effect.Effect<unknown, unknown>) : Effect.succeed(value)
  )

/** Names a one-shot button among all of a menu's pages. */
export const spentKey = ({ page, args }: Stop, { key }: Offer): string => `${page} ${args} ${key}`

const buttonsOf = (given: unknown, input: { data: unknown; ctx: Ctx }, at: string) =>
  Effect.map(settled(Predicate.isFunction(given) ? given(input) : given), (buttons) => {
    if (Array.isArray(buttons)) return buttons as MenuButtons
    throw new TypeError(`${at} must give a list of buttons, but gave ${Check.show(buttons)}.`)
  })

const viewOf = ({ plan, ctx, opened }: Visit, stop: Stop): Effect.Effect<View | undefined, unknown> =>
  Effect.gen(function* () {
    const at = `menu("${plan.name}").${stop.page}`
    const page = plan.pages.get(stop.page)!
    const load = plan.data.get(stop.page)
    const data = load && (yield* settled(load(...(JSON.parse(stop.args) as Array<unknown>))))
    if (load !== undefined && data == null) return undefined

    const spent = new Set(opened.spent)
    const isShown = (button: unknown): boolean =>
      isOffer(button) ? !spent.has(spentKey(stop, button)) : Boolean(button)
    const shown = (items: MenuButtons): MenuButtons =>
      items
        .map((item) => (Array.isArray(item) ? item.filter(isShown) : item))
        .filter((item) => (Array.isArray(item) ? item.length > 0 : isShown(item)))
    const list = shown(yield* buttonsOf(page.list, { data, ctx }, `${at}.list`))
    const own = shown(yield* buttonsOf(page.buttons, { data, ctx }, `${at}.buttons`))
    const has_back = page.back !== false && stop !== opened.trail[0]
    const back = offer("back", page.back || (() => ctx.phrase("menu.back", "‹ Back")), { kind: "back" })
    const buttons = has_back ? [...own, [back]] : own

    const offers = new Map<string, Offer>()
    for (const button of [...list, ...buttons].flat().filter(isOffer)) {
      if (button.kind === "action" && offers.has(button.key)) {
        throw new Error(
          `${at} has two buttons that are both ${button.key}. Give each its own id, as in ["buy", item.id].`
        )
      }
      offers.set(button.key, button)
    }
    return { stop, page, data, list, buttons, offers }
  })

/**
 * Follows the trail from the first page, and cuts it where this user could not go now: at a page that is gone, or a
 * link that is no longer offered. So hiding a link guards all that is behind it. `known` spares loading a page again.
 */
export const walk = (visit: Visit, known: ReadonlyArray<View> = []): Effect.Effect<Array<View>, unknown> =>
  Effect.gen(function* () {
    const { plan, opened } = visit
    const views: Array<View> = []
    for (const stop of opened.trail) {
      const before = views.at(-1)
      if (before !== undefined && !plan.graph.get(before.stop.page)!.includes(stop.page)) break
      if (before !== undefined && stop.via !== undefined && !before.offers.has(stop.via)) break
      const view = known.find((other) => other.stop === stop) ?? (yield* viewOf(visit, stop))
      if (view === undefined) break
      views.push(view)
    }
    opened.trail.length = views.length
    return views
  })
