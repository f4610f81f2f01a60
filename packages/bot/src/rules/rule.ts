import type { Update } from "@telefect/api"
import type { TgBotClient } from "@telefect/client"
import type * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Ctx } from "../ctx.ts"
import type { BotResponse } from "../response.ts"

/** What `match` and `handle` get. */
export interface RuleInput<Payload> {
  /** The payload as Telegram sent it: the Message, the CallbackQuery and so on. */
  readonly update: Payload
  readonly ctx: Ctx
}

/** A value given at once, through a Promise, or through an Effect that needs the services `R`. */
export type Eventually<A, R = never> = A | PromiseLike<A> | Effect.Effect<A, unknown, R>

/** What a handler gives: a response, a list of them (sent in order), or nothing. */
export type Reply = BotResponse | ReadonlyArray<BotResponse | undefined> | undefined | void

/** The services that the runner gives every Effect handler: the client, and a scope that closes with the handler. */
export type Provided = TgBotClient | Scope.Scope

/** A rule. The first one that matches an update handles it. `R` is the services that its Effects need. */
export interface Rule<Payload, R = never> {
  /** What tests and logs call it. Default: its place, as in `on_message[2]`. */
  readonly name?: string | undefined
  /** Whether this rule is for the update. Left out, it always is. */
  readonly match?: ((input: RuleInput<Payload>) => Eventually<boolean | undefined, R | Provided>) | undefined
  readonly handle: (input: RuleInput<Payload>) => Eventually<Reply, R | Provided>
}

/** Handles raw updates in batch mode. `true` confirms them; `false` stops the bot and leaves them unconfirmed. */
export type BatchHandler<R = never> = (updates: Array<Update>) => Eventually<boolean, R | Provided>

/** The services that a result needs, if it is an Effect. */
export type ServicesOf<Result> = unknown extends Result
  ? never
  : Result extends Effect.Effect<unknown, unknown, infer R>
    ? Exclude<R, Provided>
    : never

type ServicesOfCall<F> = F extends (...args: never) => infer Result ? ServicesOf<Result> : never

/** The services that a function, a rule or a list of rules needs. */
export type Requirements<T> =
  T extends ReadonlyArray<infer Item>
    ? Requirements<Item>
    : T extends { readonly handle: infer Handle }
      ? ServicesOfCall<Handle> | ServicesOfCall<T[keyof T & "match"]>
      : ServicesOfCall<T>
