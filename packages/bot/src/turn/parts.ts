import type { TgBotClient } from "@telefect/client"
import type * as Effect from "effect/Effect"
import type { Env } from "../env/env.ts"
import type { Ctx } from "../model/ctx.ts"
import type { SendDefaults } from "../model/defaults.ts"
import type { OutboxCall } from "../model/outbox-call.ts"
import type { Rulebook } from "../model/program.ts"
import type { BotResponse } from "../model/response.ts"
import type { Deliverer } from "../outbox/deliver.ts"
import type { UndeliveredList } from "../outbox/undelivered.ts"
import type { Storage } from "../store/storage.ts"
import type { Priorities } from "./priorities.ts"
import type { TurnScope } from "./scope.ts"
import type { Trails } from "./trails.ts"

/** A feature's say in every turn. The turn knows no feature by name: `run/stages.ts` lists them. */
export interface TurnFeature {
  /** Begins to ready the job, if it concerns this feature. With `false`, no rule sees it. */
  prepareUnsafe?(scope: TurnScope): Effect.Effect<boolean> | undefined
  /** Told of each response as it is carried out. It may change that response's calls in place. */
  onResponse?(response: BotResponse, calls: Array<OutboxCall>, scope: TurnScope): void
  /** Adds what must be saved although the handler's own changes are dropped. */
  onDiscard?(scope: TurnScope): void
}

/** What all the turns of one bot are given. */
export interface TurnParts {
  readonly env: Env
  readonly settings: {
    readonly apology: string | false
    readonly handler_timeout: number
    readonly defaults: SendDefaults | undefined
  }
  readonly program: { readonly rules: Rulebook }
  readonly storage: Storage
  readonly client: TgBotClient
  readonly deliverer: Deliverer
  readonly undelivered: UndeliveredList
  readonly trails: Trails
  readonly priorities: Priorities
  readonly features: ReadonlyArray<TurnFeature>
  readonly ctxOf: (scope: TurnScope) => Ctx
}
