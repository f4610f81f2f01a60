import type { CallbackQuery } from "@telefect/api"
import { type AnyMiddleware, BotResponse, type Ctx, type Reply } from "@telefect/bot"
import * as Effect from "effect/Effect"
import { later } from "../wording.ts"
import type { Offer } from "./buttons.ts"
import { draw, pagerOf, turnLeaf } from "./draw.ts"
import { acting, goBack, goOn } from "./moves.ts"
import type { Plan } from "./plan.ts"
import { type Claim, claimOf, dataOf, forget, keep, shelfOf, type Visit } from "./state.ts"
import { spentKey, type View, walk } from "./view.ts"

/** The callback data that the tapped message has. It comes from Telegram, unlike the data of the tap. */
const dataOnMessage = (ctx: Ctx): Array<string | undefined> =>
  ctx.message?.reply_markup?.inline_keyboard.flat().map((button) => button.callback_data) ?? []

/** A menu that a chat opened, as an anonymous administrator does, belongs to the administrators of that chat. */
const isOwner = async (ctx: Ctx, opener: number, user_id: number): Promise<boolean> => {
  if (opener > 0) return opener === user_id
  const member = await ctx.api.execute("get_chat_member", { chat_id: opener, user_id }).catch(() => undefined)
  return member?.status === "creator" || member?.status === "administrator"
}

/** Whether a response takes the tapped message over, so that drawing the menu again would undo it. */
const replacesMessage = (response: BotResponse, { message }: Ctx): boolean => {
  if (response.kind !== "call" || !/^(edit_message_|delete_(business_)?messages?$)/.test(response.method)) return false
  const { chat_id = message!.chat.id, message_id, message_ids = [message_id] } = response.params
  return `${chat_id}` === `${message!.chat.id}` && (message_ids as Array<unknown>).includes(message!.message_id)
}

const act = (visit: Visit, view: View, button: Offer & { kind: "action" }, update: CallbackQuery): BotResponse => {
  const { ctx, opened } = visit
  const action = { visit, is_closed: false }
  if (button.once) opened.spent.push(spentKey(view.stop, button))
  keep(visit)
  const thenDraw: AnyMiddleware = (_, next) =>
    Effect.gen(function* () {
      acting.set(ctx, action)
      const responses = yield* next.effect()
      acting.delete(ctx)
      if (!action.is_closed && !responses.some((response) => replacesMessage(response, ctx))) {
        return [responses, yield* draw(visit, "editOrSend")]
      }
      forget(visit)
      return responses
    })
  return BotResponse.derive(() => later(() => button.handle({ data: view.data, update, ctx })), { use: [thenDraw] })
}

/** A tap counts if its button was drawn, and would be drawn for this user now. */
const answer = (visit: Visit, { token }: Claim, update: CallbackQuery): Effect.Effect<Reply, unknown> =>
  Effect.gen(function* () {
    const { ctx, opened } = visit
    const key = opened.offered.find(([other]) => other === token)?.[1]
    const here = opened.trail.at(-1)
    const views = yield* walk(visit)
    const view = views.find(({ stop }) => stop === here)
    if (view === undefined) opened.offered = []
    const is_drawn = view !== undefined && key !== undefined && dataOnMessage(ctx).includes(update.data)
    const button = is_drawn ? (view.offers.get(key) ?? pagerOf(view, ctx).find((it) => it.key === key)) : undefined

    if (view === undefined || button === undefined) {
      // The second half of a double tap has got what it wanted, and needs no notice.
      const is_echo = key === undefined && token === opened.last
      const notice = is_echo
        ? undefined
        : ctx.toast(ctx.phrase("menu.stale", "This menu has changed. Take another look."))
      return [notice, yield* draw(visit, "editOrSend", views)]
    }
    opened.last = token
    if (button.kind === "action") return act(visit, view, button, update)
    if (button.kind === "leaf") turnLeaf(view, button.by)
    if (button.kind === "back") goBack(visit)
    const refusal =
      button.kind === "link" ? goOn(visit, { page: button.page, args: button.args, leaf: 0, via: key }) : undefined
    return [refusal, yield* draw(visit, "editOrSend", views)]
  })

/** Handles a tap whose data has the menu's prefix. */
export const tapped = async (plan: Plan, update: CallbackQuery, ctx: Ctx): Promise<Reply> => {
  const closed = () => ctx.toast(ctx.phrase("menu.closed", "This menu is closed. Open it again."))
  const claim = claimOf(plan, update.data!)
  if (claim === undefined) return closed()
  // Otherwise a forged tap could have the menu drawn over any of the bot's messages.
  const own = dataOf(plan, { ...claim, token: "" })
  if (!dataOnMessage(ctx).some((data) => data?.startsWith(own))) return closed()
  if (!plan.shared && !(await isOwner(ctx, claim.opener, update.from.id))) {
    return ctx.toast(ctx.phrase("menu.not_yours", "This menu is someone else's."))
  }
  const shelf = await shelfOf(plan, ctx, claim.opener)
  const opened = shelf.open.find(({ id }) => id === claim.id)
  if (opened?.version !== plan.version || ctx.now - opened.used_at >= plan.ttl) return closed()
  return BotResponse.derive(() => answer({ plan, ctx, opener: claim.opener, shelf, opened }, claim, update))
}
