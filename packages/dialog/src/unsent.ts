import * as Predicate from "effect/Predicate"

const OF_THE_NETWORK = ["OutcomeUnknown", "Unreachable", "Unavailable", "BadResponse", "Flood"]

/** Why a call failed, if that is what an error is about. */
export const refusalOf = (error: unknown): string | undefined =>
  Predicate.isTagged(error, "TelegramError") ? (error as never as { reason: { _tag: string } }).reason._tag : undefined

/**
 * Passes over a send that the network has failed. The bot lists it as undelivered, and what the user did to bring it
 * about must be saved all the same.
 */
export const unlessUnsent = (error: unknown): undefined => {
  if (OF_THE_NETWORK.includes(refusalOf(error)!)) return undefined
  throw error
}
