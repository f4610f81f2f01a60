import { type ApiCall, serviceOf, TelegramError, type TgBotClient } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import { asOneUpdate } from "./albums.ts"
import { apologyFor, translated } from "./apology.ts"
import { BotError } from "./bot-error.ts"
import { commitAndDeliver, Decision } from "./commit.ts"
import type { ErrorReport } from "./config.ts"
import type { Work } from "./current-work.ts"
import type { Courier } from "./deliver.ts"
import { type Incoming, subjectOf } from "./incoming.ts"
import type { Job } from "./job.ts"
import type { WorkMeter } from "./meter.ts"
import { through } from "./middleware/through.ts"
import type { OutboxCall } from "./outbox.ts"
import { applyOnError, callErrorHook, logFailure, withinHandlerTimeout } from "./report.ts"
import type { BotResponse } from "./response.ts"
import { evaluate } from "./rules/evaluate.ts"
import { settle } from "./rules/eventually.ts"
import type { ReadyRule } from "./rules/rulebook.ts"
import type { Runtime } from "./runtime.ts"
import type { Claim } from "./slots.ts"
import type { InboxRow } from "./store/inbox-row.ts"
import type { Holder } from "./store/locks.ts"
import { TurnScope } from "./turn-scope.ts"

/** `"again"`: it has saved nothing, and must run anew. `"unwanted"`: it is an album that no album rule took. */
export type TurnEnd = "finished" | "again" | "unwanted"

const FINISHED = (): TurnEnd => "finished"

/** One update's, album's or event's way through the rules, into the store, and on to Telegram. */
export class Turn implements Work, Courier {
  readonly incoming: Incoming
  declare meter?: WorkMeter
  readonly #runtime: Runtime
  readonly #job: Job
  readonly #rows: ReadonlyArray<InboxRow>
  readonly #claim: Claim | undefined
  readonly #scope: TurnScope
  #handler: Fiber.Fiber<unknown, unknown> | undefined
  #handling = false
  #cancelled: "finished" | "again" | undefined
  #isUnmatched = false
  #hooks = 0

  constructor(runtime: Runtime, jobs: ReadonlyArray<Job>, claim?: Claim) {
    this.#runtime = runtime
    this.#job = jobs[0]!
    this.#rows = this.#job.row === undefined ? [] : jobs.map(({ row }) => row!)
    this.#claim = claim
    this.incoming = this.#job.album === undefined ? this.#job.incoming : asOneUpdate(jobs)
    this.#scope = new TurnScope(runtime, this)
  }

