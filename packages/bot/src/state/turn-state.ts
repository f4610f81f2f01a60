import type { CallbackQuery } from "@telefect/api"
import * as Effect from "effect/Effect"
import type { Ctx } from "../ctx.ts"
import { originAt, originOf } from "../events/origin.ts"
import { isStillWanted, type TimedCall, type TimerRequest } from "../events/timers.ts"
import type { Incoming } from "../incoming.ts"
import type { OutboxCall } from "../outbox.ts"
import type { Storage } from "../store/storage.ts"
import type { StoreEntry } from "../store/store.ts"
import { addressOf, sessionKey } from "./session-key.ts"
import type { SessionError } from "./session-row.ts"
import type { Session } from "./session.ts"
import { isReference, restoreData, withDataStored } from "./stored-data.ts"
import { Transaction, type TransactionHost } from "./transaction.ts"

/** What a turn's state needs from it. */
export interface StateHost extends TransactionHost {
  readonly incoming: Incoming
  readonly input: { readonly ctx: Ctx }
}

const NOTHING: Effect.Effect<ReadonlyArray<StoreEntry>> = Effect.succeed([])
const WANTED = Effect.succeed(true)

/** A turn's dealings with the store. A turn that has none begins no transaction. */
export class TurnState {
  /** Undefined until it is needed. */
  current: Transaction | undefined
  readonly #storage: Storage
  readonly #host: StateHost
  #isOver = false

  constructor(storage: Storage, host: StateHost) {
    this.#storage = storage
    this.#host = host
  }

  get transaction(): Transaction {
    if (this.current === undefined) {
      this.current = new Transaction(this.#storage, this.#host)
      if (this.#isOver) this.current.end()
    }
    return this.current
  }

  /** Readies the turn's cause, and tells whether the rules should see it. */
  prepare(): Effect.Effect<boolean> {
    const { kind, payload, event } = this.#host.incoming
    if (event?.timer !== undefined) {
      this.transaction.timers.push({ fired: event })
      return isStillWanted(this.transaction, event)
    }
    if (kind !== "callback_query" || !isReference(payload as CallbackQuery)) return WANTED
    return Effect.mapEager(
      restoreData(payload as CallbackQuery, (key) => this.transaction.read(key), this.#storage.now),
      () => true
    )
  }

  /** Starts loading a session, to change it or only to read it. */
  load<A>(session: Session<A>, how: "session" | "peek"): Effect.Effect<A, SessionError> {
    return this.transaction[how](session, this.#keyOf(session)) as Effect.Effect<A, SessionError>
  }

  reset<A>(session: Session<A>): void {
    this.transaction.reset(this.#keyOf(session))
  }

  changeTimer(request: TimerRequest | TimedCall): void {
    if (this.#isOver)
      throw new Error("A timer cannot be changed once its turn is over. Use the running bot's schedule or cancel.")
    if ("call" in request) return void this.transaction.timers.push(request)
    const origin = request.to === undefined ? originOf(this.#host.input.ctx) : originAt(request.to)
    this.transaction.timers.push({ ...request, origin })
  }

  /** Saves the payloads of a call's buttons, ahead of whatever the turn saves next. */
  storeData(call: OutboxCall): OutboxCall {
    if (call.params.reply_markup === undefined && call.params.results === undefined) return call
    const writes: Array<StoreEntry> = []
    const changed = withDataStored(this.#storage, call, writes)
    if (writes.length === 0) return call
    this.#storage.write(writes)
    return changed
  }

  /** What a turn that went well writes. */
  writes(): Effect.Effect<ReadonlyArray<StoreEntry>, unknown> {
    return this.current?.writes() ?? NOTHING
  }

  /** Drops what the handler changed. */
  discard(): void {
    this.close()
    this.current?.end()
  }

  /** What a turn writes although its changes were dropped: a timer that has fired has fired. */
  writesAnyway(): Effect.Effect<ReadonlyArray<StoreEntry>> {
    const { event } = this.#host.incoming
    if (event?.timer === undefined) return NOTHING
    this.current = new Transaction(this.#storage)
    this.current.timers.push({ fired: event })
    return Effect.orElseSucceed(this.current.writes(), () => [])
  }

  /** The handler is over, so a transaction that begins from now on only reads. */
  close(): void {
    this.#isOver = true
  }

  #keyOf<A>(session: Session<A>): string {
    if (session?.["~plan"] === undefined)
      throw new TypeError('ctx takes the value that session("name", options) gives, and not a name.')
    return sessionKey(session, addressOf(session, this.#host.input.ctx), this.#storage.migrations)
  }
}
