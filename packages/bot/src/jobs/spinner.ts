import type { CallbackQuery } from "@telefect/api"
import type { ApiCall, TelegramError } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Incoming } from "../model/incoming.ts"
import type { OwedAnswer } from "../turn/job.ts"
import type { TurnParts } from "../turn/parts.ts"

// Telegram gives up on a tap after about 15 s. This leaves room for the poll before, and for the answer's own trip.
const PATIENCE = 8000

type Needs = Pick<TurnParts, "env" | "client">

/** The spinner on a tapped button, which turns until the tap is answered. It is answered once, and in time. */
class Spinner implements OwedAnswer {
  readonly #parts: Needs
  readonly #id: string
  readonly #cancel: () => void
  #answer: ApiCall
  #answered = false
  #overdue = false
  #sentEarly: ApiCall | undefined

  /** The time runs from here, so it covers the wait in the lane too. */
  constructor(parts: Needs, callback_query_id: string) {
    this.#parts = parts
    this.#id = callback_query_id
    this.#answer = this.#toast(undefined)
    this.#cancel = parts.env.timer.set(PATIENCE, () => {
      this.#overdue = true
      this.#sentEarly = this.#answer
      parts.env.fork(this.give())
    })
  }

  showing(text: string): ApiCall | undefined {
    return this.#answered ? undefined : this.#toast(text)
  }

  /** Notes the outbox's own answer, to send it ahead if the calls before it take too long. */
  expect(outbox: ReadonlyArray<ApiCall>): void {
    this.#answer = outbox.find((call) => this.#isAnswer(call)) ?? this.#answer
  }

  /** An answer that comes after the runner's own is not made. */
  admit(call: ApiCall): boolean {
    if (!this.#isAnswer(call)) return true
    if (!this.#overdue) {
      this.dismiss()
      return true
    }
    if (call !== this.#sentEarly && (call.params.text !== undefined || call.params.url !== undefined)) {
      this.#parts.env.log.warnSparingly(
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
    this.#answer = this.#toast(undefined)
  }

  /** A refusal only means that the tap was answered elsewhere, or has expired. */
  give(): Effect.Effect<void> {
    return Effect.suspend(() => {
      if (this.#answered) return Effect.void
      this.dismiss()
      const { method, params } = this.#answer
      const options = { retry: { attempts: 3, max_flood_wait: 5000 } }
      return Effect.ignore(this.#parts.client.executeUntyped(method, params, options))
    })
  }

  dismiss(): void {
    this.#answered = true
    this.#cancel()
  }

  /** The answer that shows a text, or only stops the spinner. */
  #toast(text: string | undefined): ApiCall {
    return { method: "answer_callback_query", params: { callback_query_id: this.#id, text } }
  }

  #isAnswer({ method, params }: ApiCall): boolean {
    return method === "answer_callback_query" && params.callback_query_id === this.#id
  }
}

/** Starts the spinner of an update, if it is a tap. */
export const spinnerFor = (parts: Needs, { kind, payload }: Incoming): OwedAnswer | undefined =>
  kind === "callback_query" ? new Spinner(parts, (payload as CallbackQuery).id) : undefined
