import type { Contender } from "../contenders.ts"

/** A message from a user, and the one reply that it must get. */
export interface Exchange {
  readonly chat_id: number
  readonly text: string
  readonly reply: string
  /** The callback data of the reply's keyboard, with spaces between. */
  readonly buttons?: string
}

/** A load. Each contender's bot for it is `bots/<name>/<contender's id>.ts`. */
export interface Scenario {
  readonly name: string
  /** The exchange with this number. No two may have the same reply. */
  exchange(index: number): Exchange
  readonly contenders: ReadonlyArray<Contender>
}
