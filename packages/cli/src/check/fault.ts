import type { ApiCall } from "@telefect/emulator"
import { shapeOf } from "./step.ts"

/** What can be wrong with a bot. */
export type FaultKind = "crash" | "refused_call" | "unanswered_tap" | "dead_end" | "unguarded_command"

/** Something that went wrong. Two with the same key are one fault, seen twice. */
export interface Fault {
  readonly kind: FaultKind
  readonly key: string
  readonly message: string
}

/** A fault that is told from others of its kind by `identity`. */
export const fault = (kind: FaultKind, identity: string, message: string): Fault => ({
  kind,
  key: `${kind} ${shapeOf(identity)}`,
  message
})

/** The chat already is as the bot wants it. */
const HARMLESS = /not modified|NOT_MODIFIED|message to delete not found/i

/** Telegram may know a chat, a file or a URL that the emulator cannot. */
const UNKNOWABLE = /chat not found|HTTP URL|wrong (remote )?file|invalid file_id|WEBPAGE_|emulator|not modelled/i

/** What a refusal says about the bot. */
export const weigh = (error: string): "harmless" | "unknowable" | "fault" =>
  HARMLESS.test(error) ? "harmless" : UNKNOWABLE.test(error) ? "unknowable" : "fault"

/** The fault of a call that Telegram refused. Which character broke the markup makes no other fault. */
export const refusal = ({ method, error = "" }: ApiCall, where: string): Fault =>
  fault(
    "refused_call",
    `${method} ${error.replace(/(can't parse entities).*/is, "$1")} ${where}`,
    `${method} is refused: ${error}`
  )

const MODERATION = /^((un)?banChat|restrictChatMember|promoteChatMember|setChat(Permissions|Title|Description))/

/** Whether a call that worked used an administrator's powers on somebody other than this user. */
export const moderates = ({ method, params, status }: ApiCall, user_id: number): boolean =>
  status === 200 && MODERATION.test(method) && params.user_id !== user_id
