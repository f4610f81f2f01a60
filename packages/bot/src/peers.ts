import type * as Effect from "effect/Effect"
import type { BotError } from "./bot-error.ts"
import type { Decision } from "./commit.ts"
import type { Incoming } from "./incoming.ts"
import type { BotHealth, BotInstance } from "./instance.ts"
import type { Runtime } from "./runtime.ts"
import type { Source, Surroundings } from "./source/source.ts"
import type { InboxRow } from "./store/inbox-row.ts"
import type { Arrival } from "./store/inbox.ts"
import type { OpenStore } from "./store/open.ts"
import type { Store, StoreEntry } from "./store/store.ts"

/** All that a bot does differently when it is one node of a cluster. A bot on its own has none. */
export interface Peers {
  /** In place of claiming the store. */
  open(runtime: Runtime): Effect.Effect<OpenStore, BotError>
  /** Becomes a member, so that lanes may come to this node. */
  join(parts: Surroundings): Effect.Effect<void, BotError>
  /** Makes a source of which only one node may run any. */
  alone(make: () => Source): Source
  /** Works until it is interrupted, which begins the hand-over. `duties` run on one node at a time. */
  run(duties: Effect.Effect<unknown, BotError>): Effect.Effect<never>
  /** Waits for the hand-over to end. */
  leave(): Effect.Effect<void>

  owns(lane: string): boolean
  /** What to wait for before acting, if this node has been out of touch for so long that its lanes may be another's. */
  assure(): Effect.Effect<void> | undefined
  /** Saves updates for the owners of their lanes, unless any node has had them before. */
  receive(arrivals: ReadonlyArray<Arrival>, onSaved: () => void): void
  /** Saves anything else for the owners of its lanes, along with other writes. */
  post(arrivals: ReadonlyArray<Arrival>, also: ReadonlyArray<StoreEntry>): Effect.Effect<void>
  /** Runs a turn here, while the lane's owner keeps the lane still for it. */
  borrow(lane: string, run: (row: InboxRow) => Effect.Effect<void, unknown>): Effect.Effect<void, unknown>
  /** The owner's side of `borrow`, if that is what an event is. */
  lend(incoming: Incoming): Effect.Effect<Decision> | undefined
  /** Telegram has asked for a pause in one chat. */
  flooded(chat: string, millis: number): void
  health(): BotHealth["cluster"]
}

/** Starts the bot once, with the rules that it has by then. */
export type Life = (peers: Peers) => Effect.Effect<BotInstance<unknown>, unknown>

/** A store whose bots are nodes of a cluster. */
export interface SharedStore extends Store {
  /** Runs a bot as a node, through as many lives as it takes. `release` lets go of the user's services at the end. */
  readonly "~cluster": (
    life: Life,
    is_effect: boolean,
    release: Effect.Effect<void>
  ) => Effect.Effect<BotInstance<unknown>, unknown>
}
