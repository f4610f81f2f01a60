import { plainReason } from "../reason.ts"
import { messageOf, TelegramError } from "../telegram-error.ts"
import type { Redact } from "../token.ts"

/** Something is wrong with a file, on this side. Trying again would not help. */
export class FileFault extends Error {
  readonly tag: "TooLarge" | "FileUnreadable" | "FileUnwritable"
  readonly advice: string | undefined

  constructor(tag: FileFault["tag"], description: string, advice?: string) {
    super(description)
    this.tag = tag
    this.advice = advice
  }

  /** The error that the caller gets. */
  toError(method: string, redact: Redact): TelegramError {
    return new TelegramError({ method, reason: plainReason(this.tag), description: redact(this.message) }, this.advice)
  }
}

/** The fault behind whatever was thrown while a file was read. */
export const unreadable = (file_name: string, thrown: unknown): FileFault =>
  thrown instanceof FileFault
    ? thrown
    : new FileFault("FileUnreadable", `The file ${JSON.stringify(file_name)} could not be read: ${messageOf(thrown)}`)
