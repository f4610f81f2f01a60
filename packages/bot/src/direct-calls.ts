import {
  type ApiCall,
  runWithSignal,
  serviceOf,
  TelegramError,
  type TgBotApi,
  type TgBotClient,
  toPromises
} from "@telefect/client"
import * as Effect from "effect/Effect"
import { deliverCall } from "./deliver.ts"
import type { WorkMeter } from "./meter.ts"
import type { OutboxCall } from "./outbox.ts"
import type { Runtime } from "./runtime.ts"
import { Watched } from "./watched.ts"

/** What direct calls need from their turn. */
export interface Caller {
  readonly meter?: WorkMeter | undefined
  readonly client: TgBotClient
  stepAside<A, E>(wait: Effect.Effect<A, E>): Effect.Effect<A, E>
  /** Whether the call should still be made. */
  admit(call: ApiCall): boolean
  /** Told of every call that fails. */
  noteFailure(error: TelegramError): void
  /** Reports a failure that the handler never looked at. */
  refused(error: TelegramError): Effect.Effect<void>
}

/** The calls that a handler makes by itself, through `ctx.send`, `ctx.api` or the client service. */
export class DirectCalls {
  /** The bot's client, but a wait for it holds no slot. */
  readonly client: TgBotClient
  readonly #runtime: Runtime
  readonly #caller: Caller
  readonly #controller = new AbortController()
  #api: TgBotApi | undefined
  #pending = 0
  #cutShort = false

  constructor(runtime: Runtime, caller: Caller) {
    this.#runtime = runtime
    this.#caller = caller
    this.client = serviceOf(
      (method, params = {}, options) =>
        Effect.suspend(() => {
          if (!caller.admit({ method, params })) return Effect.succeed(true)
          const call = caller.client.executeUntyped(method, params, options)
          // "Typing" is sent beside the work that it stands for, which must keep its slot.
          return method === "send_chat_action" ? call : this.#track(call)
        }),
      (file, options) => this.#track(runtime.client.getFile(file, options)),
      {
        streamFile: (file, options) => this.#track(runtime.client.streamFile(file, options)),
        saveFile: (file, target, options) => this.#track(runtime.client.saveFile(file, target, options))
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
    return Effect.map(
      Effect.forEach(calls, (call) => deliverCall(this.#runtime, this.client, call)),
      // What follows an overlong caption is plain text; the caller wants the photo.
      (results) => (calls[0]?.method === "send_message" ? results.at(-1) : results[0])
    )
  }

  /** Runs a call as a Promise. If it fails and nobody awaited it, that is reported instead of ending the process. */
  run<A>(effect: Effect.Effect<A, TelegramError>, signal?: AbortSignal): Promise<A> {
    const either = signal === undefined ? this.signal : AbortSignal.any([this.signal, signal])
    const { context } = this.#caller.meter ?? this.#runtime
    return Watched.of(runWithSignal(context, effect, either), (error) => {
      if (error instanceof TelegramError) this.#runtime.fork(this.#caller.refused(error))
    })
  }

  #track<A>(call: Effect.Effect<A, TelegramError>): Effect.Effect<A, TelegramError> {
    return Effect.suspend(() => {
      this.#pending++
      this.#cutShort = false
      const noted = Effect.tapError(call, (error) => Effect.sync(() => this.#caller.noteFailure(error)))
      return Effect.onExit(this.#caller.stepAside(noted), (exit) =>
        Effect.sync(() => {
          this.#pending--
          this.#cutShort = exit._tag === "Failure" && exit.cause.reasons.every(({ _tag }) => _tag === "Interrupt")
        })
      )
    })
  }
}
