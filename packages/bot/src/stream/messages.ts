import type { Message } from "@telefect/api"
import type { Params, TelegramError } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Ctx } from "../model/ctx.ts"
import { messageRef } from "../model/message-ref.ts"
import { responseOf } from "../model/response.ts"
import { isInline } from "./options.ts"
import { contentOf, isRefusal, type Page, plainer } from "./page.ts"

type Step<A = void> = Effect.Effect<A, TelegramError>

const EDIT_RETRIES = 2

/** The messages of one stream. Their calls go the way of any response, so they get the bot's defaults and wait out a 429. */
export class Messages {
  /** Those that have their final text. */
  readonly finished: Array<Message> = []
  /** The one that shows the previews of a page, and will hold that page. */
  open: Message | undefined
  readonly #ctx: Ctx
  readonly #options: Params
  /** The page of the last finished message, while that lacks the keyboard. */
  #bare: Page | undefined
  /** A send that may not have arrived. It is never repeated, and does not hold the later pages back. */
  #unsure: TelegramError | undefined

  constructor(ctx: Ctx, options: Params) {
    this.#ctx = ctx
    this.#options = options
  }

  /** Sends the message that a page is to grow in. */
  begin(page: Page, extra: Params): Step {
    return Effect.map(this.#post(page, extra), (message) => void (this.open = message))
  }

  /** Puts a page in the chat for good. The stream's last page gets the keyboard. */
  finish(page: Page, is_last: boolean): Step {
    return Effect.gen({ self: this }, function* () {
      const { open } = this
      const markup = is_last ? this.#options.reply_markup : undefined
      const can_edit = open !== undefined && (markup === undefined || isInline(markup))
      const edited = can_edit ? yield* this.#edit(open, page, markup) : undefined
      if (edited !== undefined) {
        this.open = undefined
        return this.#keep(edited, page, markup)
      }
      yield* this.#send(page, markup)
      // Only now, so that the text is never missing from the chat.
      yield* this.#discardOpen()
    })
  }

  /** Tidies up after the last page, which was not known to be the last if a break or only spaces came after it. */
  close(): Step {
    return Effect.gen({ self: this }, function* () {
      yield* this.#discardOpen()
      if (this.#unsure !== undefined) return yield* this.#unsure
      if (this.#bare === undefined || this.#options.reply_markup === undefined) return
      this.open = this.finished.pop()
      yield* this.finish(this.#bare, true)
    })
  }

  #keep(message: Message, page: Page, markup: unknown): void {
    this.finished.push(message)
    this.#bare = markup === undefined ? page : undefined
  }

  #post(page: Page, extra: Params): Step<Message> {
    const { reply_parameters, message_effect_id, reply_markup: _last_only, ...shared } = this.#options
    const first_only = this.finished.length === 0 && { reply_parameters, message_effect_id }
    const params: Record<string, unknown> = { ...shared, ...first_only, ...extra, ...contentOf(page) }
    if ("markdown" in page) delete params.link_preview_options
    return this.#ctx.sendEffect(responseOf("send", "markdown" in page ? "send_rich_message" : "send_message", params))
  }

  #send(page: Page, reply_markup: unknown): Step {
    return Effect.matchEffect(this.#post(page, { reply_markup }), {
      onSuccess: (message) => Effect.sync(() => this.#keep(message, page, reply_markup)),
      onFailure: (error) => {
        if (error.is("OutcomeUnknown")) return Effect.sync(() => void (this.#unsure ??= error))
        const pages = isRefusal(error) ? plainer(page) : []
        if (pages.length === 0) return Effect.fail(error)
        const send = (each: Page): Step => this.#send(each, each === pages.at(-1) ? reply_markup : undefined)
        return Effect.forEach(pages, send, { discard: true })
      }
    })
  }

  /** Gives the message as it then stands, or nothing if it cannot be given the page. */
  #edit(message: Message, page: Page, reply_markup: unknown): Step<Message | undefined> {
    const { link_preview_options } = this.#options
    const previews = "link_preview_options" in this.#options && { link_preview_options }
    const params = { ...messageRef(message), ...previews, ...contentOf(page), reply_markup }
    const edit = this.#ctx.sendEffect<Message | true>(responseOf("call", "edit_message_text", params))
    return edit.pipe(
      // Unlike a send, an edit is safe to repeat.
      Effect.retry({ times: EDIT_RETRIES, while: (error) => error.is("OutcomeUnknown") }),
      Effect.map((result) => (result === true ? { ...message, ...("text" in page && { text: page.text }) } : result)),
      Effect.catch((error) => (isRefusal(error) || error.is("OutcomeUnknown") ? Effect.undefined : Effect.fail(error)))
    )
  }

  #discardOpen(): Step {
    const { open } = this
    this.open = undefined
    if (open === undefined) return Effect.void
    return Effect.ignore(Effect.suspend(() => this.#ctx.sendEffect(this.#ctx.delete(open))))
  }
}
