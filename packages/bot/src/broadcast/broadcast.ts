import type { MessageEntity } from "@telefect/api"
import type { TelegramErrorReason } from "@telefect/client"
import type { Destination } from "../model/destination.ts"
import type { BotResponse } from "../model/response.ts"

type Part = string | { readonly text: string; readonly entities?: ReadonlyArray<MessageEntity> } | BotResponse

/** What to send, and to whom. */
export interface BroadcastOptions {
  /** A broadcast with an id that is already known is not started: the known one is given. Default: a random one. */
  readonly id?: string | number | undefined
  /** Chat ids or destinations, of any number. They are read once, before anything is sent. */
  readonly to: Iterable<number | Destination> | AsyncIterable<number | Destination>
  /** A text, a formatted text, a response that sends, copies or forwards, or a list of those. */
  readonly message: Part | ReadonlyArray<Part>
  /** Messages a second: up to 30, or 1000 with `allow_paid_broadcast`. Default: 25. */
  readonly per_second?: number | undefined
}

/** How far a broadcast has come. The counts are of recipients, and add up to `total`. */
export interface BroadcastProgress {
  /** `"stopped"`: the bot stopped first. With a store, it goes on when the bot starts again. */
  readonly status: "running" | "done" | "cancelled" | "failed" | "stopped"
  readonly total: number
  readonly pending: number
  readonly sent: number
  readonly blocked: number
  readonly deactivated: number
  /** The chat does not exist, or the bot is not in it. */
  readonly gone: number
  readonly failed: number
  /** In milliseconds since 1970. */
  readonly started_at: number
  /** Why the status is `"failed"`. */
  readonly error: string | undefined
}

/** A recipient who did not get the whole message. */
export interface Unreached {
  /** As the list had it. */
  readonly to: Destination
  readonly outcome: "blocked" | "deactivated" | "gone" | "failed"
  readonly reason: TelegramErrorReason["_tag"]
  /** Telegram's own words. */
  readonly description: string
}

/** A broadcast that was started. */
export interface Broadcast {
  readonly id: string
  progress(): BroadcastProgress
  /** Tells of the progress every five seconds while it changes, and at the end. Calls never overlap. */
  onProgress(listener: (progress: BroadcastProgress) => unknown): void
  /** Resolves once the status is no longer `"running"`. It never rejects. */
  readonly done: Promise<BroadcastProgress>
  /** Ends it for good. Resolves once the sends in flight are counted. */
  cancel(): Promise<BroadcastProgress>
  /** Those it has not reached so far, in the order of the list. Each is kept for 30 days. */
  unreached(): AsyncIterable<Unreached>
}

/** A running bot's broadcasts. */
export interface Broadcasting {
  /**
   * Sends a message to many chats, within Telegram's limits. Resolves once the broadcast is saved, so a handler can
   * await it. If it rejects, nothing was sent.
   *
   * ```ts
   * const news = await running.broadcast({ id: "launch", to: subscribers, message: "We are open" })
   * const { sent, blocked } = await news.done
   * ```
   */
  broadcast(options: BroadcastOptions): Promise<Broadcast>
  /** Those that are running, or ended within 30 days. */
  readonly broadcasts: {
    get(id: string | number): Promise<Broadcast | undefined>
    /** Oldest first. */
    list(): Promise<Array<Broadcast>>
  }
}
