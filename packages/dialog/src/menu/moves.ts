import { BotResponse, type Ctx } from "@telefect/bot"
import type { Plan } from "./plan.ts"
import type { Stop, Visit } from "./state.ts"

/** Each page of the trail is loaded for each tap, and links may form a circle. */
const MAX_TRAIL = 32

/** The turns in which an action is running, and whether it has closed its menu. */
export const acting: WeakMap<Ctx, { readonly visit: Visit; is_closed: boolean }> = /* @__PURE__ */ new WeakMap()

/** Shows the page at the end of another trail. No button of the page before stays valid. */
export const moveTo = ({ opened }: Visit, trail: Array<Stop>): void => {
  opened.trail = trail
  opened.offered = []
}

/** Goes to the page before, if there is one. */
export const goBack = (visit: Visit): void => {
  if (visit.opened.trail.length > 1) moveTo(visit, visit.opened.trail.slice(0, -1))
}

/** Opens a page, or returns to it if it is on the trail. Gives a notice if it cannot. */
export const goOn = (visit: Visit, stop: Stop): BotResponse | undefined => {
  const { ctx, opened } = visit
  const index = opened.trail.findIndex(({ page, args }) => page === stop.page && args === stop.args)
  if (index === -1 && opened.trail.length >= MAX_TRAIL) {
    return ctx.toast(ctx.phrase("menu.too_deep", "This is as far as it goes. Go back first."))
  }
  moveTo(visit, index === -1 ? [...opened.trail, stop] : opened.trail.slice(0, index + 1))
  return undefined
}

/** A move: the response that changes where the tapped menu is. */
export const move = (
  plan: Plan,
  name: string,
  change: (action: NonNullable<ReturnType<typeof acting.get>>) => Promise<BotResponse> | BotResponse | void
): BotResponse =>
  BotResponse.derive((ctx) => {
    const action = acting.get(ctx)
    if (action?.visit.plan === plan) return change(action)
    throw new Error(`page.${name}() is for an action of the menu "${plan.name}" to return. Elsewhere, use ctx.enter.`)
  })
