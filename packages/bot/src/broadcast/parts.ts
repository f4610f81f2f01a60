import type { TgBotClient } from "@telefect/client"
import type { Env } from "../env/env.ts"
import type { SendDefaults } from "../model/defaults.ts"
import type { Deliverer } from "../outbox/deliver.ts"
import { PREFIX } from "../store/keys.ts"
import type { Storage } from "../store/storage.ts"

/** What a bot's broadcasts are given. */
export interface BroadcastParts {
  readonly env: Env
  readonly storage: Storage
  readonly client: TgBotClient
  readonly deliverer: Deliverer
  readonly settings: {
    readonly defaults: SendDefaults | undefined
    readonly shutdown_timeout: number
  }
}

/** The rows of the broadcasts that have work left. */
export const UNFINISHED: string = `${PREFIX.broadcast}w:`
