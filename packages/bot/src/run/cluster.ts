import type { CallSender } from "@telefect/client"
import type * as Effect from "effect/Effect"
import type { Env } from "../env/env.ts"
import type { Inbox } from "../inbox/inbox.ts"
import type { Post } from "../inbox/post.ts"
import type { Dispatcher } from "../lane/dispatcher.ts"
import type { BotError } from "../model/bot-error.ts"
import type { Source } from "../source/source.ts"
import type { Storage } from "../store/storage.ts"
import type { Store } from "../store/store.ts"
import type { Job } from "../turn/job.ts"
import type { BotHealth, BotInstance } from "./instance.ts"

/** All that a bot does differently as one node of a cluster. The stages get its parts, and never the whole. */
export interface ClusterNode {
  /** Its lease says which lanes are this node's, and its locks hold across nodes. */
  readonly storage: Storage
  readonly post: Post
  /** Swaps a job that is the cluster's own, such as the loan of a lane, for one that does its work. */
  adopt(job: Job): Job
  /** Becomes a member, so that lanes may come to this node. */
  join(inbox: Inbox, dispatcher: Dispatcher): Effect.Effect<void, BotError>
  /** Makes a source of which only one node may run any. */
  alone(make: () => Source): Source
  /** Works until it is interrupted, which begins the hand-over. `duties` run on one node at a time. */
  run(duties: Effect.Effect<unknown, BotError>): Effect.Effect<never>
  health(): BotHealth["cluster"]
}

/** Enters a node in its cluster's store, in place of claiming that store. */
export type OpenNode = (env: Env, sender: CallSender, shutdown_timeout: number) => Effect.Effect<ClusterNode, BotError>

/** A store whose bots are nodes of a cluster. */
export interface SharedStore extends Store {
  /**
   * Runs a bot as a node. `start` starts its engine, with the rules that it has by then, and may be run as often as it
   * takes. `release` lets go of the user's services at the end.
   */
  readonly "~cluster": <E>(
    start: (open: OpenNode) => Effect.Effect<BotInstance<unknown>, E>,
    is_effect: boolean,
    release: Effect.Effect<void>
  ) => Effect.Effect<BotInstance<unknown>, E>
}
