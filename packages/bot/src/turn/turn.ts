import { TelegramError } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import type { ErrorReport } from "../env/user-code.ts"
import { subjectOf } from "../model/incoming.ts"
import type { OutboxCall } from "../model/outbox-call.ts"
import type { ReadyRule } from "../model/program.ts"
import type { BotResponse } from "../model/response.ts"
import type { Work, WorkMeter } from "../model/work.ts"
import { apologyFor } from "./apology.ts"
import { TurnCaller } from "./caller.ts"
import { commitAndDeliverUnsafe } from "./commit.ts"
import { decideUnsafe, evaluateUnsafe } from "./decide.ts"
import type { Decision, Job } from "./job.ts"
import type { TurnParts } from "./parts.ts"
import { TurnScope } from "./scope.ts"
import type { Slot } from "./slots.ts"

/** `"again"`: it has saved nothing, and must run anew. `"unwanted"`: no rule took it, and its job has a fallback. */
export type TurnEnd = "finished" | "again" | "unwanted"

const FINISHED = (): TurnEnd => "finished"

/** One job's way through the rules, into the store, and on to Telegram. */
export class Turn implements Work {
  readonly parts: TurnParts
  readonly job: Job
  readonly scope: TurnScope
  readonly caller: TurnCaller
  declare meter?: WorkMeter
  fiber: Fiber.Fiber<unknown> | undefined
  /** Whether it was interrupted, to be taken up from the store later or elsewhere. */
  isLeft: boolean = false
  /**
   * While the next call of its committed outbox waits out a 429: when that ends, on the timer. The rest of the outbox is in
   * its row and no call of it is in flight, so the turn can `leave` and lose nothing.
   */
  heldUntil: number | undefined
  readonly #slot: Slot | undefined
  #handler: Fiber.Fiber<unknown, unknown> | undefined
  #handling = false
  #cancelled: "finished" | "again" | undefined
  #hooks = 0

  constructor(parts: TurnParts, job: Job, slot?: Slot) {
    this.parts = parts
    this.job = job
    this.#slot = slot
    this.caller = new TurnCaller(this)
    this.scope = new TurnScope(this)
  }

  /**
   * Decides, commits, then delivers. After the first, all that the turn wants done is plain data, and its slot is free.
   * It never fails.
   */
  run(): Effect.Effect<TurnEnd> {
    return Effect.suspend(() => {
      const renewal = this.parts.storage.lease.renewal()
      if (renewal !== undefined) return Effect.flatMap(renewal, () => this.run())
      const decided = this.job.decided()
      if (decided !== undefined) {
        this.#endHandling()
        // A job that only keeps its lane for somebody else must have all of it.
        const clear = this.job.rows[0]?.value.outbox ? undefined : this.parts.trails.before(this.job)
        return Effect.flatMap(clear ? Effect.andThen(clear, decided) : decided, (decision) =>
          this.#concludeUnsafe(decision)
        )
      }
      return this.#handleUnsafe()
    })
  }

  /** Whether one of these rules takes the job. Nothing is saved or delivered, and a failure counts as no. */
  dryRun(rules: ReadonlyArray<ReadyRule>): Effect.Effect<boolean> {
    const { scope } = this
    const asked = this.parts.env.user.withinTimeout(() => {
      this.#handling = true
      scope.isClosed = true
      return Effect.flatMapEager(scope.prepareUnsafe(), () => evaluateUnsafe(rules, scope))
    })
    return Effect.map(Effect.exit(asked), () => scope.verdict === "handled")
  }

