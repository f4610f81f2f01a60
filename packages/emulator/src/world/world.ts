import type { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import type { BotState } from "./bot.ts"
import type { BusinessState } from "./business.ts"
import type { CallbackQueryState } from "./callback-queries.ts"
import type { ChatState } from "./chat.ts"
import type { EmulatorEvent } from "./events.ts"
import type { FileLink, StoredFile } from "./files.ts"
import type { EmulatorOptions } from "./options.ts"
import type { Person } from "./person.ts"
import { type Random, seededRandom } from "./random.ts"

/** All that Telegram knows. Bots change it through `methods/`, and users through `actors/`. */
export class World {
  readonly bots: Map<number, BotState> = new Map()
  readonly people: Map<number, Person> = new Map()
  /** The chats with negative ids. A private chat belongs to its person, or to a business connection. */
  readonly groups: Map<number, ChatState> = new Map()
  readonly business_connections: Map<string, BusinessState> = new Map()
  readonly callback_queries: Map<string, CallbackQueryState> = new Map()
  readonly files: Map<string, StoredFile> = new Map()
  /** By the bot's id and the `file_path`. */
  readonly file_links: Map<string, FileLink> = new Map()
  /** All of the web that this Telegram can reach, by URL. */
  readonly web: Map<string, Uint8Array> = new Map()
  readonly listeners: Set<(event: EmulatorEvent) => void> = new Set()
  readonly options: EmulatorOptions
  readonly random: Random
  readonly #clock: Clock
  readonly #counters = new Map<string, number>()

  constructor(clock: Clock, options: EmulatorOptions) {
    this.options = options
    this.#clock = clock
    this.random = seededRandom(options.seed ?? 0)
  }

  /** In milliseconds. */
  now(): number {
    return this.#clock.currentTimeMillisUnsafe()
  }

  /** In seconds. Never 0, where a test clock starts, because that date marks a message as inaccessible. */
  date(): number {
    return Math.max(1, Math.floor(this.now() / 1000))
  }

  sleep(millis: number): Effect.Effect<void> {
    return this.#clock.sleep(Duration.millis(millis))
  }

  /** Counts from 1, separately for each name. */
  next(counter: string): number {
    const value = (this.#counters.get(counter) ?? 0) + 1
    this.#counters.set(counter, value)
    return value
  }

  emit(event: EmulatorEvent): void {
    for (const listener of this.listeners) listener(event)
  }
}
