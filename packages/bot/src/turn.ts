import { type ApiCall, Check, TelegramError, type TgBotApi } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { apologyFor } from "./apology.ts"
import type { ErrorReport } from "./config.ts"
import { type CtxHost, TurnCtx } from "./ctx.ts"
import type { Work } from "./current-work.ts"
import { deliver } from "./deliver.ts"
import { type Caller, DirectCalls } from "./direct-calls.ts"
import type { Incoming } from "./incoming.ts"
import type { TurnObserver } from "./observer.ts"
import { callsOf } from "./outbox.ts"
import { applyOnError, callErrorHook, logFailure, withinHandlerTimeout } from "./report.ts"
import { type BotResponse, isResponse } from "./response.ts"
import { evaluate, type Evaluation } from "./rules/evaluate.ts"
import type { Provide } from "./rules/eventually.ts"
import type { RuleInput } from "./rules/rule.ts"
import { provideWith, type Runtime } from "./runtime.ts"
import type { Claim } from "./slots.ts"
import type { Spinner } from "./spinner.ts"

/** One update's way through the rules and on to Telegram. */
export class Turn implements Work, CtxHost, Evaluation, Caller {
  readonly incoming: Incoming
  readonly input: RuleInput<unknown>
  readonly responses: Array<BotResponse> = []
  readonly built: Array<BotResponse> = []
  readonly observer: TurnObserver | undefined
  readonly #runtime: Runtime
  readonly #claim: Claim
  readonly #spinner: Spinner | undefined
  #direct: DirectCalls | undefined
  #handling = true
  #hooks = 0

  constructor(
    runtime: Runtime,
    incoming: Incoming,
    claim: Claim,
    spinner: Spinner | undefined,
    observer?: TurnObserver
  ) {
    this.observer = observer
    this.#runtime = runtime
    this.#claim = claim
    this.#spinner = spinner
    this.incoming = incoming
    this.input = { update: incoming.payload, ctx: new TurnCtx(this) }
  }

  /**
   * Decides, then delivers. Between the two, all that the turn wants done is a list of calls, and its slot is free.
   * It never fails: when it ends, the update is finished.
   */
  run(): Effect.Effect<void> {
    const rules = this.#runtime.rules.get(this.incoming.kind) ?? []
    return Effect.matchCauseEffect(
      withinHandlerTimeout(this.#runtime, () => Effect.mapEager(evaluate(rules, this), () => this.#outbox())),
      {
        onSuccess: (outbox) => {
          this.observer?.decided(outbox)
          this.#endHandling()
          return this.#deliver(outbox)
        },
        onFailure: (cause) => this.#failed(cause)
      }
    )
  }

  /** Gives up on the turn, because the bot cannot wait for it. */
  abandon(): void {
    this.#spinner?.dismiss()
    this.#calls.abort(new Error("The bot has stopped, and its shutdown_timeout has passed"))
  }

  get inUserCode(): boolean {
    return this.#handling || this.#hooks > 0
  }

  get waitsForTelegram(): boolean {
    return this.#direct?.isWaiting === true
  }

  get username(): string {
    return this.#runtime.username
  }

  get signal(): AbortSignal {
    return this.#calls.signal
  }

  get api(): TgBotApi {
    return this.#calls.api
  }

  readonly provide: Provide = (effect) => provideWith(this.#calls.client, effect)

  readonly admit = (call: ApiCall): boolean => this.#spinner?.admit(call) ?? true

  readonly refused = (error: TelegramError): Effect.Effect<void> => {
    this.noteFailure(error)
    const text = `A reply to update ${this.incoming.update.update_id} was not delivered: ${error.message}`
    this.#runtime.log.warnSparingly(`refused ${error.reason._tag}`, text)
    return this.#report("delivery", error)
  }

  noteFailure(error: TelegramError): void {
    this.#spinner?.noteFailure(error)
  }

  send<Result>(response: BotResponse<Result>): Promise<Result> {
    return this.#calls.run(this.sendEffect(response))
  }

  sendEffect<Result>(response: BotResponse<Result>): Effect.Effect<Result, TelegramError> {
    if (!isResponse(response)) {
      throw new TypeError(
        `ctx.send takes one response, as in ctx.send(ctx.reply(text)), but got ${Check.show(response)}.`
      )
    }
    const index = this.built.lastIndexOf(response)
    if (index !== -1) this.built.splice(index, 1)
    return this.#calls.send(callsOf(response, this.incoming.destination)) as Effect.Effect<Result, TelegramError>
  }

  stepAside<A, E>(wait: Effect.Effect<A, E>): Effect.Effect<A, E> {
    return this.#claim.stepAside(wait)
  }

  stray(value: unknown): void {
    const what = typeof value === "object" ? "an object" : `a ${typeof value}`
    this.#runtime.log.warnSparingly(
      "stray",
      `An on_${this.incoming.kind} handler returned ${what} that is not a response, so nothing was sent for it. Return ctx.reply(text), BotResponse.make({ type, ... }) or nothing.`
    )
  }

  get #calls(): DirectCalls {
    return (this.#direct ??= new DirectCalls(this.#runtime, this))
  }

  #endHandling(): void {
    this.#handling = false
    this.#claim.end()
  }

