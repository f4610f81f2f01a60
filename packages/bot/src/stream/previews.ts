import type { Message } from "@telefect/api"
import type { CallOptions, Params, TelegramError, TgBotClient } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Ctx } from "../model/ctx.ts"
import { messageRef } from "../model/message-ref.ts"
import { responseOf } from "../model/response.ts"
import { callsOf } from "../outbox/calls.ts"
import type { Messages } from "./messages.ts"
import type { StreamSettings } from "./options.ts"
import { contentOf, isEmpty, isRefusal, NOTHING, type Page, plainer } from "./page.ts"

/** When the next preview is due, in milliseconds from now. */
export interface Due {
  /** If the page has changed. */
  readonly changed: number
  /** If it has not. */
  readonly unchanged: number
}

type Shown = Effect.Effect<Due, TelegramError>

/** A source that ends sooner than this needs no preview. */
export const FIRST_PREVIEW = 300
const PRIVATE_INTERVAL = 1000
/** A group takes about 20 edits a minute, and the final ones need room too. */
const GROUP_INTERVAL = 3500
/** A draft lasts 30 s, and a 429 may swallow one renewal unseen. */
const RENEW_DRAFT = 12_000
/** An action shows for five seconds. */
const RENEW_TYPING = 4500

/** A late preview is worthless, and the final text waits for the one that is under way. */
const ONCE: CallOptions = { timeout: 4000, retry: { attempts: 1, max_flood_wait: 0 } }

/** Nothing more can be written to this chat, so the source need not be read. */
const isShutOut = ({ error_code }: TelegramError): boolean => error_code === 401 || error_code === 403

const orPlainer = <A>(
  page: Page,
  show: (page: Page) => Effect.Effect<A, TelegramError>
): Effect.Effect<A, TelegramError> =>
  Effect.catch(show(page), (error) => {
    const [first] = isRefusal(error) && !error.is("NotModified") ? plainer(page) : []
    return first === undefined ? Effect.fail(error) : orPlainer(first, show)
  })

/** Shows the page that is being written: as a draft where Telegram has them, and else in a message that is edited. */
export class Previews {
  readonly #client: TgBotClient
  readonly #messages: Messages
  /** A half-written address must not be fetched for a link preview. */
  readonly #extra: Params
  readonly #place: Params
  readonly #interval: number
  readonly #first_draft_id: number
  #drafts: boolean
  /** The number of the page whose message is lost. It gets no more previews. */
  #lost = -1
  /** What the open message shows. */
  #showing = ""

  constructor(ctx: Ctx, client: TgBotClient, messages: Messages, settings: StreamSettings) {
    const [send] = callsOf(responseOf("send", "send_message", settings.message), ctx.destination)
    const { chat_id, message_thread_id, business_connection_id } = send!.params
    // Only users have positive ids.
    const is_private = Number(chat_id) > 0
    const { drafts = settings.preview_markup === undefined } = settings
    this.#client = client
    this.#messages = messages
    this.#extra = { reply_markup: settings.preview_markup, link_preview_options: { is_disabled: true } }
    this.#place = { chat_id, message_thread_id, business_connection_id }
    this.#interval = settings.interval ?? (is_private ? PRIVATE_INTERVAL : GROUP_INTERVAL)
    this.#first_draft_id = 1 + (Math.floor(ctx.now) % 2 ** 30)
    this.#drafts = drafts && is_private && business_connection_id === undefined
  }

  /** Shows a page, or skips it. It fails only if the chat cannot be written to. */
  show(page: Page): Shown {
    return Effect.suspend(() => {
      const { open, finished } = this.#messages
      if (this.#drafts) return this.#draft(page)
      if (isEmpty(page) || this.#lost === finished.length) return this.#typing(page)
      return open === undefined ? this.#begin(page) : this.#edit(open, page)
    })
  }

  #due(page: Page, unchanged: number): Due {
    // The first words should not wait for a whole interval behind "Thinking…".
    return { changed: isEmpty(page) ? FIRST_PREVIEW : Math.min(this.#interval, unchanged), unchanged }
  }

  #skipped(error: TelegramError): Shown {
    if (isShutOut(error)) return Effect.fail(error)
    const wait = Math.max(this.#interval, error.is("Flood") ? error.reason.retry_after * 1000 : 0)
    return Effect.succeed({ changed: wait, unchanged: isRefusal(error) ? Infinity : wait })
  }

  #draft(page: Page): Shown {
    const { chat_id, message_thread_id } = this.#place
    const draft_id = this.#first_draft_id + this.#messages.finished.length
    // With no text, a draft shows "Thinking…".
    const sent = orPlainer(isEmpty(page) ? NOTHING : page, (each) =>
      this.#client.executeUntyped(
        "markdown" in each ? "send_rich_message_draft" : "send_message_draft",
        { chat_id, message_thread_id, draft_id, ...contentOf(each) },
        ONCE
      )
    )
    return Effect.matchEffect(sent, {
      onSuccess: () => Effect.succeed(this.#due(page, RENEW_DRAFT)),
      onFailure: (error) => {
        if (!isRefusal(error)) return this.#skipped(error)
        this.#drafts = false
        return this.show(page)
      }
    })
  }

  #typing(page: Page): Shown {
    const sent = this.#client.executeUntyped("send_chat_action", { ...this.#place, action: "typing" }, ONCE)
    return Effect.matchEffect(sent, {
      onSuccess: () => Effect.succeed(this.#due(page, RENEW_TYPING)),
      // Not every chat has actions.
      onFailure: (error) => (isRefusal(error) ? Effect.succeed(this.#due(page, Infinity)) : this.#skipped(error))
    })
  }

  #begin(page: Page): Shown {
    return Effect.matchEffect(
      orPlainer(page, (each) => this.#messages.begin(each, this.#extra)),
      {
        onSuccess: () => Effect.sync(() => this.#nowShowing(page)),
        onFailure: (error) => (error.is("OutcomeUnknown") ? this.#lose(page) : Effect.fail(error))
      }
    )
  }

  #edit(open: Message, page: Page): Shown {
    if (JSON.stringify(page) === this.#showing) return Effect.succeed(this.#due(page, Infinity))
    const sent = orPlainer(page, (each) =>
      this.#client.executeUntyped(
        "edit_message_text",
        { ...messageRef(open), ...this.#extra, ...contentOf(each) },
        ONCE
      )
    )
    return Effect.matchEffect(sent, {
      onSuccess: (message) =>
        Effect.sync(() => {
          this.#messages.open = message as Message
          return this.#nowShowing(page)
        }),
      onFailure: (error) =>
        error.is("MessageNotFound", "CannotEdit", "Migrated") ? this.#lose(page) : this.#skipped(error)
    })
  }

  #nowShowing(page: Page): Due {
    this.#showing = JSON.stringify(page)
    return this.#due(page, Infinity)
  }

  #lose(page: Page): Shown {
    this.#lost = this.#messages.finished.length
    return this.#typing(page)
  }
}
