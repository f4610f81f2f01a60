import type { Message } from "@telefect/api"
import type { ApiCall } from "../server/call-log.ts"
import type { CallbackAnswer } from "./callback-queries.ts"

/** Something that a bot did, or that happened to the emulator itself. */
export type EmulatorEvent =
  | {
      readonly type: "message_sent" | "message_edited" | "message_deleted"
      readonly bot_id: number
      readonly message: Message
    }
  | { readonly type: "chat_action"; readonly bot_id: number; readonly chat_id: number; readonly action: string }
  | {
      readonly type: "callback_answered"
      readonly bot_id: number
      readonly id: string
      readonly answer: CallbackAnswer
    }
  | { readonly type: "call_finished"; readonly call: ApiCall }
  | { readonly type: "reachability_changed"; readonly reachable: boolean }
