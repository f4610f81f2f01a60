import type { DestinationParam, MethodName, MethodParams, MethodResult, SendMethodName } from "@telefect/api"
import type { Params } from "@telefect/client"
import type * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { Ctx } from "./ctx.ts"
import type { TimedCall, TimerRequest } from "./event.ts"
import type { AnyMiddleware } from "./middleware.ts"
import type { Eventually, Provided, Reply } from "./rule.ts"
import { currentWork } from "./work.ts"

/**
 * What a handler wants done, as plain data. Nothing is sent until the handler returns it, or gives it to `ctx.send`.
 * `Result` is what Telegram answers.
 */
export type BotResponse<Result = unknown> = {
  readonly _tag: "BotResponse"
  /** Only a carrier of the type: it is never set. */
  readonly "~result"?: Result
} & ResponseKind

// Inside the generic alias, this would make TypeScript 5 see a cycle through `Reply`, and type that as `any`.
type ResponseKind =
  | {
      /** A `send` gets the update's destination filled in; a `call` names its own. */
      readonly kind: "send" | "call"
      readonly method: string
      readonly params: Params
      /** Sent in place of an edit that cannot be made. */
      readonly otherwise?: BotResponse | undefined
      /** The milliseconds after which what it sends is deleted. */
      readonly delete_after?: number | undefined
      /** It is sent again if it may or may not have arrived. */
      readonly at_least_once?: true | undefined
    }
  | ({ readonly kind: "timer" } & (TimerRequest | TimedCall))
  | {
      readonly kind: "derived"
      readonly derive: (ctx: Ctx) => Eventually<Reply, Provided>
      readonly use?: ReadonlyArray<AnyMiddleware> | undefined
    }
  | { readonly kind: "performed"; readonly perform: (ctx: Ctx) => unknown }
  | { readonly kind: "ignore" | "next" }

/** What `BotResponse.make` can send: the name of a `send_*` method without its prefix. */
export type SendType = SendMethodName extends infer M ? (M extends `send_${infer Type}` ? Type : never) : never

type SendMethodOf<Type extends SendType> = Extract<`send_${Type}`, MethodName>

/** The parameters of a `send_*` method, with the destination optional. A poll's own `type` is `poll_type` here. */
export type SendParams<Type extends SendType, P = MethodParams<SendMethodOf<Type>>> = {
  readonly [K in keyof P as K extends DestinationParam ? never : K extends "type" ? "poll_type" : K]: P[K]
} & { readonly [K in keyof P & DestinationParam]?: P[K] | undefined }

/** The response that sends a `Type`. */
export type SendResponse<Type extends SendType> = BotResponse<MethodResult<SendMethodOf<Type>>>

/** Whether a value is a response. */
export const isResponse = (value: unknown): value is BotResponse => Predicate.isTagged(value, "BotResponse")

/** A response that calls Telegram. */
export const responseOf = <Result>(kind: "send" | "call", method: string, params: Params): BotResponse<Result> => ({
  _tag: "BotResponse",
  kind,
  method,
  params
})

/** Notes a response as built, so that its turn can tell if it is never returned. */
export const noted = <Result>(response: BotResponse<Result>): BotResponse<Result> => {
  const work = currentWork()
  if (work?.inUserCode) work.built.push(response)
  return response
}

/** The response that passes the update on to the next rule. */
export const NEXT: BotResponse<undefined> = Object.freeze({ _tag: "BotResponse", kind: "next" })

/** Builds responses. */
export const BotResponse: {
  /**
   * Sends something to where the update came from, or to the `chat_id` given.
   *
   * ```ts
   * BotResponse.make({ type: "dice", emoji: "🎯" })
   * ```
   */
  readonly make: <Type extends SendType>(response: { readonly type: Type } & SendParams<Type>) => SendResponse<Type>
  /**
   * Calls any other method. A call about the update's own chat gets its topic and business connection filled in.
   *
   * ```ts
   * BotResponse.call("delete_message", { chat_id: update.chat.id, message_id: update.message_id })
   * ```
   */
  readonly call: <M extends MethodName>(method: M, params: MethodParams<M>) => BotResponse<MethodResult<M>>
  /**
   * A reusable response that is made of others, once the turn's `ctx` is known. `Result` is that of the last of them.
   * `derive` may be async, and runs inside the middleware in `use`.
   *
   * ```ts
   * const greeting = BotResponse.derive((ctx) => ctx.reply(`Hello, ${ctx.sender?.name}`))
   * ```
   */
  readonly derive: <Result = unknown>(
    derive: (ctx: Ctx) => Eventually<BotResponse<Result> | Reply, Provided>,
    options?: { readonly use?: ReadonlyArray<AnyMiddleware> | undefined }
  ) => BotResponse<Result>
  /**
   * A response that makes its own calls, through `ctx.send` or `ctx.api`, after the responses before it have gone. It
   * runs as part of the handler: within its timeout, and again if a crash repeats the update.
   */
  readonly perform: <Result>(
    perform: (ctx: Ctx) => PromiseLike<Result> | Effect.Effect<Result, unknown, Provided>
  ) => BotResponse<Result>
  /** Sends nothing. The update counts as handled. */
  readonly ignore: BotResponse<undefined>
} = {
  make: (response) => {
    const { type, poll_type, ...params } = response as Params
    if (typeof type !== "string") {
      throw new TypeError('BotResponse.make needs a type, as in BotResponse.make({ type: "message", text }).')
    }
    return noted(responseOf("send", `send_${type}`, poll_type === undefined ? params : { ...params, type: poll_type }))
  },
  call: (method, params) => noted(responseOf("call", method, (params ?? {}) as Params)),
  derive: (derive, options) => noted({ _tag: "BotResponse", kind: "derived", derive, use: options?.use }),
  perform: (perform) => noted({ _tag: "BotResponse", kind: "performed", perform }),
  ignore: Object.freeze({ _tag: "BotResponse", kind: "ignore" })
}
