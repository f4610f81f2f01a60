import type { MethodName, MethodResult } from "@telefect/api"
import type * as Effect from "effect/Effect"
import type { Success } from "../wire/envelope.ts"
import type { Params } from "../wire/params.ts"
import type { Refusal } from "../wire/refusal.ts"
import type { BotState, World } from "../world/world.ts"

/** One call by a bot whose token has been checked. */
export interface Call {
  readonly world: World
  readonly bot: BotState
  readonly method: string
  readonly params: Params
}

/** Returns the result or throws a `Refusal`. Only a method that has to wait returns an Effect. */
export type Method<Result> = (call: Call) => Result | Success | Effect.Effect<Success | Refusal>

/** Methods that belong together, each held to its documented result. */
export type MethodFamily = { readonly [Name in MethodName]?: Method<MethodResult<Name>> }
