import type { Chat, Message, MessageEntity, Update } from "@telefect/api"
import { Check, type TelegramError, type TgBotApi } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { type Command, commandOf } from "../commands/parse.ts"
import type { CommandDeclaration } from "../model/command.ts"
import type { Ctx, Enterable, Me } from "../model/ctx.ts"
import type { Destination } from "../model/destination.ts"
import type { EventUpdate } from "../model/event.ts"
import type { Middleware } from "../model/middleware.ts"
import { filled, type Localization, type PhraseValues } from "../model/phrase.ts"
import { BotResponse, isResponse, NEXT } from "../model/response.ts"
import { type Sender, senderOf } from "../model/sender.ts"
import type { Session, SessionError } from "../model/session.ts"
import { addressOf, sessionKey } from "../state/session-key.ts"
import { Sessions } from "../state/sessions.ts"
import type { TurnScope } from "../turn/scope.ts"
import { ReplyBuilder } from "./reply-builder.ts"

const checked = (response: unknown): BotResponse => {
  if (isResponse(response)) return response
  throw new TypeError(`ctx.send takes one response, as in ctx.send(ctx.reply(text)), but got ${Check.show(response)}.`)
}

/** One is made for every turn, so it works nothing out until asked. Its turn is private, and so never printed. */
export class TurnCtx extends ReplyBuilder implements Ctx {
  readonly raw: Update
  readonly destination: Destination | undefined
  readonly #scope: TurnScope
  readonly #me: Me
  #command: Command | undefined | null = null
  #localization: Localization | undefined

  constructor(scope: TurnScope, me: Me) {
    super(scope)
    this.raw = scope.incoming.update
    this.destination = scope.incoming.destination
    this.#scope = scope
    this.#me = me
  }

  get event(): EventUpdate | undefined {
    const { event, payload } = this.#scope.incoming
    return event && (payload as EventUpdate)
  }

  get me(): Me {
    return this.#me
  }

  get sender(): Sender | undefined {
    return senderOf(this.#scope.incoming.payload)
  }

  get chat(): Chat | undefined {
    return this.#source()?.chat
  }

  get message(): Message | undefined {
    const source = this.#source()
    // A reaction has a message's id too, and a message that cannot be shown has the date 0.
    const is_message = /(message|post|callback_query)$/.test(this.#scope.incoming.kind) && source?.date !== 0
    return is_message ? (source as Message | undefined) : undefined
  }

  get album(): ReadonlyArray<Message> | undefined {
    return this.#scope.incoming.album
  }

  get text(): string | undefined {
    const source = this.#source()
    return source?.text ?? source?.caption
  }

  get entities(): ReadonlyArray<MessageEntity> {
    const source = this.#source()
    return source?.entities ?? source?.caption_entities ?? []
  }

  get thread_id(): number | undefined {
    return this.destination?.message_thread_id
  }

  get command(): string | undefined {
    return this.#parsed()?.name
  }

  get args(): string {
    return this.#scope.args ?? this.#parsed()?.args ?? ""
  }

  get commands(): ReadonlyArray<CommandDeclaration> {
    return this.#scope.book.commands
  }

  get modules(): ReadonlyMap<string, object> {
    return this.#scope.book.modules
  }

  get locale(): string | undefined {
    return this.#localization?.locale ?? this.sender?.user?.language_code
  }

  get now(): number {
    return this.#scope.turn.parts.env.now()
  }

  get signal(): AbortSignal {
    return this.#scope.calls.signal
  }

  get api(): TgBotApi {
    return this.#scope.calls.api
  }

  get ignore(): BotResponse<undefined> {
    return BotResponse.ignore
  }

  get next(): BotResponse<undefined> {
    return NEXT
  }

  enter<Args extends ReadonlyArray<unknown>>(target: Enterable<Args>, ...args: Args): BotResponse {
    if (typeof target?.enter === "function") return target.enter(...args)
    throw new TypeError("ctx.enter takes the value of a flow, a form, a menu or a screen, and not its name.")
  }

  localize(localization: Localization): void {
    this.#localization = localization
  }

  phrase(key: string, english: string, values: PhraseValues = {}): string {
    return this.#localization?.phrase?.(key, values) ?? filled(english, values)
  }

  session<A>(session: Session<A>): Promise<A> {
    return this.#promise(this.#sessions().loadUnsafe(session, this.#keyOf(session)))
  }

  sessionEffect<A>(session: Session<A>): Effect.Effect<A, SessionError> {
    return Effect.suspend(() => this.#sessions().loadUnsafe(session, this.#keyOf(session)))
  }

  peekSession<A>(session: Session<A>): Promise<Readonly<A>> {
    return this.#promise(this.#sessions().peekUnsafe(session, this.#keyOf(session)))
  }

  resetSession<A>(session: Session<A>): void {
    this.#sessions().reset(this.#keyOf(session))
  }

  get<Value>(middleware: Middleware<Value, unknown>): Value {
    const { handed } = this.#scope
    if (handed?.has(middleware)) return handed.get(middleware) as Value
    throw new Error(
      "ctx.get was given a middleware that has not run in this turn. Add it with use(), on the bot or on this rule's module."
    )
  }

  interrupt(): boolean {
    return this.#scope.turn.job.interrupt()
  }

  send<Result>(response: BotResponse<Result>): Promise<Result> {
    return this.#scope.calls.run(this.#scope.sendUnsafe(checked(response)) as Effect.Effect<Result, TelegramError>)
  }

  sendEffect<Result>(response: BotResponse<Result>): Effect.Effect<Result, TelegramError> {
    // It counts as used from here on, although nothing is sent until the Effect runs.
    this.#scope.take(checked(response))
    return Effect.suspend(() => this.#scope.sendUnsafe(response)) as Effect.Effect<Result, TelegramError>
  }

  #sessions(): Sessions {
    return this.#scope.transaction.changes(Sessions)
  }

  #keyOf<A>(session: Session<A>): string {
    if (session?.["~plan"] === undefined)
      throw new TypeError('ctx takes the value that session("name", options) gives, and not a name.')
    return sessionKey(session, addressOf(session, this), this.#scope.turn.parts.storage.supergroups)
  }

  #promise<A>(started: Effect.Effect<A, unknown>): Promise<A> {
    const is_at_hand = Exit.isExit(started) && started._tag === "Success"
    return is_at_hand ? Promise.resolve(started.value as A) : this.#scope.calls.wait(started)
  }

  #source(): Partial<Message> | undefined {
    const { kind, payload } = this.#scope.incoming
    return kind === "callback_query"
      ? (payload as { readonly message?: Message }).message
      : (payload as Partial<Message>)
  }

  #parsed(): Command | undefined {
    if (this.#command === null) this.#command = commandOf(this.#scope.incoming.payload as Message, this.#me.username)
    return this.#command
  }
}
