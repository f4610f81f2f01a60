import type { Update } from "@telefect/api"
import type { ApiCall, TelegramError } from "@telefect/client"
import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type { Incoming } from "../model/incoming.ts"
import type { Rulebook } from "../model/program.ts"
import type { Work } from "../model/work.ts"

/** The inside of a running bot, as far as a test kit needs it. */
export interface Engine {
  readonly bot_id: number
  /** Whether no update is queued or running. */
  readonly isIdle: () => boolean
  /** The turns and batches that are running. */
  readonly running: () => ReadonlyArray<Work>
  /** The rules that are in force. */
  readonly rules: () => Rulebook
  /** Whether it makes no difference to the bot how many empty polls it sees. */
  readonly ignoresEmptyPolls: boolean
  /** Ends the bot as if its process had died: nothing more is started, finished or confirmed. */
  readonly crash: () => void
}

/** Follows one turn. */
export interface TurnObserver {
  /** A rule's `match` has given its verdict. */
  tried(rule: string, matched: boolean): void
  /** The rules are done, and these calls and writes are to be made. */
  decided(
    outbox: ReadonlyArray<ApiCall>,
    writes: ReadonlyArray<readonly [key: string, value: string | undefined]>
  ): void
  failed(error: unknown): void
  /** It has read a row. */
  read?(key: string, value: string | undefined): void
  /** Wraps each call that it makes, with its retries. */
  call?<A>(call: ApiCall, effect: Effect.Effect<A, TelegramError>): Effect.Effect<A, TelegramError>
  /** Its calls are made too. */
  ended?(): void
}

/** Follows a bot from inside. A bot with none pays nothing for it. */
export interface Observer {
  started(engine: Engine): void
  received(updates: ReadonlyArray<Update>): void
  /** The bot waits for the real world, as for its store. */
  waitsFor(promise: PromiseLike<unknown>): void
  /** Wraps everything that a turn or a batch does. */
  around<A>(work: Work, effect: Effect.Effect<A>): Effect.Effect<A>
  turn(incoming: Incoming): TurnObserver
}

/** The observer of the bots that are launched in this context. */
export const Observer: Context.Reference<Observer | undefined> = Context.Reference<Observer | undefined>(
  "telefect/Observer",
  { defaultValue: () => undefined }
)