  /**
   * Decides, commits, then delivers. After the first, all that the turn wants done is plain data, and its slot is free.
   * It never fails.
   */
  run(): Effect.Effect<TurnEnd> {
    const { row, interrupt } = this.#job
    const { peers } = this.#runtime
    const doubt = peers?.assure()
    if (doubt !== undefined) return Effect.flatMap(doubt, () => this.run())
    if (row?.entry.outbox !== undefined) {
      this.#endHandling()
      return this.#conclude(new Decision(row.entry.outbox, []))
    }
    const loan = peers?.lend(this.incoming)
    if (loan !== undefined) {
      this.#endHandling()
      return Effect.flatMap(loan, (decision) => this.#conclude(decision))
    }
    const begun = row?.begin(interrupt !== undefined, this)
    return begun === undefined ? this.#handle() : Effect.flatMap(begun, () => this.#handle())
  }

  /** Whether one of the rules matches, without running it. A `match` that fails is left for the update's real turn. */
  probe(rules: ReadonlyArray<ReadyRule>): Effect.Effect<boolean> {
    const scope = this.#scope
    // Middleware that never calls `next` keeps both the handler and a usage reply from running.
    const asking = rules.map((rule) => ({ ...rule, use: [() => []] }))
    this.#handling = true
    scope.state.close()
    const ask = () => Effect.flatMapEager(scope.state.prepare(), () => evaluate(asking, scope))
    return Effect.map(Effect.exit(withinHandlerTimeout(this.#runtime, ask)), () => scope.isHandled)
  }

  /** Ends the handler, if it is still running, as an urgent rule asks. */
  cancel(end: "finished" | "again" = "finished"): boolean {
    if (!this.#handling || this.#handler === undefined) return false
    this.#cancelled = end
    const why =
      end === "again"
        ? "This handler gives way to another, and runs again"
        : "An urgent rule has interrupted this handler"
    this.#scope.calls.abort(new Error(why))
    this.#handler.interruptUnsafe()
    return true
  }

  /** Gives up on the turn, because the bot cannot wait for it. */
  abandon(): void {
    this.#job.spinner?.dismiss()
    this.#scope.calls.abort(new Error("The bot has stopped, and its shutdown_timeout has passed"))
    this.#scope.state.discard()
    this.#claim?.end()
  }

  get built(): Array<BotResponse> {
    return this.#scope.built
  }

  get client(): TgBotClient {
    const { client } = this.#runtime
    const { observer } = this.#scope
    if (observer?.call === undefined) return client
    const execute: TgBotClient["executeUntyped"] = (method, params = {}, options) =>
      observer.call!({ method, params }, client.executeUntyped(method, params, options))
    return serviceOf(execute, client.getFile, client)
  }

  get holder(): Holder {
    return this.#scope.state.transaction.holder
  }

  get inUserCode(): boolean {
    return this.#handling || this.#hooks > 0
  }

  get waitsForEngine(): boolean {
    return this.#scope.isWaiting
  }

  admit(call: ApiCall): boolean {
    return this.#job.spinner?.admit(call) ?? true
  }

  refused(error: TelegramError): Effect.Effect<void> {
    this.noteFailure(error)
    this.#stopIfUnauthorized(error)
    const text = `A reply to ${subjectOf(this.incoming)} was not delivered: ${error.message}`
    this.#runtime.log.warnSparingly(`refused ${error.reason._tag}`, text)
    return this.#report("delivery", error)
  }

  noteFailure(error: TelegramError): void {
    this.#job.spinner?.noteFailure(error)
  }

  interrupt(): boolean {
    return this.#job.interrupt?.() ?? false
  }

  stepAside<A, E>(wait: Effect.Effect<A, E>): Effect.Effect<A, E> {
    return this.#claim?.stepAside(wait) ?? wait
  }

  #handle(): Effect.Effect<TurnEnd> {
    const scope = this.#scope
    const observer = (scope.observer = this.#runtime.observer?.turn(this.incoming))
    this.meter?.began()
    this.#handling = true
    const handled = Effect.matchCauseEffect(
      withinHandlerTimeout(this.#runtime, () => this.#interruptible(this.#decide())),
      {
        onSuccess: (decision): Effect.Effect<TurnEnd> => {
          observer?.decided(decision.outbox, decision.writes)
          this.meter?.decided(!this.#isUnmatched)
          this.#endHandling()
          if (!this.#isUnmatched || this.#job.album === undefined) return this.#conclude(decision)
          scope.state.discard()
          return Effect.succeed("unwanted")
        },
        onFailure: (cause) => this.#failed(cause)
      }
    )
    return observer?.ended === undefined
      ? handled
      : Effect.ensuring(
          handled,
          Effect.sync(() => observer.ended!())
        )
  }

  #rules(): ReadonlyArray<ReadyRule> {
    const { errand, album, interrupt } = this.#job
    if (errand !== undefined)
      return [{ name: "inChat", match: undefined, handle: errand.handle, use: [], urgent: false, traits: undefined }]
    return this.#scope.book.kinds.get(this.incoming.kind)?.[album ? "albums" : interrupt ? "urgent" : "all"] ?? []
  }

  #decide(): Effect.Effect<Decision, unknown> {
    const scope = this.#scope
    const { book, input, state } = scope
    const ask = () =>
      Effect.mapEager(evaluate(this.#rules(), scope), (responses) => {
        this.#isUnmatched = !scope.isHandled
        if (this.#isUnmatched && this.incoming.event !== undefined) {
          this.#runtime.log.warnSparingly(
            "event",
            `No rule took ${subjectOf(this.incoming)}, so it was dropped. Add one with onEvent.`
          )
        }
        return responses
      })
    const admitted = Effect.flatMapEager(state.prepare(), (is_wanted) =>
      is_wanted && book.admits !== undefined ? settle(book.admits(input), scope.provide) : Effect.succeed(is_wanted)
    )
    const responses = Effect.flatMapEager(admitted, (is_admitted) =>
      is_admitted ? through(book.middleware, input, scope, ask) : Effect.succeed([])
    )
    return Effect.flatMapEager(
      Effect.flatMapEager(responses, (all) => scope.outbox(all)),
      (outbox) => Effect.mapEager(state.writes(), (writes) => new Decision(outbox, writes))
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
    this.#handler = undefined
    this.#scope.state.close()
    this.#claim?.end()
  }

  #conclude(decision: Decision): Effect.Effect<TurnEnd> {
    const { spinner } = this.#job
    spinner?.expect(decision.outbox)
    const { update_id } = this.incoming.update
    const delivery = commitAndDeliver(this.#runtime, update_id, this.#rows, this.#scope.state.current, decision, this)
    return Effect.map(spinner === undefined ? delivery : Effect.flatMap(delivery, () => spinner.finish()), FINISHED)
  }

  /** Concludes a turn whose changes were dropped. */
  #concludeWith(outbox: ReadonlyArray<OutboxCall>): Effect.Effect<TurnEnd> {
    return Effect.flatMapEager(this.#scope.state.writesAnyway(), (writes) =>
      this.#conclude(new Decision(outbox, writes))
    )
  }

  #failed(cause: Cause.Cause<unknown>): Effect.Effect<TurnEnd> {
    const { kind, update, missing } = this.incoming
    const { errand, spinner } = this.#job
    const runtime = this.#runtime
    const { state, calls, observer, input } = this.#scope
    const error = Cause.squash(cause)
    const timedOut = Cause.isTimeoutError(error)
    // A store that is down, or a turn that keeps a session, is no fault of this update's.
    const must_repeat = this.#cancelled === "again" || (timedOut && state.current?.isWaiting === true)
    // Any user can make Telegram refuse or delay a call, and none may stop the bot that way.
    const isBlameless = error instanceof TelegramError || (timedOut && calls.wasWaiting) || missing !== undefined
    this.meter?.failed(error, must_repeat || this.#cancelled !== undefined)
    this.#endHandling()
    if (timedOut) calls.abort(error)
    state.discard()
    if (must_repeat) return Effect.succeed("again")
    errand?.end(Effect.fail(error))
    if (this.#cancelled !== undefined || errand !== undefined) return this.#concludeWith([])
    observer?.failed(error)
    this.#stopIfUnauthorized(error)
    const subject = `on_${kind} failed on ${subjectOf(this.incoming)}`
    logFailure(runtime, subject, cause)
    const { apology } = runtime.settings
    const outbox = apology === false ? [] : apologyFor(this.incoming, spinner, translated(input.ctx, apology))
    return this.#concludeWith(outbox).pipe(
      Effect.flatMap(() => this.#report("handler", error)),
      Effect.map(() => (isBlameless ? undefined : applyOnError(runtime, subject, update.update_id, cause))),
      Effect.map(FINISHED)
    )
  }

  /** What is left of the turn stays in the store, for a run with a token that works. */
  #stopIfUnauthorized(cause: unknown): void {
    if (!(cause instanceof TelegramError && cause.is("Unauthorized"))) return
    for (const row of this.#rows) row.isKept = true
    this.#runtime.halt(new BotError({ reason: { _tag: "Unauthorized" }, message: cause.message, cause }))
  }

  #report(stage: ErrorReport["stage"], error: unknown): Effect.Effect<void> {
    return Effect.suspend(() => {
      // A ctx that was aborted can send no more, and the hook may want to.
      const scope = this.#scope.signal.aborted ? new TurnScope(this.#runtime, this) : this.#scope
      const { kind, update } = this.incoming
      scope.state.close()
      this.#hooks++
      const report = { stage, error, update: kind === "event" ? undefined : update, ctx: scope.input.ctx }
      return Effect.map(callErrorHook(this.#runtime, report), () => void this.#hooks--)
    })
  }
}
