import type { InlineKeyboardMarkup, LinkPreviewOptions } from "@telefect/api"
import { type BotResponse, type ChatMessageRef, type Ctx, messageRef, type Text } from "@telefect/bot"
import { fmt } from "@telefect/content"
import { refusalOf, unlessUnsent } from "../unsent.ts"
import { digest } from "../digest.ts"
import { plain } from "../wording.ts"
import { type Desk, makeMain, type Page } from "./pages.ts"

const MAX_TEXT_LENGTH = 4096

/** What a page is to show. */
export interface Picture {
  readonly head: Text | undefined
  readonly text: Text
  readonly options: {
    readonly reply_markup?: InlineKeyboardMarkup
    readonly link_preview_options?: LinkPreviewOptions
  }
}

/** Cuts a text to one message, since a screen cannot edit or replace the parts of a split one. */
export const fitted = (text: Text): Text => {
  const whole = fmt(text)
  if (whole.text.length <= MAX_TEXT_LENGTH && whole.parts().length <= 1) return text
  return (whole.parts(MAX_TEXT_LENGTH - 1)[0] ?? fmt()).plain("…")
}

/** Sends a response. Gives the reason in place of throwing, if Telegram refuses it. */
const tidy = (ctx: Ctx, response: BotResponse): Promise<string | undefined> =>
  ctx.send(response).then(
    () => undefined,
    (error: unknown) => refusalOf(error) ?? Promise.reject(error)
  )

/** Deletes a message. One that is too old for that loses its buttons. Failing at either is no reason to fail a turn. */
export const remove = async (ctx: Ctx, message: ChatMessageRef | undefined, has_buttons = false): Promise<void> => {
  if (message === undefined) return
  const refusal = await tidy(ctx, ctx.delete(message))
  if (has_buttons && refusal !== undefined && refusal !== "MessageNotFound") {
    await tidy(ctx, ctx.editKeyboard(undefined, { message }))
  }
}

/** Edits a message, and tells whether it is still there to be edited. */
const edit = (ctx: Ctx, message: ChatMessageRef, text: Text, options?: Picture["options"]): Promise<boolean> =>
  ctx.send(ctx.editText(text, { ...options, message })).then(
    () => true,
    (error: unknown) =>
      ["MessageNotFound", "CannotEdit"].includes(refusalOf(error)!) ? false : Promise.reject<boolean>(error)
  )

/** Lets a turn be saved although the bot is shut out of the chat, or cut off from it: a payment counts, whether it can be shown or not. */
export const unlessShutOut = (sending: Promise<void>): Promise<void> =>
  sending.catch((error: unknown) => {
    const is_shut_out = refusalOf(error) !== undefined && (error as { error_code?: number }).error_code === 403
    if (!is_shut_out) unlessUnsent(error)
  })

/** Brings the head up to date, and tells whether it had to be sent, which puts it below the main message. */
const paintHead = async (ctx: Ctx, page: Page, text: Text | undefined, is_entering: boolean): Promise<boolean> => {
  const old = page.head
  if (text === undefined) {
    await remove(ctx, old?.message)
    page.head = undefined
    return false
  }
  const wanted = digest(JSON.stringify([plain(text), typeof text === "string" ? [] : text.entities]))
  // Only an edit shows that the user has deleted it. That is not worth a second call at every tap.
  if (old?.digest === wanted && !is_entering) return false
  const is_kept = old !== undefined && (await edit(ctx, old.message, text))
  page.head = { message: is_kept ? old.message : messageRef(await ctx.send(ctx.reply(text))), digest: wanted }
  if (!is_kept) await remove(ctx, old?.message)
  return !is_kept
}

/** Makes the chat show a picture: in place if it can, or else at the bottom, as the main message. */
export const paint = async (
  ctx: Ctx,
  desk: Desk,
  page: Page,
  picture: Picture,
  is_entering: boolean
): Promise<void> => {
  const { head, text, options } = picture
  const old = page.message
  const has_new_head = await paintHead(ctx, page, head, is_entering)
  if (!has_new_head && old !== undefined && (await edit(ctx, old, text, options))) return
  const old_head = has_new_head ? undefined : page.head
  if (old_head !== undefined) {
    // Other messages may have come between, so the head moves down too.
    page.head = { ...old_head, message: messageRef(await ctx.send(ctx.reply(head!))) }
  }
  page.message = messageRef(await ctx.send(ctx.reply(text, options)))
  if (desk.pages.includes(page)) makeMain(ctx, desk, page)
  await remove(ctx, old_head?.message)
  await remove(ctx, old, true)
}
