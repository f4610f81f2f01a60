import { runWithSignal, serviceOf, TelegramError, type TgBotApi, type TgBotClient, toPromises } from "@telefect/client"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { OutboxCall } from "../model/outbox-call.ts"
import type { Turn } from "./turn.ts"
import { Watched } from "./watched.ts"

/** The calls that a handler makes by itself, through `ctx.send`, `ctx.api` or the client service. */
export class DirectCalls {
  /** The bot's client, but a wait for it holds no slot. */
  readonly client: TgBotClient
  readonly #turn: Turn
  readonly #controller = new AbortController()
  #api: TgBotApi | undefined
  #pending = 0
  #cutShort = false

  constructor(turn: Turn) {
    const { client } = turn.parts
    this.#turn = turn
    this.client = serviceOf(
      (method, params = {}, options) =>
        Effect.suspend(() => {
          if (!turn.admit({ method, params })) return Effect.succeed(true)
          const call = turn.client.executeUntyped(method, params, options)
          // "Typing" is sent beside the work that it stands for, which must keep its slot.
          return method === "send_chat_action" ? call : this.#track(call)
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
    const all = Effect.forEach(calls, (call) => this.#turn.parts.deliverer.callUnsafe(this.client, call))
    // What follows an overlong caption is plain text; the caller wants the photo.
    return Effect.map(all, (results) => (calls[0]?.method === "send_message" ? results.at(-1) : results[0]))
  }

  /** Runs a call as a Promise. If it fails and nobody awaited it, that is reported instead of ending the process. */
  run<A>(effect: Effect.Effect<A, TelegramError>, signal?: AbortSignal): Promise<A> {
    const either = signal === undefined ? this.signal : AbortSignal.any([this.signal, signal])
    return Watched.of(runWithSignal(this.#context, effect, either), (error) => {
      if (error instanceof TelegramError) this.#turn.parts.env.fork(this.#turn.refused(error))
    })
  }

  /** Runs another wait of the handler's, such as for a session, as a Promise that ends with the calls. */
  wait<A>(effect: Effect.Effect<A, unknown>): Promise<A> {
    return Watched.of(runWithSignal(this.#context, effect, this.signal))
  }

  get #context(): Context.Context<never> {
    return (this.#turn.meter ?? this.#turn.parts.env).context
  }

  #track<A>(call: Effect.Effect<A, TelegramError>): Effect.Effect<A, TelegramError> {
    return Effect.suspend(() => {
      this.#pending++
      this.#cutShort = false
      const noted = Effect.tapError(call, (error) => Effect.sync(() => this.#turn.job.answer?.noteFailure(error)))
      return Effect.onExit(this.#turn.stepAside(noted), (exit) =>
        Effect.sync(() => {
          this.#pending--
          this.#cutShort = exit._tag === "Failure" && exit.cause.reasons.every(({ _tag }) => _tag === "Interrupt")
        })
      )
    })
  }
}
