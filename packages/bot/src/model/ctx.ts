import type { Chat, Message, MessageEntity, Update, User } from "@telefect/api"
import type { TelegramError, TgBotApi } from "@telefect/client"
import type * as Effect from "effect/Effect"
import type { CommandDeclaration } from "./command.ts"
import type { Destination } from "./destination.ts"
import type { EventUpdate } from "./event.ts"
import type { Middleware } from "./middleware.ts"
import type { Localization, PhraseValues } from "./phrase.ts"
import type { Replies } from "./replies.ts"
import type { BotResponse } from "./response.ts"
import type { Sender } from "./sender.ts"
import type { Session, SessionError } from "./session.ts"

/** A bot's own account. */
export type Me = User & { readonly username: string }

/** What `ctx.enter` takes: a flow, a form, a menu, a screen, or something of your own. */
export interface Enterable<in Args extends ReadonlyArray<unknown> = []> {
  /** The response that enters it. */
  readonly enter: (...args: Args) => BotResponse
}

/** What a rule knows of its turn, and the ways to answer. `reply` and its like only build a response: return it. */
export interface Ctx extends Replies {
  /** The whole Update. In the turn of an event, it is empty and has the id 0. */
  readonly raw: Update
  /** The event that this turn is about, if it is about one. */
  readonly event: EventUpdate | undefined
  /** The bot itself. */
  readonly me: Me
  /** Who is behind the update: a user, or the chat that an anonymous administrator or a channel speaks as. */
  readonly sender: Sender | undefined
  /** The chat of the update, or of the message whose button was tapped. */
  readonly chat: Chat | undefined
  /** The message of the update, or the one whose button was tapped, unless Telegram can no longer show that. */
  readonly message: Message | undefined
  /** The items of an album, in the turn of an `album` rule. */
  readonly album: ReadonlyArray<Message> | undefined
  /** The text or the caption of `message`. */
  readonly text: string | undefined
  /** The entities of `text`. */
  readonly entities: ReadonlyArray<MessageEntity>
  /** The topic's id, if the update is in one. A reply thread is no topic. */
  readonly thread_id: number | undefined
  /** Where replies go. Updates without a chat, such as inline queries, have none. */
  readonly destination: Destination | undefined
  /** The command that the text starts with: `"/price"`. Lower case, no `@name`; undefined if meant for another bot. */
  readonly command: string | undefined
  /** The text after the command, trimmed. Empty if there is no command. */
  readonly args: string
  /** Every command that the bot's rules declare. */
  readonly commands: ReadonlyArray<CommandDeclaration>
  /** The bot's modules that have a name. */
  readonly modules: ReadonlyMap<string, object>
  /** The language to answer in: the one given to `localize`, or else the user's own. */
  readonly locale: string | undefined
  /** The time in milliseconds since 1970. Unlike `Date.now()`, it follows a test's virtual clock. */
  readonly now: number
  /** Aborts when the handler is interrupted: at `handler_timeout`, by an urgent rule, or when a shutdown cannot wait. */
  readonly signal: AbortSignal
  /** The client, for calls whose result the handler needs. */
  readonly api: TgBotApi
  /** The response that sends nothing. */
  readonly ignore: BotResponse<undefined>
  /** The response that passes the update on to the next rule. */
  readonly next: BotResponse<undefined>

  /** The response that begins a flow or a form, or opens a menu or a screen. */
  enter<Args extends ReadonlyArray<unknown>>(target: Enterable<Args>, ...args: NoInfer<Args>): BotResponse
  /** Sets the language for the rest of this turn, as the middleware of a translation library does. */
  localize(localization: Localization): void
  /** Something that a plugin says by itself: the translation of `key`, or else `english` with its `{slots}` filled. */
  phrase(key: string, english: string, values?: PhraseValues): string
  /** Loads a session for this turn alone. Change it in place: it is saved with the turn, unless the handler fails. */
  session<A>(session: Session<A>): Promise<A>
  /** `session` for handlers that are Effects. */
  sessionEffect<A>(session: Session<A>): Effect.Effect<A, SessionError>
  /** Reads a session without waiting for another turn that has it. Changes to what it gives may not be saved. */
  peekSession<A>(session: Session<A>): Promise<Readonly<A>>
  /** Deletes a session's value with this turn. It is the initial one from now on. */
  resetSession<A>(session: Session<A>): void
  /** What a middleware handed down with `next(value)`. Throws if it has not run in this turn. */
  get<Value>(middleware: Middleware<Value, unknown>): Value
  /**
   * In an urgent rule, interrupts the handler that is running in this chat, and tells whether there was one. That is no
   * failure: its responses are dropped, and its update is finished.
   */
  interrupt(): boolean
  /** Sends a response now and gives Telegram's result. For a text that was split, that is its last part. */
  send<Result>(response: BotResponse<Result>): Promise<Result>
  /** `send` for handlers that are Effects. */
  sendEffect<Result>(response: BotResponse<Result>): Effect.Effect<Result, TelegramError>
}
