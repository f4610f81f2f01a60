import {
  type CallOwner,
  type OwnedOptions,
  OWNER,
  type Priority,
  runWithSignal,
  serviceOf,
  TelegramError,
  type TgBotApi,
  type TgBotClient,
  toPromises
} from "@telefect/client"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { OutboxCall } from "../model/outbox-call.ts"
import type { Turn } from "./turn.ts"
import { Watched } from "./watched.ts"

/** So much of each call counts as the handler's own time, or one that calls in an endless loop would never time out. */
const USUAL_CALL = 1000

/** The calls that a handler makes by itself, through `ctx.send`, `ctx.api` or the client service. */
export class DirectCalls implements CallOwner {
  /** The bot's client, but a wait for it holds no slot. */
  readonly client: TgBotClient
  readonly #turn: Turn
  readonly #controller = new AbortController()
  #api: TgBotApi | undefined
  #pending = 0
  #cutShort = false
  /** While calls are pending: from when on the wait for them is excused. */
  #excused_from = 0
  #excused = 0

  constructor(turn: Turn) {
    const { client, trails } = turn.parts
    this.#turn = turn
    this.client = serviceOf(
      (method, params = {}, options) =>
        Effect.suspend(() => {
          const { caller, job } = turn
          const owned: OwnedOptions = { ...options, [OWNER]: this }
          const call = Effect.suspend(() =>
            caller.admit({ method, params })
              ? caller.client.executeUntyped(method, params, owned)
              : Effect.succeed(true)
          )
          // "Typing" is sent beside the work that it stands for, which must keep its slot.
          if (method === "send_chat_action") return call
          const clear = trails.before(job, { method, params })
          return this.#track(clear === undefined ? call : Effect.andThen(clear, call))
        }),
      (file, options) => this.#track(client.getFile(file, options)),
      {
        streamFile: (file, options) => this.#track(client.streamFile(file, options)),
        saveFile: (file, target, options) => this.#track(client.saveFile(file, target, options))
      }
    )
  }

  get signal(): AbortSignal {
    return this.#controller.signal
  }

  get api(): TgBotApi {
    return (this.#api ??= toPromises(this.client, (effect, signal) => this.run(effect, signal)))
  }

  get priority(): Priority {
    return this.#turn.caller.priority
  }

  during(wait: Effect.Effect<void>): Effect.Effect<void> {
    return this.#turn.parts.priorities.until(this.#turn.job, wait)
  }

  /** Takes the time for which slow calls have kept the handler waiting since this was last asked. */
  excuse(): number {
    if (this.isWaiting) this.#settleWait()
    const excused = Math.ceil(this.#excused)
    this.#excused = 0
    return excused
  }

  get isWaiting(): boolean {
    return this.#pending > 0
  }

  /** Whether the handler was waiting for Telegram when it was interrupted. */
  get wasWaiting(): boolean {
    return this.isWaiting || this.#cutShort
  }

  /** Ends the calls under way and refuses later ones, so that a handler which outlives its turn cannot break order. */
  abort(reason: unknown): void {
    this.#controller.abort(reason)
  }

  /** Makes the calls of one response, stopping at the first that fails. */
  send(calls: ReadonlyArray<OutboxCall>): Effect.Effect<unknown, TelegramError> {
    const { parts, job } = this.#turn
    const all = Effect.forEach(calls, (call) =>
      Effect.tapError(parts.deliverer.call(this.client, call), (error) =>
        Effect.sync(() => {
          const id = parts.undelivered.add(job.incoming, call, error)
          if (id !== undefined) this.#turn.caller.warn(error, id)
        })
      )
    )
    // What follows an overlong caption is plain text; the caller wants the photo.
    return Effect.map(all, (results) => (calls[0]?.method === "send_message" ? results.at(-1) : results[0]))
  }

  /** Runs a call as a Promise. If it fails and nobody awaited it, that is reported instead of ending the process. */
  run<A>(effect: Effect.Effect<A, TelegramError>, signal?: AbortSignal): Promise<A> {
    const either = signal === undefined ? this.signal : AbortSignal.any([this.signal, signal])
    return Watched.of(runWithSignal(this.#context, effect, either), (error) => {
      if (error instanceof TelegramError) this.#turn.parts.env.fork(this.#turn.caller.refused(error))
    })
  }

  /** Runs another wait of the handler's, such as for a session, as a Promise that ends with the calls. */
  wait<A>(effect: Effect.Effect<A, unknown>): Promise<A> {
    return Watched.of(runWithSignal(this.#context, effect, this.signal))
  }

  get #context(): Context.Context<never> {
    return (this.#turn.meter ?? this.#turn.parts.env).context
  }

  #settleWait(): void {
    const now = this.#turn.parts.env.timer.now()
    if (now <= this.#excused_from) return
    this.#excused += now - this.#excused_from
    this.#excused_from = now
  }

  #track<A>(call: Effect.Effect<A, TelegramError>): Effect.Effect<A, TelegramError> {
    return Effect.suspend(() => {
      const { env, settings } = this.#turn.parts
      const grace = Math.min(USUAL_CALL, settings.handler_timeout / 4)
      if (this.#pending++ === 0) this.#excused_from = env.timer.now() + grace
      this.#cutShort = false
      const noted = Effect.tapError(call, (error) => Effect.sync(() => this.#turn.job.answer?.noteFailure(error)))
      return Effect.onExit(this.#turn.stepAside(noted), (exit) =>
        Effect.sync(() => {
          if (--this.#pending === 0) this.#settleWait()
          this.#cutShort = exit._tag === "Failure" && exit.cause.reasons.every(({ _tag }) => _tag === "Interrupt")
        })
      )
    })
  }
}
