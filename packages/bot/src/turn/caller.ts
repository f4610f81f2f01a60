import {
  type ApiCall,
  type CallOwner,
  type OwnedOptions,
  OWNER,
  type Priority,
  serviceOf,
  TelegramError,
  type TgBotClient
} from "@telefect/client"
import * as Effect from "effect/Effect"
import { BotError } from "../model/bot-error.ts"
import { subjectOf } from "../model/incoming.ts"
import type { OutboxCall } from "../model/outbox-call.ts"
import type { Caller } from "../outbox/deliver.ts"
import type { Job } from "./job.ts"
import type { Remainder } from "./trails.ts"
import type { Turn } from "./turn.ts"

/** A class, since V8 would put this literal in its old generation, where a dead one keeps its whole turn alive. */
class Owned implements OwnedOptions {
  readonly [OWNER]: CallOwner

  constructor(owner: CallOwner) {
    this[OWNER] = owner
  }
}

/** A turn as the maker of calls: whose they are, what they wait for, and what becomes of those that fail. */
export class TurnCaller implements Caller, CallOwner, Remainder {
  readonly #turn: Turn
  #options: OwnedOptions | undefined
  /** Its outbox, once that is committed, and the call that it is at. */
  #outbox: ReadonlyArray<OutboxCall> | undefined
  #index = 0
  #isHeld = false

  constructor(turn: Turn) {
    this.#turn = turn
  }

  get job(): Job {
    return this.#turn.job
  }

  get client(): TgBotClient {
    const { client } = this.#turn.parts
    const { observer } = this.#turn.scope
    if (observer?.call === undefined) return client
    const execute: TgBotClient["executeUntyped"] = (method, params = {}, options) =>
      observer.call!({ method, params }, client.executeUntyped(method, params, options))
    return serviceOf(execute, client.getFile, client)
  }

  get options(): OwnedOptions {
    return (this.#options ??= new Owned(this))
  }

  get priority(): Priority {
    return this.#turn.parts.priorities.of(this.job)
  }

  calls(): ReadonlyArray<ApiCall> {
    return this.#outbox?.slice(this.#index) ?? []
  }

  isHeld(): boolean {
    return this.#isHeld
  }

  before(outbox: ReadonlyArray<OutboxCall>, index: number, is_stored: boolean): Effect.Effect<unknown> | undefined {
    const { job } = this
    const { trails } = this.#turn.parts
    // Until then it has its sessions, and the lane's next turn could not have them.
    if (is_stored || job.rows.length === 0) this.#outbox = outbox
    this.#index = index
    if (job.isTrailing) trails.moved(job, false)
    const clear = trails.before(job, outbox[index])
    if (clear === undefined) return undefined
    return Effect.suspend(() => {
      // A stored outbox is held for as long as the turn before it is, so its lane can give back its memory.
      if (is_stored) this.#turn.heldUntil = Infinity
      this.#trail(Infinity)
      return Effect.onExitPrimitive(clear, () => void (this.#turn.heldUntil = undefined))
    })
  }

  during(wait: Effect.Effect<void>, held: number): Effect.Effect<void> {
    const turn = this.#turn
    if (held === 0 || this.#outbox === undefined) return turn.parts.priorities.until(this.job, wait)
    return Effect.suspend(() => {
      this.#isHeld = true
      if (this.job.rows.length > 0) turn.heldUntil = turn.parts.env.timer.now() + held
      this.#trail(held)
      return Effect.onExitPrimitive(wait, () => void ((this.#isHeld = false), (turn.heldUntil = undefined)))
    })
  }

  admit(call: ApiCall): boolean {
    return this.job.answer?.admit(call) ?? true
  }

  refused(error: TelegramError, call?: OutboxCall): Effect.Effect<void> {
    return Effect.suspend(() => {
      const { incoming, answer } = this.job
      this.warn(error, call && this.#turn.parts.undelivered.add(incoming, call, error))
      answer?.noteFailure(error)
      this.stopIfUnauthorized(error)
      return this.#turn.report("delivery", error)
    })
  }

  /** Logs a call that has failed, with its id if it is listed as undelivered. */
  warn(error: TelegramError, id: string | undefined): void {
    const listed = id === undefined ? "" : ` It is listed as the undelivered reply "${id}".`
    const text = `A reply to ${subjectOf(this.job.incoming)} was not delivered: ${error.message}${listed}`
    this.#turn.parts.env.log.warnSparingly(`refused ${error.reason._tag}`, text)
  }

  /** What is left of the turn stays in the store, for a run with a token that works. */
  stopIfUnauthorized(cause: unknown): void {
    if (!(cause instanceof TelegramError && cause.is("Unauthorized"))) return
    for (const row of this.job.rows) row.isKept = true
    this.#turn.parts.env.life.halt(new BotError({ reason: { _tag: "Unauthorized" }, message: cause.message, cause }))
  }

  #trail(millis: number): void {
    if (this.#outbox !== undefined) this.#turn.parts.trails.waits(this, millis)
  }
}
