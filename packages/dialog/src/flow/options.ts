import type { CallbackQuery, Message } from "@telefect/api"
import type { AnySchema, BotResponse, Ctx, Eventually, Handlers, Reply, Text } from "@telefect/bot"
import type * as Duration from "effect/Duration"

/** For each step, the steps that it may go to. The first step is where the flow begins. */
export type Graph<Name extends string = string> = Readonly<Record<Name, ReadonlyArray<Name>>>

/** `"cancelled"` by the user or a step, `"left"` through `leave`, or `"replaced"` by another flow. */
export type CancelReason = "cancelled" | "timeout" | "left" | "replaced"

/** A prompt or a hook. It gives what a handler does, or a text to send. */
export type Hook<Data, More = unknown> = (
  input: { readonly data: Readonly<Data>; readonly ctx: Ctx } & More
) => Eventually<Reply | Text, unknown>

/** A flow as the store has it. `data` is JSON. */
export interface SavedFlow {
  readonly flow: string
  readonly version: number
  readonly step: string
  readonly data: unknown
}

/** What becomes of a message or a tap that no rule of the step takes. Commands and service messages always pass. */
export type Otherwise<Data> = "pass" | "drop" | "retry" | Hook<Data, { readonly update: Message | CallbackQuery }>

type Rules = Omit<Handlers<unknown>, "name" | "guard" | "filter">

/** A step: what it asks, and the rules that apply while it waits. */
export interface StepRules<Data> extends Rules {
  /** Sent when the step is entered or retried. It may return a move, to go on without waiting. */
  readonly prompt?: Text | Hook<Data> | undefined
  /** Counts from entering the step. A retry does not restart it. */
  readonly timeout?: Duration.Input | undefined
  /** Default: cancels the flow. */
  readonly on_timeout?: Hook<Data> | undefined
  /** Default: the flow's. */
  readonly otherwise?: Otherwise<Data> | undefined
  /** Lets every rule of the step see commands. By default only those made with `command` do. */
  readonly commands?: boolean | undefined
}

/** A flow apart from its steps. Its own rules, and its middleware in `use`, apply at every step. */
export interface FlowOptions<Args extends ReadonlyArray<unknown>, Data, Name extends string, Result> extends Rules {
  /** Makes the flow's data from the arguments of `ctx.enter`. Default: an empty object. */
  readonly data?: ((...args: Args) => Data) | undefined
  /** Lets the data hold more than plain JSON, as a session's schema does. */
  readonly schema?: AnySchema<Data> | undefined
  /** What the flow comes to, for `on_complete` and for a flow that runs it. Default: its data. */
  readonly result?: ((data: Data) => Result) | undefined
  /** Default: `"user_in_chat"`. With `"chat"`, anybody there may answer. */
  readonly scope?: "user_in_chat" | "chat" | undefined
  /** It runs beside other flows: it replaces none, and none replaces it. */
  readonly parallel?: boolean | undefined
  /** Cancels the flow this long after it was entered. */
  readonly timeout?: Duration.Input | undefined
  /** Default: `"pass"`. */
  readonly otherwise?: Otherwise<NoInfer<Data>> | undefined
  /** Default: `"/cancel"`. */
  readonly cancel_command?: string | ReadonlyArray<string> | false | undefined
  /** Raise it when the data's shape changes. Default: 1. */
  readonly version?: number | undefined
  /** The names that it had before. */
  readonly formerly?: ReadonlyArray<string> | undefined
  /** Brings up to date what was saved under an earlier name or version, or at a step that is gone. Nothing gives it up. */
  readonly migrate?:
    | ((saved: SavedFlow) => { readonly step: NoInfer<Name>; readonly data: unknown } | undefined)
    | undefined
  readonly on_complete?: Hook<NoInfer<Data>, { readonly result: NoInfer<Result> }> | undefined
  /** Default: a short notice, if the reason is `"cancelled"` or `"timeout"`. */
  readonly on_cancel?: Hook<NoInfer<Data>, { readonly reason: CancelReason; readonly step: NoInfer<Name> }> | undefined
  /** Called however the flow ends, before `on_complete` or `on_cancel`. */
  readonly on_exit?: Hook<NoInfer<Data>> | undefined
  /** Called before each step's prompt. */
  readonly on_step?:
    | Hook<NoInfer<Data>, { readonly from: NoInfer<Name> | undefined; readonly to: NoInfer<Name> }>
    | undefined
  /** Takes the error of one of the flow's handlers. The flow is back where that handler found it. */
  readonly on_failure?:
    | Hook<
        NoInfer<Data>,
        { readonly error: unknown; readonly step: NoInfer<Name>; retry(): BotResponse; cancel(): BotResponse }
      >
    | undefined
}
