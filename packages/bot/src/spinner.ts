import type { ApiCall, TelegramError } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Runtime } from "./runtime.ts"

// Telegram gives up on a tap after about 15 s. This leaves room for the poll before, and for the answer's own trip.
const PATIENCE = 8000

/** The spinner on a tapped button, which turns until the tap is answered. It is answered once, and in time. */
export class Spinner {
  readonly #runtime: Runtime
  readonly #id: string
  readonly #cancel: () => void
  #answer: ApiCall
  #answered = false
  #overdue = false
  #sentEarly: ApiCall | undefined

  /** The time runs from here, so it covers the wait in the lane too. */
  constructor(runtime: Runtime, callback_query_id: string) {
    this.#runtime = runtime
    this.#id = callback_query_id
    this.#answer = this.toast(undefined)
    this.#cancel = runtime.timer.set(PATIENCE, () => {
      this.#overdue = true
      this.#sentEarly = this.#answer
      runtime.fork(this.finish())
    })
  }

  /** Whether an answer can still be shown. */
  get isTurning(): boolean {
    return !this.#answered
  }

  /** The answer that shows a text, or only stops the spinner. */
  toast(text: string | undefined): ApiCall {
    return { method: "answer_callback_query", params: { callback_query_id: this.#id, text } }
  }

  /** Notes the outbox's own answer, to send it ahead if the calls before it take too long. */
  expect(outbox: ReadonlyArray<ApiCall>): void {
    this.#answer = outbox.find((call) => this.#isAnswer(call)) ?? this.#answer
  }

  /** Says whether a call should still be made. An answer that comes after the runner's own is not. */
  admit(call: ApiCall): boolean {
    if (!this.#isAnswer(call)) return true
    if (!this.#overdue) {
      this.dismiss()
      return true
    }
    if (call !== this.#sentEarly && (call.params.text !== undefined || call.params.url !== undefined)) {
      this.#runtime.log.warnSparingly(
        "late answer",
        `A tap had waited ${PATIENCE / 1000} s, so it was answered without text, and the handler's own answer was not shown. Answer with ctx.send before slow work.`
      )
    }
    return false
  }

  /** Notes a call that failed. If it was the handler's answer, the button is still spinning. */
  noteFailure(error: TelegramError): void {
    if (error.method !== "answer_callback_query" || error.is("QueryTooOld") || this.#overdue) return
    this.#answered = false
    this.#answer = this.toast(undefined)
  }

  /** Answers the tap unless that has been done. A refusal only means that it was answered elsewhere, or has expired. */
  finish(): Effect.Effect<void> {
    if (this.#answered) return Effect.void
    this.dismiss()
    const { method, params } = this.#answer
    return Effect.ignore(
      this.#runtime.client.executeUntyped(method, params, { retry: { attempts: 3, max_flood_wait: 5000 } })
    )
  }

  /** Stops watching the time. */
  dismiss(): void {
    this.#answered = true
    this.#cancel()
  }

  #isAnswer({ method, params }: ApiCall): boolean {
    return method === "answer_callback_query" && params.callback_query_id === this.#id
  }
}
