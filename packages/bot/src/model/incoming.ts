import { type Message, type Update, UPDATE_REQUIRED_FIELDS, type UpdateKind, type User } from "@telefect/api"
import * as Predicate from "effect/Predicate"
import { type Destination, destinationOf, type Located } from "./destination.ts"
import type { StoredEvent } from "./event.ts"

/** What a turn can be about. */
export type TurnKind = UpdateKind | "event"

/** An update or an event, read far enough to queue it and to answer it. */
export interface Incoming {
  readonly update: Update
  readonly kind: TurnKind
  readonly payload: unknown
  /** Updates with the same lane run one at a time, in order. */
  readonly lane: string
  /** Someone is watching a spinner, and Telegram allows seconds, so it never waits behind messages. */
  readonly express: boolean
  readonly destination: Destination | undefined
  /** A required field that it lacks. An older Bot API server leaves out newer fields, so it is handled anyway. */
  readonly missing: string | undefined
  /** All the items, if it stands for a whole album. */
  readonly album?: ReadonlyArray<Message>
  readonly event?: StoredEvent
}

/** Why an update cannot be given to any rule. */
export interface Unreadable {
  readonly problem: string
}

type Payload = Readonly<Record<string, unknown>>

const EXPRESS: ReadonlySet<string> = new Set<UpdateKind>(["inline_query", "shipping_query", "pre_checkout_query"])

const isLocated = (value: unknown): value is Located =>
  Predicate.isObject(value) && Predicate.isObject(value.chat) && typeof value.chat.id === "number"

/** The lane of a chat. A business chat is not the bot's own chat of the same id. */
export const laneAt = ({ chat_id, business_connection_id }: Destination): string =>
  business_connection_id === undefined ? `${chat_id}` : `business:${business_connection_id}:${chat_id}`

const laneOf = (kind: UpdateKind, payload: Payload, place: Destination | undefined): string => {
  if (place !== undefined) return kind === "guest_message" ? `guest:${place.chat_id}` : laneAt(place)
  const user = (payload.from ?? payload.user ?? payload.voter_chat) as User | undefined
  if (user?.id === undefined) return `${kind}:${String(payload.id)}`
  // A user's id is also the id of their private chat, so the two share a lane.
  return EXPRESS.has(kind) ? `${kind}:${user.id}` : `${user.id}`
}

const readPayload = (update: Update, kind: UpdateKind, payload: unknown): Incoming | Unreadable => {
  if (!Predicate.isObject(payload)) return { problem: `its ${kind} is not an object` }
  const source = kind === "callback_query" ? payload.message : payload
  const place = isLocated(source) ? destinationOf(source) : undefined
  if (place === undefined && UPDATE_REQUIRED_FIELDS[kind].includes("chat"))
    return { problem: `its ${kind} lacks the required field chat.id` }
  return {
    update,
    kind,
    payload,
    lane: laneOf(kind, payload, place),
    express: EXPRESS.has(kind),
    // The bot is not in a guest chat: it answers there with answer_guest_query.
    destination: kind === "guest_message" ? undefined : place,
    missing: UPDATE_REQUIRED_FIELDS[kind].find((field) => payload[field] == null)
  }
}

/** Reads an update as it came over the wire, trusting nothing but its `update_id`. */
export const readUpdate = (update: Update): Incoming | Unreadable => {
  let unknown: string | undefined
  for (const key in update) {
    if (key === "update_id") continue
    if (Object.hasOwn(UPDATE_REQUIRED_FIELDS, key)) {
      try {
        return readPayload(update, key as UpdateKind, update[key as UpdateKind])
      } catch {
        // Such as an id that is an object with no way to print. Throwing would stop the bot at every redelivery.
        return { problem: `its ${key} has a field of the wrong type` }
      }
    }
    unknown ??= key
  }
  if (unknown === undefined) return { problem: "it carries nothing" }
  return { problem: `its kind, ${JSON.stringify(unknown.slice(0, 60))}, is newer than this version of Telefect` }
}

/** What a log line calls it: `update 7`. */
export const subjectOf = ({ update: { update_id }, event }: Incoming): string =>
  event === undefined ? (update_id === 0 ? "an event" : `update ${update_id}`) : `the event "${event.name}"`
