import type { OpenClient } from "@telefect/client"
import * as Effect from "effect/Effect"
import { type Broadcasts, broadcastsOf } from "../broadcast/on-demand.ts"
import { keepMenuInSync } from "../commands/keep-in-sync.ts"
import { TurnCtx } from "../ctx/turn-ctx.ts"
import type { Env } from "../env/env.ts"
import type { LiveProgram } from "../env/live-program.ts"
import { fireTimers, timers } from "../events/timers.ts"
import { Inbox } from "../inbox/inbox.ts"
import { Intake } from "../inbox/intake.ts"
import { localPost, type Post } from "../inbox/post.ts"
import { storedButtonData } from "../interactive/stored-data.ts"
import { Albums } from "../jobs/albums.ts"
import { batchMode } from "../jobs/batch.ts"
import { type Router, routerOf } from "../jobs/router.ts"
import { Dispatcher } from "../lane/dispatcher.ts"
import type { Ctx, Me } from "../model/ctx.ts"
import { Deliverer } from "../outbox/deliver.ts"
import { UndeliveredList } from "../outbox/undelivered.ts"
import { type Introduction, introductionOf } from "../source/introduction.ts"
import { PollErrors } from "../source/poll-errors.ts"
import type { Source } from "../source/source.ts"
import { pruneExpired } from "../store/expiry.ts"
import type { Storage } from "../store/storage.ts"
import type { TurnParts } from "../turn/parts.ts"
import { isLive, Priorities } from "../turn/priorities.ts"
import type { TurnScope } from "../turn/scope.ts"
import { Trails } from "../turn/trails.ts"
import type { MakeSource } from "./choose-source.ts"
import type { ClusterNode } from "./cluster.ts"
import { isPolling, type Settings } from "./settings.ts"

/** What the stages stand on, which has to be opened first. */
export interface Ground {
  readonly env: Env
  readonly program: LiveProgram
  readonly storage: Storage
  readonly telegram: OpenClient
  readonly node: ClusterNode | undefined
}

/** The stages of one running bot, in the order of an update's way. */
export interface Stages extends Ground {
  readonly errors: PollErrors
  readonly introduction: Introduction
  readonly source: Source
  readonly intake: Intake
  readonly post: Post
  readonly inbox: Inbox
  readonly router: Router
  readonly dispatcher: Dispatcher
  readonly undelivered: UndeliveredList
  readonly broadcasts: Broadcasts
}

/** Connects the stages, and attaches the features and the cluster at their seams. It starts nothing. */
export const connectStages = (ground: Ground, settings: Settings, makeSource: MakeSource): Stages => {
  const { env, program, storage, telegram, node } = ground
  const { client } = telegram
  const errors = new PollErrors(env)
  const introduction = introductionOf(env.log, client, errors, settings.poll.delete_webhook)
  const deliverer = new Deliverer(storage)
  const undelivered = new UndeliveredList(env, storage)
  const trails = new Trails(env.timer, (job) => dispatcher.trail(job))
  const priorities = new Priorities((job) => dispatcher.behind(job).some(isLive))
  const features = [timers, storedButtonData]
  // No job is queued before the bot is known.
  const ctxOf = (scope: TurnScope): Ctx => new TurnCtx(scope, introduction.me() as Me)
  const turns: TurnParts = {
    env,
    settings,
    program,
    storage,
    client,
    deliverer,
    undelivered,
    trails,
    priorities,
    features,
    ctxOf
  }
  const dispatcher: Dispatcher = new Dispatcher(turns, settings.concurrency)
  const albums = new Albums(dispatcher, env.timer, settings.album_wait)
  const router = routerOf(turns, dispatcher, albums, (job) => node?.adopt(job) ?? job)
  const inbox = new Inbox(env, storage, router, dispatcher)
  const post = node?.post ?? localPost(inbox)
  const bypass = batchMode(env, program, dispatcher)
  const intake = new Intake({ env, storage, dispatcher, jobs: router, post, bypass })
  const make = (): Source => makeSource({ env, client, program, intake, errors, inbox })
  const source = node !== undefined && isPolling(settings) ? node.alone(make) : make()
  const broadcasts = broadcastsOf({ env, settings, storage, client, deliverer })
  return { ...ground, errors, introduction, source, intake, post, inbox, router, dispatcher, undelivered, broadcasts }
}

/** The work that no update causes. It goes on for as long as the bot does, in one process at a time. */
export const dutiesOf = (stages: Stages, settings: Settings): Effect.Effect<never> => {
  const { env, program, storage, post, inbox, telegram, broadcasts } = stages
  return Effect.raceAllFirst([
    settings.sync_commands ? keepMenuInSync(env, telegram.client, program) : Effect.never,
    fireTimers(inbox, post),
    pruneExpired(storage),
    post.duty ?? Effect.never,
    broadcasts.resume
  ])
}
