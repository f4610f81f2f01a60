import type { ClientSettings } from "@telefect/client"
import type { Env } from "../env/env.ts"
import type { SendDefaults } from "../model/defaults.ts"
import type { Deliverer } from "../outbox/deliver.ts"
import type { CallSender } from "../outbox/sender.ts"
import { PREFIX } from "../store/keys.ts"
import type { Storage } from "../store/storage.ts"

/** What a bot's broadcasts are given. */
export interface BroadcastParts {
  readonly env: Env
  readonly storage: Storage
  readonly sender: CallSender
  readonly deliverer: Deliverer
  readonly settings: Pick<ClientSettings, "retry"> & {
    readonly defaults: SendDefaults | undefined
    readonly shutdown_timeout: number
  }
}

/** The rows of the broadcasts that have work left. */
export const UNFINISHED: string = `${PREFIX.broadcast}w:`
