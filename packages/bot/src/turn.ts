import { type ApiCall, TelegramError, type TgBotApi } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import { apologyFor } from "./apology.ts"
import type { CommandDeclaration } from "./commands/declaration.ts"
import type { ErrorReport } from "./config.ts"
import { type CtxHost, type Me, TurnCtx } from "./ctx.ts"
import type { Work } from "./current-work.ts"
import { deliver } from "./deliver.ts"
import { type Caller, DirectCalls } from "./direct-calls.ts"
import type { Incoming } from "./incoming.ts"
import { through } from "./middleware/through.ts"
import type { TurnObserver } from "./observer.ts"
import type { OutboxCall } from "./outbox.ts"
import { applyOnError, callErrorHook, logFailure, withinHandlerTimeout } from "./report.ts"
import type { BotResponse } from "./response.ts"
import { evaluate, type Evaluation } from "./rules/evaluate.ts"
import { type Provide, settle } from "./rules/eventually.ts"
import type { RuleInput } from "./rules/rule.ts"
import type { ReadyRule, Rulebook } from "./rules/rulebook.ts"
import { provideWith, type Runtime } from "./runtime.ts"
import type { Claim } from "./slots.ts"
import type { Spinner } from "./spinner.ts"
import { type ResponsesHost, TurnResponses } from "./turn-responses.ts"

/** What a turn is about, and what surrounds it. */
export interface Occasion {
  readonly incoming: Incoming
  readonly spinner: Spinner | undefined
  /** Interrupts the handler that is running in the lane which this turn has gone past. */
  readonly interrupt?: (() => boolean) | undefined
}

/** One update's way through the rules and on to Telegram. */
export class Turn implements Work, CtxHost, Evaluation, Caller, ResponsesHost {
  readonly incoming: Incoming
  readonly input: RuleInput<unknown>
  observer: TurnObserver | undefined
  isHandled = false
  /** Whether the rules were asked, and left the update unhandled. */
  isUnmatched = false
  readonly #runtime: Runtime
  readonly #book: Rulebook
  readonly #occasion: Occasion
  readonly #claim: Claim | undefined
  readonly #responses: TurnResponses
  #direct: DirectCalls | undefined
  #handed: Map<object, unknown> | undefined
  #handler: Fiber.Fiber<unknown, unknown> | undefined
  #handling = true
  #interrupted = false
  #hooks = 0

  constructor(runtime: Runtime, occasion: Occasion, claim?: Claim) {
    this.#runtime = runtime
    this.#book = runtime.rules
    this.#occasion = occasion
    this.#claim = claim
    this.#responses = new TurnResponses(runtime, this)
    this.incoming = occasion.incoming
    this.input = { update: occasion.incoming.payload, ctx: new TurnCtx(this) }
  }

