import type * as Duration from "effect/Duration"

/** How a test waits for its bots: on a virtual clock, or on the real one. */
export interface Pace {
  /** Lets the bots react to what a user has just done. */
  react(): Promise<void>
  /** Waits for a condition, and tells whether it came true. With no limit, for as long as a bot may still bring it about. */
  until(condition: () => boolean, within?: Duration.Input): Promise<boolean>
  /** Says for how long `until` waited, and anything else that may explain why in vain. */
  excuse(within?: Duration.Input): string
}
