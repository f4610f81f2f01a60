import type { TelegramError } from "@telefect/client"
import type { Unreached } from "./broadcast.ts"

/** What a refusal says about its chat. */
export const outcomeOf = (error: TelegramError): Unreached["outcome"] => {
  if (error.is("Blocked")) return "blocked"
  if (error.is("Deactivated")) return "deactivated"
  return error.is("ChatNotFound", "UserNotFound", "ChatDeleted", "Kicked", "NotMember") ? "gone" : "failed"
}

/** Whether it is the message that was refused. Even so, one chat may refuse what others take, such as a kind of button. */
export const blamesMessage = (error: TelegramError): boolean =>
  error.is("BadEntities", "TooLong", "EmptyText", "BadEncoding", "BadMarkup", "MissingParameter", "InvalidCall") ||
  error.is("BadFileId", "BadFileUrl", "EmptyFile", "TooLarge", "FileUnreadable") ||
  error.is("MessageNotFound", "CannotForward", "NotFound")

const CLEAR_REFUSALS = 5
const VAGUE_REFUSALS = 50

/** Tells when one call of a message has been refused so often in a row that no chat will take it. */
export class Refusals {
  #clear = 0
  #vague = 0

  accepted(): void {
    this.#clear = this.#vague = 0
  }

  /** Gives `true` once it is time to give up. */
  refused(error: TelegramError): boolean {
    if (blamesMessage(error)) this.#clear++
    else if (error.is("BadRequest", "InterceptorFailed")) this.#vague++
    return this.#clear >= CLEAR_REFUSALS || this.#vague >= VAGUE_REFUSALS
  }
}