  #outbox(): ReadonlyArray<ApiCall> {
    const { responses, built, incoming } = this
    if (built.some((response, index) => responses[index] !== response && !responses.includes(response))) {
      this.#runtime.log.warnOnce(
        "unsent",
        `An on_${incoming.kind} handler built a response and neither returned nor sent it, so it was dropped. ctx.reply() only builds a value: write "return ctx.reply(…)", or "await ctx.send(ctx.reply(…))" to send it at once.`
      )
    }
    if (responses.length === 1) return callsOf(responses[0]!, incoming.destination)
    return responses.flatMap((response) => callsOf(response, incoming.destination))
  }

  #deliver(outbox: ReadonlyArray<ApiCall>): Effect.Effect<void> {
    const spinner = this.#spinner
    spinner?.expect(outbox)
    const delivery = deliver(this.#runtime.client, outbox, this.admit, this.refused)
    return spinner === undefined ? delivery : Effect.flatMap(delivery, () => spinner.finish())
  }

  #failed(cause: Cause.Cause<unknown>): Effect.Effect<void> {
    const { kind, update, missing } = this.incoming
    const runtime = this.#runtime
    const error = Cause.squash(cause)
    const timedOut = Cause.isTimeoutError(error)
    // Any user can make Telegram refuse or delay a call, and none may stop the bot that way.
    const isBlameless = error instanceof TelegramError || (timedOut && this.#calls.wasWaiting) || missing !== undefined
    this.observer?.failed(error)
    this.#endHandling()
    if (timedOut) this.#calls.abort(error)
    const subject = `on_${kind} failed on update ${update.update_id}`
    logFailure(runtime, subject, cause)
    const { apology } = runtime.settings
    return this.#deliver(apology === false ? [] : apologyFor(this.incoming, this.#spinner, apology)).pipe(
      Effect.flatMap(() => this.#report("handler", error)),
      Effect.map(() => (isBlameless ? undefined : applyOnError(runtime, subject, update.update_id, cause)))
    )
  }

  #report(stage: ErrorReport["stage"], error: unknown): Effect.Effect<void> {
    return Effect.suspend(() => {
      // A ctx that was aborted can send no more, and the hook may want to.
      const { ctx } = (this.signal.aborted ? new Turn(this.#runtime, this.incoming, this.#claim, this.#spinner) : this)
        .input
      this.#hooks++
      const told = callErrorHook(this.#runtime, { stage, error, update: this.incoming.update, ctx })
      return Effect.map(told, () => void this.#hooks--)
    })
  }
}
