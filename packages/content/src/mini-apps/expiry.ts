import * as Duration from "effect/Duration"
import * as Option from "effect/Option"
import { refuse } from "./verification-error.ts"

/** How long signed data stays good. */
export interface ExpiryOptions {
  /** Such as `"1 hour"`, or milliseconds. `Infinity` turns expiry off. Default: one day. */
  readonly max_age?: Duration.Input | undefined
  /** The present, as a Date or in milliseconds. Default: the system clock. */
  readonly now?: Date | number | undefined
}

/** How far Telegram's clock may be ahead of ours. */
const CLOCK_TOLERANCE_MS = 60_000

/** Reads the options, and gives the check of an `auth_date`. */
export const expiryCheck = ({ max_age = "1 day", now = Date.now() }: ExpiryOptions): ((auth_date: number) => void) => {
  const max_age_ms = Option.match(Duration.fromInput(max_age), { onNone: () => 0, onSome: Duration.toMillis })
  // Dates are in whole seconds, so a smaller limit is a number of seconds taken for milliseconds.
  if (!(max_age_ms >= 1000)) {
    throw new RangeError('max_age must be a second or more, such as "1 hour" or 3_600_000, or Infinity for no expiry.')
  }
  const now_ms = now instanceof Date ? now.getTime() : now
  if (!Number.isFinite(now_ms)) throw new TypeError("now must be a valid Date or a number of milliseconds.")

  return (auth_date) => {
    const age_ms = now_ms - auth_date * 1000
    const seconds = Math.ceil(Math.abs(age_ms) / 1000)
    if (age_ms < -CLOCK_TOLERANCE_MS) {
      throw refuse(
        { _tag: "FutureDate", auth_date },
        `The data is dated ${seconds} s from now. Check this machine's clock.`
      )
    }
    if (age_ms > max_age_ms) {
      throw refuse(
        { _tag: "Expired", auth_date },
        `The data is ${seconds} s old, and max_age is ${max_age_ms / 1000} s. Have the user start again from Telegram.`
      )
    }
  }
}
