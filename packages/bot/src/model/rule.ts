import type { Update } from "@telefect/api"
import type { TgBotClient } from "@telefect/client"
import type * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Ctx } from "./ctx.ts"
import type { AnyMiddleware } from "./middleware.ts"
import type { BotResponse } from "./response.ts"

/** What `match` and `handle` get. */
export interface RuleInput<Payload> {
  /** The payload as Telegram sent it: the Message, the CallbackQuery and so on. */
  readonly update: Payload
  readonly ctx: Ctx
}

/** A value given at once, through a Promise, or through an Effect that needs the services `R`. */
export type Eventually<A, R = never> = A | PromiseLike<A> | Effect.Effect<A, unknown, R>

/** What a handler gives: a response, a list of them (sent in order), or nothing. */
export type Reply = BotResponse | ReadonlyArray<Reply> | undefined | void

/** The services that the runner gives every Effect handler: the client, and a scope that closes with the handler. */
export type Provided = TgBotClient | Scope.Scope

/** A match, with what it found. */
export class Found {
  /** Added to the handler's input. */
  readonly values: object
  /** Runs in place of the rule's handler, as a usage reply does. */
  readonly instead: ((input: RuleInput<never>) => Eventually<Reply, unknown>) | undefined

  /** What follows the command, if that is what was found. It becomes `ctx.args`. */
  readonly args: string | undefined

  constructor(values: object, instead?: Found["instead"], args?: string) {
    this.args = args
    this.values = values
    this.instead = instead
  }
}

/** What `match` gives. A helper's matcher may give what it found, for the handler. */
export type Verdict = boolean | undefined | Found

/** A rule. The first one that matches an update handles it. `R` is the services that its Effects need. */
export interface Rule<Payload, R = never> {
  /** What tests and logs call it. Default: its matcher's name, or its place, as in `on_message[2]`. */
  readonly name?: string | undefined
  /** Whether this rule is for the update. Left out, it always is. */
  readonly match?: ((input: RuleInput<Payload>) => Eventually<Verdict, R | Provided>) | undefined
  readonly handle: (input: RuleInput<Payload>) => Eventually<Reply, R | Provided>
  /** Middleware around `handle`, the first outermost. */
  readonly use?: ReadonlyArray<AnyMiddleware<R>> | undefined
  /** It outranks the other rules, and does not wait for its chat's earlier updates. See `ctx.interrupt`. */
  readonly urgent?: boolean | undefined
}

/** Handles raw updates in batch mode. `true` confirms them; `false` stops the bot and leaves them unconfirmed. */
export type BatchHandler<R = never> = (updates: Array<Update>) => Eventually<boolean, R | Provided>

/** The services that a result needs, if it is an Effect. */
export type ServicesOf<Result> = unknown extends Result
  ? never
  : Result extends Effect.Effect<unknown, unknown, infer R>
    ? Exclude<R, Provided>
    : never

/** Carries the services that a rule or a module needs, so that the compiler need not look inside. It is never set. */
export interface Needs<out R> {
  readonly "~services"?: { readonly needs: R }
}

/** The keys that may hold a user's functions. */
export type CodeKey = `on_${string}` | "match" | "handle" | "use" | "filter" | "guard" | "error_hook"

/** The services that a function, a rule, a module or a list of those needs. */
export type Requirements<T> = T extends unknown
  ? "~services" extends keyof T
    ? T extends Needs<infer R>
      ? R
      : never
    : T extends ReadonlyArray<infer Item>
      ? Requirements<Item>
      : T extends (...args: never) => infer Result
        ? ServicesOf<Result>
        : { [Key in keyof T & CodeKey]: Requirements<T[Key]> }[keyof T & CodeKey]
  : never
