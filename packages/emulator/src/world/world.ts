import type { Chat, Message, User } from "@telefect/api"
import type { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import type { AllowedUpdates } from "../updates/allowed.ts"
import type { Poller } from "../updates/poller.ts"
import type { UpdateQueue } from "../updates/queue.ts"
import type { EmulatorEvent } from "./events.ts"
import type { CallbackAnswer } from "./events/queries.ts"
import type { WiredOptions } from "./options.ts"
import { type Random, seededRandom } from "./random.ts"
import type { BusinessRight, Permission, Standing } from "./rights.ts"
import type { FileLink, StoredFile } from "./stored-file.ts"

/** A bot's account. */
export interface Bot {
  readonly token: string
  /** What getMe answers. */
  readonly me: User
}

export interface Webhook {
  readonly url: string
  readonly secret_token: string
  readonly max_connections: number
}

export interface BotState extends Bot {
  readonly world: World
  /** The bot as messages show it, without the fields that only getMe has. */
  readonly user: User
  readonly queue: UpdateQueue
  readonly poller: Poller
  allowed_updates: AllowedUpdates
  revoked: boolean
  webhook: Webhook | undefined
  webhook_set_at: number
}

export interface StoredMessage {
  /** Replaced on an edit and never changed in place, so a message that a test holds stays as it was. */
  message: Message
  /** The bot that sent it, if one did. */
  readonly bot: BotState | undefined
  /** The user who wrote it, whom `from` does not show for a channel post or an anonymous administrator. */
  author_id?: number
  /** Orders messages across chats. */
  readonly sequence: number
}

/** `left` is also a user who never started the bot, and `kicked` is one who blocked it. */
export type BotStatus = "member" | "left" | "kicked"

export interface ChatState {
  readonly world: World
  /** Replaced when the title changes, so that older messages keep the old one. */
  info: Chat
  readonly business_connection_id: string | undefined
  /** The bots that know of the chat. In a group or a channel it follows `members`, which tells a ban from a leaving. */
  readonly bots: Map<BotState, BotStatus>
  /** Users and bots by their ids. Read it with `standingOf`, and change it with `setStanding`. */
  readonly members: Map<number, Standing>
  owner_id: number | undefined
  /** What ordinary members may do. */
  permissions: ReadonlySet<Permission>
  /** A channel's discussion group, or that group's channel. */
  linked_chat: ChatState | undefined
  sign_messages: boolean
  join_by_request: boolean
  /** The bot that spoke last, which gets the commands that name no bot. */
  last_bot: BotState | undefined
  readonly messages: Map<number, StoredMessage>
  /** The message that opened each topic. Its id is the topic's. */
  readonly topics: Map<number, Message>
  /** The users who have written to a channel's direct messages. Each has a topic with the user's own id. */
  readonly direct_topics: Set<number>
  last_message_id: number
  migrated_to: number | undefined
}

export interface Person {
  readonly user: User
  /** Whether bots may write first. */
  readonly started: boolean
  readonly private_chats: Map<BotState, ChatState>
  /** Every chat that they can see. */
  readonly chats: Set<ChatState>
  deactivated: boolean
}

/** A bot's leave to answer for a user's account. */
export interface BusinessState {
  readonly id: string
  readonly bot: BotState
  readonly owner: Person
  readonly date: number
  /** By the customer's id. These share that id with the customer's own chat with the bot, and nothing else. */
  readonly chats: Map<number, ChatState>
  /** When each customer last wrote, by their id. */
  readonly last_heard: Map<number, number>
  /** The last message that the bot marked as read, by the customer's id. */
  readonly read_up_to: Map<number, number>
  rights: ReadonlySet<BusinessRight>
  is_enabled: boolean
}

export interface CallbackQueryState {
  readonly bot: BotState
  readonly expires_at: number
  answer: CallbackAnswer | undefined
}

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
  readonly options: WiredOptions
  readonly random: Random
  readonly #clock: Clock
  readonly #counters = new Map<string, number>()

  constructor(clock: Clock, options: WiredOptions) {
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
