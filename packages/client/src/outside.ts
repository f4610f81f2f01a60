import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import { Transport } from "./transport/transport.ts"

/** Runs a wait for the real world, such as the disk. */
export type Outside = <A, E>(wait: Effect.Effect<A, E>) => Effect.Effect<A, E>

/** The transport of a simulation, which must know of such waits, or its clock would run on to every deadline. */
export interface SimulatedTransport extends Transport {
  readonly outside: Outside
}

/** The `Outside` of the simulation that this context belongs to, if it does. */
export const outsideOf = (context: Context.Context<never>): Outside =>
  (Context.getOrUndefined(context, Transport) as Partial<SimulatedTransport> | undefined)?.outside ?? ((wait) => wait)
