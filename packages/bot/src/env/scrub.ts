import { messageOf, type Redact } from "@telefect/client"
import * as Cause from "effect/Cause"

/** What somebody else's code failed with, fit to log. */
export interface Scrubbed {
  readonly message: string
  /** The error itself, unless printing it would show a secret. */
  readonly error: unknown
}

/** Takes the token and the passwords in URLs out of a failure: a queue's or a database's driver may quote its address. */
export const scrub = (redact: Redact, cause: Cause.Cause<unknown>): Scrubbed => {
  const clean = (text: string): string =>
    redact(text).replace(/(:\/\/[^\s/:]{0,256}:)[^\s/]{1,1024}@/g, "$1<password>@")
  const error = Cause.squash(cause)
  const printed = Cause.pretty(cause)
  return {
    message: clean(messageOf(error)).replace(/\.$/, ""),
    error: clean(printed) === printed ? error : new Error(clean(printed))
  }
}
