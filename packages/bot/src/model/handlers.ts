import type { Update, UpdateKind, UpdatePayload } from "@telefect/api"
import type { Ctx } from "./ctx.ts"
import type { EventUpdate } from "./event.ts"
import type { AnyMiddleware } from "./middleware.ts"
import type { Eventually, Needs, Provided, Reply, Rule } from "./rule.ts"

/** What an `on_<kind>` key takes: a list of rules, one rule, or a function of the payload. */
export type KindHandler<Payload, R = never> =
  | ReadonlyArray<Rule<Payload, R>>
  | Rule<Payload, R>
  | ((update: Payload, ctx: Ctx) => Eventually<Reply, R | Provided>)

/** Decides from a raw update whether any middleware or rule sees it. */
export type UpdateFilter<R = never> = (update: Update) => Eventually<boolean | undefined, R | Provided>

/** A part of a bot: a chain, a button with its rule, a flow, or a plugin of your own. */
export interface Module<out R = never> extends Needs<R> {
  readonly handlers: Handlers<R>
}

/** What a bot can `use`. */
export type Usable<R = never> = AnyMiddleware<R> | Module<R> | Handlers<R>

/** A bot's rules, under one key for each kind of update: `on_message`, `on_callback_query` and so on. */
export type Handlers<R = never> = {
  readonly [Kind in UpdateKind as `on_${Kind}`]?: KindHandler<UpdatePayload<Kind>, R> | undefined
} & {
  /** The rules for events and timers: `[Reminder.rule(handler)]`. */
  readonly on_event?: KindHandler<EventUpdate, R> | undefined
  /** For a module: it comes before the names of its rules, and is its key in `ctx.modules`. No two may share one. */
  readonly name?: string | undefined
  /** A matcher that an update or an event must pass for any of these rules to be tried. */
  readonly guard?: Rule<unknown, R>["match"]
  /** Middleware, and modules, whose rules come before those under the `on_` keys. */
  readonly use?: ReadonlyArray<Usable<R>> | undefined
  readonly filter?: UpdateFilter<R> | ReadonlyArray<UpdateFilter<R>> | undefined
}

/** Makes any key of `Given` that `Known` lacks a compile error, which inference alone would let through. */
export type NoOtherKeys<Given, Known extends PropertyKey> = { readonly [K in Exclude<keyof Given, Known>]: never }
