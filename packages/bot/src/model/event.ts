import type { Chat, User } from "@telefect/api"
import type * as Effect from "effect/Effect"
import type { Destination } from "./destination.ts"
import type { OutboxCall } from "./outbox-call.ts"

/** The payload of a turn that an event causes. `data` is its stored JSON. */
export interface EventUpdate {
  readonly name: string
  readonly data: unknown
  /** Of an event from outside, only the id and the likely type are known. */
  readonly chat: Chat
  /** The user whose turn scheduled it, or for whom it was emitted. */
  readonly from?: User
  readonly sender_chat?: Chat
}

/** An event as it is stored. */
export interface StoredEvent extends EventUpdate {
  readonly to: Destination
  /** The row of its key, which holds this id for as long as it is neither replaced nor cancelled. */
  readonly timer?: { readonly key: string; readonly id: string }
  readonly cron?: { readonly expression: string; readonly time_zone: string }
}

/** A chat's id, or a destination, and perhaps the user whom an event is about. */
export type Recipient = number | (Destination & { readonly user_id?: number | undefined })

/** Which of a chat's timers for an event. */
export interface TimerAddress {
  /** A later timer with the same key replaces this one. A cron timer without a key counts as having the key `""`. */
  readonly key?: string | number | undefined
  /** Default: where the turn's update came from. */
  readonly to?: Recipient | undefined
}

/** A `When` that was checked. */
export type Moment =
  | { readonly after: number }
  | { readonly at: number }
  | { readonly expression: string; readonly time_zone: string }

/** What a response asks of a timer: to be set, or else to be removed. */
export interface TimerRequest {
  readonly name: string
  readonly key: string | number | undefined
  readonly to: Recipient | undefined
  readonly set: { readonly data: Effect.Effect<unknown, unknown>; readonly when: Moment } | undefined
}

/** A call to be made after some milliseconds. */
export interface TimedCall {
  readonly call: OutboxCall
  readonly after: number
}
