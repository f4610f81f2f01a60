import type { InlineKeyboardMarkup } from "@telefect/api"
import { BotResponse, type Ctx, messageRef, type Reply, type Text } from "@telefect/bot"
import {
  Button,
  fmt,
  forceReply,
  inlineKeyboard,
  join,
  mention,
  removeKeyboard,
  replyKeyboard
} from "@telefect/content"
import { unlessUnsent } from "../unsent.ts"
import type { Step } from "../flow/index.ts"
import { textOf } from "../wording.ts"
import { digest } from "./choice-kinds.ts"
import type { Offer, Open, QuestionPlan } from "./question.ts"
import type { Sheet, StoredForm } from "./sheet.ts"

/** A question, in the turn that asks it or reads its answer. */
export interface Posed {
  readonly sheet: Sheet
  readonly step: Step<StoredForm>
  readonly key: string
  readonly question: QuestionPlan
  readonly open: Open
}

type Offers = ReadonlyArray<Offer | ReadonlyArray<Offer>>

/** The buttons that lead away from a question. */
export const waysOut = ({ sheet, step, question, open: { ctx } }: Posed): Array<Offer> =>
  [
    sheet.navigation && step.canGoBack(ctx) && { label: ctx.phrase("form.back", "Back"), action: "/back" },
    question.optional === true && { label: ctx.phrase("form.skip", "Skip"), action: "/skip" },
    sheet.navigation && { label: ctx.phrase("form.cancel", "Cancel"), action: "/cancel" }
  ].filter((offer) => offer !== false)

/** What the values of a question's buttons start with. After a deploy, one step may ask more than one question. */
export const prefixOf = (key: string): string => `${digest(key)}:`

/** A question's buttons. */
export const keyboardOf = (posed: Posed, offers: Offers): InlineKeyboardMarkup => {
  const button = ({ label, action }: Offer) => posed.step.button(posed.open.ctx, label, prefixOf(posed.key) + action)
  return inlineKeyboard([...offers, waysOut(posed)].map((each) => ("label" in each ? button(each) : each.map(button))))
}

/** Takes away the keyboard of the question that was open. A reply keyboard goes only with a new message. */
export const closing = ({ keyboard }: StoredForm, ctx: Ctx): Reply => {
  if (keyboard !== "reply") return keyboard && ctx.editKeyboard(undefined, { message: keyboard })
  return ctx.reply(ctx.phrase("form.ok", "OK."), { parse_mode: undefined, reply_markup: removeKeyboard() })
}

/** In a group, a question shows whose it is by quoting or naming them. That is also what `selective` goes by. */
const sending = ({ sheet, open: { ctx } }: Posed, text: Text, reply_markup: unknown) => {
  const options = { parse_mode: undefined, ...(reply_markup !== undefined && { reply_markup: reply_markup as never }) }
  if (sheet.is_shared || !isInGroup(ctx)) return ctx.reply(text, options)
  if (ctx.raw.message !== undefined) return ctx.quote(text, options)
  const { id, name } = ctx.sender!
  return ctx.reply(id > 0 ? fmt`${mention(name || "👤", id)}: ${text}` : text, options)
}

// The turn of an event knows no more of its chat than the id.
const isInGroup = (ctx: Ctx): boolean => (ctx.destination?.chat_id ?? 0) < 0

/** Sends a question with buttons. The message's id is needed to take them off again, so it cannot wait in the outbox. */
const sendingButtons = (posed: Posed, text: Text, offers: Offers): Reply => {
  const { step, key, open } = posed
  const response = sending(posed, text, keyboardOf(posed, offers))
  const isStillOpen = (): boolean => {
    try {
      return step.data(open.ctx).asking === key
    } catch {
      // A later response of this turn has left the step.
      return false
    }
  }
  return BotResponse.perform(async (ctx) => {
    const keyboard = await ctx.send(response).then(messageRef, unlessUnsent)
    if (keyboard === undefined) return
    const next = isStillOpen() ? step.stay({ keyboard }) : ctx.editKeyboard(undefined, { message: keyboard })
    await ctx.send(next).catch(unlessUnsent)
  })
}

/** Asks a question, after the `reason` for asking again; or asks which of some `readings` was meant. */
export const pose = async (
  posed: Posed,
  { reason, readings }: { readonly reason?: Text; readonly readings?: Offers } = {}
): Promise<Reply> => {
  const { sheet, step, key, question, open } = posed
  const { ctx } = open
  const state = step.data(ctx)
  const in_group = isInGroup(ctx)
  const prompt = readings ? ctx.phrase("form.which", "Which do you mean?") : await textOf(question.prompt, open)
  const offers = readings ?? (await question.kind.offers?.(open)) ?? []
  const request = in_group ? undefined : question.kind.request
  const text = (hint?: string | false): Text => join([reason, prompt, hint], "\n\n")
  const opening = [
    state.keyboard === "reply" && request !== undefined ? undefined : closing(state, ctx),
    step.stay({ asking: key, keyboard: request && "reply" })
  ]
  if (request !== undefined) {
    const share =
      request === "contact"
        ? Button.requestContact(ctx.phrase("form.share_contact", "Share my contact"))
        : Button.requestLocation(ctx.phrase("form.share_location", "Share my location"))
    return [opening, sending(posed, text(), replyKeyboard([[share], waysOut(posed).map(({ label }) => label)]))]
  }
  if (offers.length > 0 || (!in_group && waysOut(posed).length > 0))
    return [opening, sendingButtons(posed, text(), offers)]
  if (!in_group) return [opening, sending(posed, text(), undefined)]
  // In privacy mode only a reply reaches the bot, and a message that forces one can have no buttons.
  const hint =
    question.optional && ctx.phrase("form.skip_hint", "Or send {command}.", { command: `/skip@${ctx.me.username}` })
  return [opening, sending(posed, text(hint), forceReply({ selective: !sheet.is_shared && (ctx.sender?.id ?? 0) > 0 }))]
}
