import type * as Effect from "effect/Effect"
import type { CallOptions } from "../config.ts"
import type { Method, Params } from "../method.ts"
import type { TelegramError } from "../telegram-error.ts"
import { holdKey, type Place } from "./holds.ts"

/** Whose calls go first when not all can: answers to queries, then these in their order. */
export type Priority = "reply" | "timer" | "broadcast"

/** On whose behalf a call is made. It goes in a call's options, under the key `OWNER`. */
export interface CallOwner {
  /** It is read anew after each wait. */
  readonly priority: Priority
  /** For a broadcast: the messages a second that it may bring the bot to. */
  readonly per_second?: number
  /**
   * Wraps each wait, during which the call is not in flight. `held` is the milliseconds left of a 429 in its chat, if that
   * is the reason. If the result ends early, the call takes its place in line again. If it fails, so does the call.
   */
  during?(wait: Effect.Effect<void>, held: number): Effect.Effect<void, TelegramError>
  /** An attempt is about to be made. */
  admitted?(): void
}

export const OWNER: unique symbol = Symbol("owner")

/** A call's options as the engine gives them. */
export type OwnedOptions = CallOptions & { readonly [OWNER]?: CallOwner | undefined }

/** The retry settings of one call, with every default filled in. */
export interface RetryPolicy {
  readonly attempts: number
  /** Undefined: only a call that is safe to repeat. */
  readonly outcome_unknown: boolean | undefined
  readonly max_flood_wait: number
  /** What it does while sending is paused: waits as long as it takes, waits as long as its attempts would, or goes. */
  readonly in_outage: "outlast" | "wait" | "go"
}

/** How many messages Telegram counts a call as. */
export const costOf = (kind: string, params: Params): number => {
  if (kind !== "send") return kind === "edit" ? 1 : 0
  // Paid media are one message, however many there are.
  const items = params.star_count === undefined ? (params.media ?? params.message_ids) : undefined
  return Array.isArray(items) ? Math.max(1, items.length) : 1
}

const chatOf = ({ chat_id }: Params): string | undefined =>
  typeof chat_id === "number" || typeof chat_id === "string" || typeof chat_id === "bigint" ? `${chat_id}` : undefined

let tickets = 0

/** One call on its way through the sender, over all its attempts. */
export class Call<A = unknown> implements Place {
  readonly method: Method
  readonly params: Params
  readonly policy: RetryPolicy
  readonly owner: CallOwner | undefined
  /** One attempt. */
  readonly run: Effect.Effect<A, TelegramError>
  /** Gives the error to fail with, if the call's body cannot be sent a second time. */
  unrepeatable: ((error: TelegramError) => TelegramError | undefined) | undefined
  readonly chat: string | undefined
  readonly key: string
  readonly ticket: number = tickets++
  readonly cost: number
  /** The rank at which it has passed the gate, while it is in flight. */
  rank: number | undefined
  /** Its failed attempts, and how many of them count against its limit. */
  failures: number = 0
  counted: number = 0
  /** How many times it was sent and then may or may not have taken effect. */
  unknowns: number = 0
  /** The error of its latest attempt. A probe that is made in its place fails with the same. */
  latest: TelegramError | undefined

  constructor(method: Method, params: Params, policy: RetryPolicy, owner: CallOwner | undefined, run: Call<A>["run"]) {
    this.method = method
    this.params = params
    this.policy = policy
    this.owner = owner
    this.run = run
    this.chat = chatOf(params)
    const is_draft = method.kind === "preview" && params.action === undefined
    this.key = this.chat === undefined ? "" : holdKey(this.chat, is_draft ? "send" : method.kind)
    this.cost = costOf(method.kind, params)
  }
}
