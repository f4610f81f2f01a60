import type * as Effect from "effect/Effect"
import type { BotInstance } from "./instance.ts"

/** A bot that a program is about to start. */
export interface Launch {
  /** As the program gave it, unchecked. With a chain, it holds settings only. */
  readonly config: Readonly<Record<string, unknown>>
  /** The chain's rules, if it is one. */
  readonly handlers: Readonly<Record<string, unknown>> | undefined
  /** Starts it with this configuration instead. It may be run more than once. */
  start(config: Readonly<Record<string, unknown>>): Effect.Effect<BotInstance<unknown>, unknown>
}

type Catcher = (launch: Launch) => Effect.Effect<BotInstance<unknown>, unknown>

/**
 * For a tool that runs somebody's program as it is written, but on an emulator. While `launch` is set, it gets every
 * `run`, `runTgChatBot`, `launchBot` and bot Layer, and gives the instance that the program is to see.
 * `webhook` likewise gets the bot of every webhook handler, which then takes no requests.
 */
export const host: { launch: Catcher | undefined; webhook: Catcher | undefined } = {
  launch: undefined,
  webhook: undefined
}
