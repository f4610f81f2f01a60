import type { Outline } from "@telefect/dialog"
import type { EmulatedTelegram } from "@telefect/emulator"
import type { StateChange } from "@telefect/stage"

/** Something that happened inside a bot. */
export type Sign =
  | { readonly type: "log"; readonly line: string; readonly is_trouble: boolean }
  | { readonly type: "crash"; readonly message: string; readonly origin: string; readonly is_fatal: boolean }
  | { readonly type: "rule"; readonly name: string }
  | { readonly type: "change"; readonly change: StateChange }
  /** No rule took a tap with this data. */
  | { readonly type: "unmatched"; readonly data: string }
  /** The user's step in a flow, or undefined once they have left it. */
  | { readonly type: "place"; readonly place: Place | undefined }

/** A step of a flow. */
export interface Place {
  readonly name: string
  readonly is_dead_end: boolean
}

/** A running bot, for the length of one conversation. */
export interface Visit {
  readonly telegram: EmulatedTelegram
  /** Waits until the bot has done all that it is going to do. A bot that we cannot see into gets time for `hope`. */
  settle(hope?: () => boolean): Promise<void>
  /** What has happened since the last call. */
  signs(): Array<Sign>
  readonly restart: (() => Promise<void>) | undefined
  /** Moves the clock to the next timer. Undefined while none is set. */
  readonly wait: (() => Promise<void>) | undefined
  close(): Promise<void>
}

/** How much of a bot was reached. */
export interface Coverage {
  readonly rules: number
  readonly steps: number
  readonly unreached_rules: ReadonlyArray<string>
  readonly unreached_steps: ReadonlyArray<string>
}

/** A command that a bot is known to have. */
export interface KnownCommand {
  readonly text: string
  readonly usage?: string | undefined
}

/** The bot under check. */
export interface Subject {
  /** Whether its rules and state can be seen. */
  readonly is_transparent: boolean
  readonly can_restart: boolean
  open(): Promise<Visit>
  /** What its code declares. Known once it has been opened. */
  commands(): Array<KnownCommand>
  coverage(): Coverage | undefined
  close(): Promise<void>
}

/** The flows and menus among some, with their sub-flows. */
export const withInner = (outlines: ReadonlyArray<Outline>): Array<Outline> =>
  outlines.flatMap((outline) => [outline, ...withInner(outline.nodes.flatMap(({ inner }) => inner))])

/** The bot has gone, and nothing can bring it back. What was found until then stands. */
export class BotGone extends Error {}
