import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { WireRequest } from "../wire/http.ts"
import type { BotState, Webhook, World } from "../world/world.ts"
import { Backlog, type Line } from "./backlog.ts"
import { Connections } from "./connections.ts"
import { type Outcome, post } from "./post.ts"
import { callInResponse } from "./reply.ts"
import { changeWebhook, statusOf } from "./status.ts"

const GONE_FOR = 23 * 3600 * 1000

const retryAfter = ({ response }: Outcome): number => {
  const value = response?.headers["retry-after"]?.trim() ?? ""
  return /^\d+$/.test(value) ? Number(value) : 0
}

/** Takes one bot's updates to one webhook, for as long as that webhook is set. */
export class Courier {
  readonly #world: World
  readonly #bot: BotState
  readonly #webhook: Webhook
  readonly #startCall: (request: WireRequest) => void
  readonly #backlog: Backlog
  readonly #connections: Connections
  readonly #changed = Latch.makeUnsafe()

  constructor(world: World, bot: BotState, webhook: Webhook, startCall: (request: WireRequest) => void) {
    this.#world = world
    this.#bot = bot
    this.#webhook = webhook
    this.#startCall = startCall
    this.#backlog = new Backlog(bot.queue, webhook.max_connections, world.random)
    this.#connections = new Connections(webhook.max_connections)
  }

  /** Tells it that there may be something to deliver. */
  wake(): void {
    this.#changed.openUnsafe()
  }

  /** Interrupting this abandons the requests under way. */
  run(): Effect.Effect<never> {
    // Yielding first keeps a bot's handler from running in the middle of the action or call that woke us.
    return Effect.forever(Effect.flatMap(Effect.yieldNow, () => this.#step()))
  }

  get #is_current(): boolean {
    return this.#bot.webhook === this.#webhook && !this.#bot.revoked
  }

  /** Starts every request that can start now, and waits until there may be another. */
  #step(): Effect.Effect<void> {
    if (!this.#is_current) return Effect.never
    this.#changed.closeUnsafe()
    const now = this.#world.now()
    const attempts: Array<Effect.Effect<void>> = []
    for (;;) {
      const line = this.#backlog.next(now)
      const start_at = Math.max(line?.due_at ?? Infinity, this.#connections.freeAt(now))
      if (line === undefined || start_at > now) {
        const started = Effect.forEach(attempts, (attempt) => Effect.forkChild(attempt, { startImmediately: true }))
        return Effect.andThen(started, this.#waitUntil(start_at))
      }
      this.#connections.take(now)
      attempts.push(this.#attempt(line))
    }
  }

  #waitUntil(time: number): Effect.Effect<void> {
    if (time === Infinity) return this.#changed.await
    const due = Effect.suspend(() => this.#world.sleep(time - this.#world.now()))
    return Effect.raceFirst(this.#changed.await, due)
  }

  #attempt(line: Line): Effect.Effect<void> {
    const { id, json } = this.#backlog.start(line)
    return post(this.#world, this.#webhook, json).pipe(
      Effect.map((outcome) => (this.#is_current ? this.#settle(line, id, outcome) : undefined)),
      Effect.catchDefect((defect) => Effect.logError("A listener of the emulator threw", defect))
    )
  }

  #settle(line: Line, update_id: number, outcome: Outcome): void {
    const world = this.#world
    const { response, error } = outcome
    const now = world.now()
    const status = statusOf(this.#webhook)
    const keep_alive = response !== undefined && response.headers.connection?.toLowerCase() !== "close"
    this.#connections.release(now, { delivered: error === undefined, keep_alive })
    if (response !== undefined) status.gone_since = response.status === 410 ? (status.gone_since ?? now) : undefined
    this.wake()

    const bot_id = this.#bot.me.id
    if (error === undefined) {
      this.#backlog.finish(line, now)
      const call = response && callInResponse(this.#bot, response)
      if (call !== undefined) this.#startCall(call)
      return world.emit({ type: "webhook_delivered", bot_id, update_id })
    }
    status.last_error = { last_error_date: world.date(), last_error_message: error }
    const retry_at = this.#backlog.fail(line, now, retryAfter(outcome))
    world.emit({ type: "webhook_failed", bot_id, update_id, error, retry_at })
    if (response?.status === 410 && now - status.gone_since! > GONE_FOR) changeWebhook(world, this.#bot, undefined)
  }
}
