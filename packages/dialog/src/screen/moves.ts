import { BotResponse, type Ctx } from "@telefect/bot"
import { Check } from "@telefect/client"
import { inlineKeyboard } from "@telefect/content"
import * as Predicate from "effect/Predicate"
import { textOf } from "../wording.ts"
import { drawButtons } from "./buttons.ts"
import { fitted, paint, type Picture, remove, unlessShutOut } from "./messages.ts"
import { clearError } from "./notices.ts"
import { type Desk, deskOf, hasDesk, makeMain, MAX_VISITS, type Page, pageOf, placeOf, trim } from "./pages.ts"
import { encode, planIn, type Shown, takeUp } from "./plan.ts"

/** The response that draws a page. The picture is made at once, so a function that fails has sent nothing. */
export const drawing = async (
  ctx: Ctx,
  desk: Desk,
  page: Page,
  { plan, state }: Shown,
  why: "entered" | "updated" | "stale"
): Promise<BotResponse> => {
  const input = { state, ctx }
  const buttons = await drawButtons(plan.buttons, page, input)
  const picture: Picture = {
    head: plan.head === undefined ? undefined : fitted(await textOf(plan.head, input)),
    text: fitted(await textOf(plan.text, input)),
    options: {
      ...(buttons.length > 0 && { reply_markup: inlineKeyboard(buttons, plan.layout) }),
      ...(plan.link_preview_options && { link_preview_options: plan.link_preview_options })
    }
  }
  trim(desk, page)
  return BotResponse.perform(async () => {
    await unlessShutOut(paint(ctx, desk, page, picture, why === "entered"))
    if (why !== "stale") await clearError(ctx, desk)
  })
}

/** Shows a screen in the turn's page or, with `anew`, in a new main message. */
export const entering = (name: string, args: ReadonlyArray<unknown>, anew: boolean): BotResponse =>
  BotResponse.derive((ctx) => {
    const plan = planIn(ctx, name)
    if (plan === undefined) throw new Error(`The screen "${name}" is not part of this bot. Add it with use().`)
    const enter = async (): Promise<BotResponse> => {
      const desk = await deskOf(ctx)
      const state = plan.state(...args) as object
      const visit = { id: ++desk.visits, screen: name, version: plan.version, state: await encode(plan, state) }
      const page = (anew ? undefined : pageOf(ctx, desk)) ?? makeMain(ctx, desk, { place: placeOf(ctx), visits: [] })
      // Going round in a circle does not lengthen the way back.
      const same = JSON.stringify(visit.state)
      const before = page.visits.findIndex((old) => old.screen === name && JSON.stringify(old.state) === same)
      page.visits = [...page.visits.slice(0, before === -1 ? undefined : before), visit].slice(-MAX_VISITS)
      return drawing(ctx, desk, page, { plan, visit, state }, "entered")
    }
    return BotResponse.derive(enter, { use: plan.use })
  })

/** A move that does nothing unless the turn's page shows this screen. */
const moving = (
  name: string,
  move: (ctx: Ctx, desk: Desk, page: Page) => Promise<BotResponse | undefined>
): BotResponse =>
  BotResponse.derive(async (ctx) => {
    if (!hasDesk(ctx)) return undefined
    const desk = await deskOf(ctx)
    const page = pageOf(ctx, desk)
    return page?.visits.at(-1)?.screen === name ? move(ctx, desk, page) : undefined
  })

/** Changes the state, and draws it. */
export const updating = (name: string, patch: unknown): BotResponse =>
  moving(name, async (ctx, desk, page) => {
    const shown = await takeUp(ctx, page.visits.at(-1))
    if (shown === undefined) return undefined
    const { plan, visit } = shown
    const fields: unknown = Predicate.isFunction(patch) ? patch(shown.state) : patch
    if (fields !== undefined && (!Predicate.isObject(fields) || Predicate.isPromiseLike(fields))) {
      throw Check.refuse(`What update takes in the screen "${name}"`, "the fields to change, as in { count }", fields)
    }
    const state = { ...shown.state, ...fields }
    visit.state = await encode(plan, state)
    visit.version = plan.version
    return drawing(ctx, desk, page, { plan, visit, state }, "updated")
  })

/** The latest screen before the one on show that today's code can still draw. */
export const previous = async (ctx: Ctx, page: Page): Promise<Shown | undefined> => {
  for (const visit of page.visits.slice(0, -1).toReversed()) {
    const shown = await takeUp(ctx, visit)
    if (shown !== undefined) return shown
  }
  return undefined
}

/** Returns to the screen before, with the state that it was left in. */
export const goingBack = (name: string): BotResponse =>
  moving(name, async (ctx, desk, page) => {
    const shown = await previous(ctx, page)
    if (shown === undefined) return undefined
    const back = (): Promise<BotResponse> => {
      // With a new id, a late tap from the first stay cannot act on this one.
      const visit = { ...shown.visit, id: ++desk.visits }
      page.visits = [...page.visits.slice(0, page.visits.indexOf(shown.visit)), visit]
      return drawing(ctx, desk, page, { ...shown, visit }, "entered")
    }
    return BotResponse.derive(back, { use: shown.plan.use })
  })

/** Deletes the page and its head. */
export const closing = (name: string): BotResponse =>
  moving(name, async (ctx, desk, page) => {
    const is_main = desk.pages.findLast(({ place }) => place === page.place) === page
    desk.pages = desk.pages.filter((other) => other !== page)
    // An empty page keeps an old message, far up in the chat, from becoming the main one.
    if (is_main) makeMain(ctx, desk, { place: page.place, visits: [] })
    return BotResponse.perform(async () => {
      await remove(ctx, page.head?.message)
      await remove(ctx, page.message, true)
      await clearError(ctx, desk)
    })
  })
