import type { WorkMeter } from "@telefect/bot/telemetry-parts"
import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Exit from "effect/Exit"
import type * as Tracer from "effect/Tracer"
import type { Metrics } from "./metrics.ts"
import { Outline, outlineExit } from "./privacy.ts"

type Outcome = "handled" | "unmatched" | "failed" | "timed_out" | "cancelled" | "repeated" | "resumed" | "abandoned"

/** What a bot's meters record with. */
export interface Instruments {
  readonly metrics: Metrics | undefined
  /** Seconds, on a clock that never goes back. */
  now(): number
  end(span: Tracer.Span, exit: Exit.Exit<unknown, unknown>): void
}

/** Follows one turn or batch to its outcome. */
export class TurnMeter implements WorkMeter {
  readonly context: Context.Context<never>
  readonly #instruments: Instruments
  readonly #kind: string
  readonly #span: Tracer.Span | undefined
  /** A turn whose handlers never begin only delivers what was decided elsewhere, or before a restart. */
  #outcome: Outcome = "resumed"
  #rule = ""
  #began = 0
  #error: Outline | undefined

  constructor(instruments: Instruments, kind: string, context: Context.Context<never>, span: Tracer.Span | undefined) {
    this.#instruments = instruments
    this.#kind = kind
    this.context = context
    this.#span = span
  }

  began(): void {
    this.#began = this.#instruments.now()
  }

  matched(rule: string): void {
    this.#rule = rule
  }

  decided(is_matched: boolean): void {
    this.#handled(is_matched ? "handled" : "unmatched", undefined)
  }

  failed(error: unknown, is_cancelled?: boolean): void {
    if (is_cancelled) this.#handled("cancelled", undefined)
    else this.#handled(Cause.isTimeoutError(error) ? "timed_out" : "failed", this.#span && new Outline(error))
  }

  ended(exit: Exit.Exit<unknown>): void {
    const is_repeated = exit._tag === "Success" && (exit.value === "again" || exit.value === "unwanted")
    const outcome = exit._tag === "Failure" ? "abandoned" : is_repeated ? "repeated" : this.#outcome
    this.#instruments.metrics?.turns(1, this.#kind, outcome, this.#rule)
    const span = this.#span
    if (span === undefined) return
    span.attribute("telefect.outcome", outcome)
    if (this.#rule !== "") span.attribute("telefect.rule", this.#rule)
    if (this.#error !== undefined) span.attribute("error.type", this.#error.name)
    this.#instruments.end(span, this.#error === undefined ? outlineExit(exit) : Exit.fail(this.#error))
  }

  #handled(outcome: Outcome, error: Outline | undefined): void {
    this.#outcome = outcome
    this.#error = error
    this.#instruments.metrics?.handlerTime(this.#instruments.now() - this.#began, this.#kind)
  }
}