  /**
   * Decides, then delivers. Between the two, all that the turn wants done is a list of calls, and its slot is free.
   * It never fails: when it ends, the update is finished.
   */
  run(rules: ReadonlyArray<ReadyRule>): Effect.Effect<void> {
    this.observer = this.#runtime.observer?.turn(this.incoming)
    return Effect.matchCauseEffect(
      withinHandlerTimeout(this.#runtime, () => this.#interruptible(this.#decide(rules))),
      {
        onSuccess: (outbox) => {
          this.observer?.decided(outbox)
          this.#endHandling()
          return this.#deliver(outbox)
        },
        onFailure: (cause) => {
          this.#endHandling()
          return this.#interrupted ? this.#deliver([]) : this.#failed(cause)
        }
      }
    )
  }

  /** Whether one of the rules matches, without running it. A `match` that fails is left for the update's real turn. */
  probe(rules: ReadonlyArray<ReadyRule>): Effect.Effect<boolean> {
    const asking = rules.map((rule) => ({ ...rule, use: [], handle: () => {} }))
    const asked = withinHandlerTimeout(this.#runtime, () => evaluate(asking, this))
    return Effect.map(Effect.exit(asked), () => this.isHandled)
  }

  /** Ends the handler, if it is still running, as an urgent rule asks. */
  cancel(): boolean {
    if (!this.#handling || this.#handler === undefined) return false
    this.#interrupted = true
    this.calls.abort(new Error("An urgent rule has interrupted this handler"))
    this.#handler.interruptUnsafe()
    return true
  }

  /** Gives up on the turn, because the bot cannot wait for it. */
  abandon(): void {
    this.#occasion.spinner?.dismiss()
    this.calls.abort(new Error("The bot has stopped, and its shutdown_timeout has passed"))
  }

  get built(): Array<BotResponse> {
    return this.#responses.built
  }

  get inUserCode(): boolean {
    return this.#handling || this.#hooks > 0
  }

  get waitsForTelegram(): boolean {
    return this.#direct?.isWaiting === true
  }

  get me(): Me {
    return this.#runtime.me!
  }

  get commands(): ReadonlyArray<CommandDeclaration> {
    return this.#book.commands
  }

  get now(): number {
    return this.#runtime.clock.currentTimeMillisUnsafe()
  }

  get calls(): DirectCalls {
    return (this.#direct ??= new DirectCalls(this.#runtime, this))
  }

  get signal(): AbortSignal {
    return this.calls.signal
  }

  get api(): TgBotApi {
    return this.calls.api
  }

  readonly provide: Provide = (effect) => provideWith(this.calls.client, effect)

  readonly admit = (call: ApiCall): boolean => this.#occasion.spinner?.admit(call) ?? true

  readonly refused = (error: TelegramError): Effect.Effect<void> => {
    this.noteFailure(error)
    const text = `A reply to update ${this.incoming.update.update_id} was not delivered: ${error.message}`
    this.#runtime.log.warnSparingly(`refused ${error.reason._tag}`, text)
    return this.#report("delivery", error)
  }

  noteFailure(error: TelegramError): void {
    this.#occasion.spinner?.noteFailure(error)
  }

  take(response: BotResponse): void {
    this.#responses.take(response)
  }

  collect(result: unknown): Array<BotResponse> {
    return this.#responses.collect(result)
  }

  hand(middleware: object, value: unknown): void {
    ;(this.#handed ??= new Map()).set(middleware, value)
  }

  get<Value>(middleware: object): Value {
    if (this.#handed?.has(middleware)) return this.#handed.get(middleware) as Value
    throw new Error(
      "ctx.get was given a middleware that has not run in this turn. Add it with use(), on the bot or on this rule's module."
    )
  }

  interrupt(): boolean {
    return this.#occasion.interrupt?.() ?? false
  }

  send<Result>(response: BotResponse<Result>): Promise<Result> {
    return this.calls.run(this.sendEffect(response))
  }

  sendEffect<Result>(response: BotResponse<Result>): Effect.Effect<Result, TelegramError> {
    return this.#responses.send(response)
  }

  deliverNow(calls: ReadonlyArray<OutboxCall>): Effect.Effect<void> {
    return deliver(this.calls.client, calls, () => true, this.refused)
  }

  stepAside<A, E>(wait: Effect.Effect<A, E>): Effect.Effect<A, E> {
    return this.#claim?.stepAside(wait) ?? wait
  }

  #decide(rules: ReadonlyArray<ReadyRule>): Effect.Effect<ReadonlyArray<OutboxCall>, unknown> {
    const { admits, middleware } = this.#book
    const ask = () =>
      Effect.mapEager(evaluate(rules, this), (responses) => {
        this.isUnmatched = !this.isHandled
        return responses
      })
    const answer = () =>
      Effect.flatMapEager(through(middleware, this.input, this, ask), (all) => this.#responses.outbox(all))
    if (admits === undefined) return answer()
    return Effect.flatMapEager(settle(admits(this.input), this.provide), (is_wanted) =>
      is_wanted ? answer() : Effect.succeed([])
    )
  }

  #interruptible<A>(handling: Effect.Effect<A, unknown>): Effect.Effect<A, unknown> {
    if (Exit.isExit(handling)) return handling
    return Effect.withFiber((fiber) => {
      this.#handler = fiber
      return handling
    })
  }

  #endHandling(): void {
    this.#handling = false
    this.#claim?.end()
  }

  #deliver(outbox: ReadonlyArray<OutboxCall>): Effect.Effect<void> {
    const { spinner } = this.#occasion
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
    const isBlameless = error instanceof TelegramError || (timedOut && this.calls.wasWaiting) || missing !== undefined
    this.observer?.failed(error)
    this.isUnmatched = false
    if (timedOut) this.calls.abort(error)
    const subject = `on_${kind} failed on update ${update.update_id}`
    logFailure(runtime, subject, cause)
    const { apology } = runtime.settings
    return this.#deliver(apology === false ? [] : apologyFor(this.incoming, this.#occasion.spinner, apology)).pipe(
      Effect.flatMap(() => this.#report("handler", error)),
      Effect.map(() => (isBlameless ? undefined : applyOnError(runtime, subject, update.update_id, cause)))
    )
  }

  #report(stage: ErrorReport["stage"], error: unknown): Effect.Effect<void> {
    return Effect.suspend(() => {
      // A ctx that was aborted can send no more, and the hook may want to.
      const { ctx } = (this.signal.aborted ? new Turn(this.#runtime, this.#occasion) : this).input
      this.#hooks++
      const told = callErrorHook(this.#runtime, { stage, error, update: this.incoming.update, ctx })
      return Effect.map(told, () => void this.#hooks--)
    })
  }
}