  /** Ends the handler, if it is still running. `why` becomes the reason of its signal. */
  cancel(end: "finished" | "again", why: string): boolean {
    if (!this.#handling || this.#handler === undefined) return false
    this.#cancelled = end
    this.scope.calls.abort(new Error(why))
    this.#handler.interruptUnsafe()
    return true
  }

  /** Gives up on the turn, because the bot cannot wait for it. */
  abandon(): void {
    this.job.answer?.dismiss()
    this.scope.calls.abort(new Error("The bot has stopped, and its shutdown_timeout has passed"))
    this.scope.discard()
    this.#slot?.end()
  }

  /** Interrupts the turn, and leaves its rows as they are. */
  leave(): void {
    this.isLeft = true
    for (const row of this.job.rows) row.isKept = true
    this.fiber?.interruptUnsafe()
  }

  /** A dry run holds none. */
  get holdsLane(): boolean {
    return this.#slot !== undefined
  }

  get built(): Array<BotResponse> {
    return this.scope.built
  }

  get inUserCode(): boolean {
    return this.#handling || this.#hooks > 0
  }

  get waitsForEngine(): boolean {
    return this.scope.isWaiting
  }

  stepAside<A, E>(wait: Effect.Effect<A, E>): Effect.Effect<A, E> {
    return this.#slot?.stepAside(wait) ?? wait
  }

  #handleUnsafe(): Effect.Effect<TurnEnd> {
    const { scope, job } = this
    const { env } = this.parts
    const observer = (scope.observer = env.observer?.turn(job.incoming))
    this.meter?.began()
    this.#handling = true
    const deciding = env.user.withinTimeout(() => this.#interruptible(decideUnsafe(scope)), scope)
    const handled = Effect.matchCauseEffect(deciding, {
      onSuccess: (decision): Effect.Effect<TurnEnd> => {
        observer?.decided(decision.outbox, decision.writes)
        this.meter?.decided(scope.verdict !== "unmatched")
        this.#endHandling()
        if (scope.verdict !== "unmatched" || job.fallback === undefined) return this.#concludeUnsafe(decision)
        scope.discard()
        return Effect.succeed("unwanted")
      },
      onFailure: (cause) => this.#failUnsafe(cause)
    })
    return observer?.ended === undefined ? handled : Effect.onExitPrimitive(handled, () => void observer.ended!())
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
    this.scope.isClosed = true
    this.#slot?.end()
  }

  #concludeUnsafe(decision: Decision): Effect.Effect<TurnEnd> {
    const { job, parts } = this
    const { answer } = job
    answer?.expect(decision.outbox)
    const delivery = commitAndDeliverUnsafe(this, decision)
    const delivered = Effect.onExitPrimitive(delivery, () => void (job.isTrailing && parts.trails.moved(job, true)))
    return Effect.map(answer === undefined ? delivered : Effect.andThen(delivered, answer.give()), FINISHED)
  }

  /** Concludes a turn whose handler's changes were dropped. */
  #concludeWithUnsafe(outbox: ReadonlyArray<OutboxCall>): Effect.Effect<TurnEnd> {
    return Effect.flatMapEager(this.scope.writesAnywayUnsafe(), (writes) => this.#concludeUnsafe({ outbox, writes }))
  }

  #failUnsafe(cause: Cause.Cause<unknown>): Effect.Effect<TurnEnd> {
    const { job, scope } = this
    const { env, settings } = this.parts
    const { kind, update, missing } = job.incoming
    const error = Cause.squash(cause)
    const timedOut = Cause.isTimeoutError(error)
    // A store that is down, or a turn that keeps a session, is no fault of this update's.
    const must_repeat = this.#cancelled === "again" || (timedOut && scope.begun?.isWaiting === true)
    // Any user can make Telegram refuse or delay a call, and none may stop the bot that way.
    const isBlameless = error instanceof TelegramError || (timedOut && scope.calls.wasWaiting) || missing !== undefined
    this.meter?.failed(error, must_repeat || this.#cancelled !== undefined)
    this.#endHandling()
    if (timedOut) scope.calls.abort(error)
    scope.discard()
    if (must_repeat) return Effect.succeed("again")
    if (job.takeFailure(error) || this.#cancelled !== undefined) return this.#concludeWithUnsafe([])
    scope.observer?.failed(error)
    this.caller.stopIfUnauthorized(error)
    const subject = `on_${kind} failed on ${subjectOf(job.incoming)}`
    env.user.logFailure(subject, cause)
    const outbox = settings.apology === false ? [] : apologyFor(job, scope.input.ctx, settings.apology)
    return this.#concludeWithUnsafe(outbox).pipe(
      Effect.andThen(this.report("handler", error)),
      Effect.map(() => (isBlameless ? undefined : env.user.applyOnError(subject, update.update_id, cause))),
      Effect.map(FINISHED)
    )
  }

  /** Tells the error hook. */
  report(stage: ErrorReport["stage"], error: unknown): Effect.Effect<void> {
    return Effect.suspend(() => {
      // A ctx that was aborted can send no more, and the hook may want to.
      const scope = this.scope.calls.signal.aborted ? new TurnScope(this) : this.scope
      const { kind, update } = this.job.incoming
      scope.isClosed = true
      this.#hooks++
      const told = this.parts.env.user.report(stage, error, kind === "event" ? undefined : update, scope.input.ctx)
      return Effect.map(told, () => void this.#hooks--)
    })
  }
}
