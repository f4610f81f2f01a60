import type { Update } from "@telefect/api"
import type { ApiCall } from "../server/call-log.ts"
import type { ChatEvent } from "./events/chats.ts"
import type { MessageEvent } from "./events/messages.ts"
import type { QueryEvent } from "./events/queries.ts"
import type { ScreenEvent } from "./events/screen.ts"

/** Something that a bot or a user did, or that happened to the emulator itself. Later versions may add types. */
export type EmulatorEvent =
  | ChatEvent
  | MessageEvent
  | QueryEvent
  | ScreenEvent
  | {
      readonly type: "update_made"
      readonly bot_id: number
      readonly update: Omit<Update, "update_id">
      /** Undefined if `allowed_updates` or a cap kept it out of the queue. */
      readonly update_id: number | undefined
    }
  | { readonly type: "call_finished"; readonly call: ApiCall }
  | { readonly type: "reachability_changed"; readonly reachable: boolean }
