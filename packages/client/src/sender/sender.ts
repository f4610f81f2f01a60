import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { backoff } from "../backoff.ts"
import { onOutcome } from "../on-outcome.ts"
import type { TelegramErrorReason } from "../reason.ts"
import { TelegramError } from "../telegram-error.ts"
import type { Timer } from "../timer.ts"
import type { Call } from "./call.ts"
import { ChatActionBudget } from "./chat-actions.ts"
import { Gate } from "./gate.ts"
import { holdKey, Holds } from "./holds.ts"
import { isOutage, Outage } from "./outage.ts"

/** How a bot's client differs from a plain one. Only a bot's pauses in an outage. */
export interface Patience {
  /** Replaces the default of `retry.attempts`. Failures during an outage, when no call at all succeeds, are free. */
  readonly attempts: number
  /** How often a send is tried that meets a 502 each time. Each may make a copy. Default: 2. */
  readonly gateway_tries?: number | undefined
  /** Told of each wait before another attempt. */
  onRetry(error: TelegramError, millis: number): void
  /** Told of each attempt that fails, whatever comes next. */
  onFailure(error: TelegramError): void
  /** Told why the whole bot is slowed, each time that it is, and with no error when a pause is over. */
  onState(state: SenderState, error: TelegramError | undefined): void
}

/** `"paced"`: Telegram has refused messages in many chats. `"paused"`: it is not answering. */
export type SenderState = "normal" | "paced" | "paused"

/** What a sender is given. */
export interface SenderParts {
  readonly timer: Timer
  readonly context: Context.Context<never>
  readonly max_connections: number
  readonly patience: Patience | undefined
  /** One attempt at a cheap read, the nth in a row. */
  probe(nth: number): Effect.Effect<unknown, TelegramError>
}

type Outcome<A> = Effect.Effect<A | true, TelegramError>

// Keeps a 429 that asks for no wait from becoming a hot loop.
const MIN_FLOOD_WAIT = 1000
/** A call with few attempts still sits out a pause of this length. */
const SHORTEST_PATIENCE = 5000

const DROPPED = Effect.succeed(true as const)

const failure = ({ method }: Call, reason: TelegramErrorReason, description: string) =>
  Effect.fail(new TelegramError({ method: method.name, reason, description }))

const mayRepeat = ({ method, policy }: Call): boolean => policy.outcome_unknown ?? method.is_repeatable

const isRead = ({ method: { kind } }: Call): boolean => kind === "read" || kind === "poll" || kind === "download"

/** The one way for all of a client's calls. It knows what is in flight and what Telegram has been saying. */
export class CallSender {
  readonly #parts: SenderParts
  readonly #holds: Holds
  readonly #gate: Gate
  readonly #outage: Outage | undefined
  readonly #actions = new ChatActionBudget()
  readonly #watchers: Array<(key: string, millis: number) => void> = []
  #successes = 0
  #waiting = 0
  #from_others = 0

  constructor(parts: SenderParts) {
    const { timer, patience } = parts
    const fork = Effect.runForkWith(parts.context)
    let was_down = false
    const onChange = (error: TelegramError | undefined): void => {
      if (error !== undefined || was_down) patience?.onState(error ? "paused" : "normal", error)
      was_down = error !== undefined
      this.#gate.pump()
    }
    this.#parts = parts
    this.#holds = new Holds(timer)
    this.#outage = patience && new Outage({ probe: (nth) => this.#probe(nth), timer, fork, onChange })
    this.#gate = new Gate(timer, fork, parts.max_connections, this.#outage)
  }

  get state(): SenderState {
    if (this.#outage?.isDown) return "paused"
    return this.#gate.pace.rate(this.#parts.timer.now()) === Infinity ? "normal" : "paced"
  }

  /** How many calls wait: for a 429, for their turn, for Telegram to be back, or for their next attempt. */
  get waiting(): number {
    return this.#waiting
  }

  /** How many messages it has sent, other than those of broadcasts. */
  get sent(): number {
    return this.#gate.budget.others - this.#from_others
  }

  /** Counts messages that another process has sent for this bot, so that broadcasts leave room for them. */
  countOthers(messages: number): void {
    this.#from_others += messages
    this.#gate.budget.others += messages
  }

  /** Tells `watcher` of each 429 that holds a kind of call in a chat. */
  watchHolds(watcher: (key: string, millis: number) => void): void {
    this.#watchers.push(watcher)
  }

  /** Makes a hold that another process has been told of. */
  hold(key: string, millis: number): void {
    this.#holds.hold(key, millis)
  }

  close(): void {
    this.#outage?.close()
  }

  /** Begins a call, and runs it to its end. A preview that is dropped gives `true`, as it would have if sent. */
  runUnsafe<A>(call: Call<A>): Outcome<A> {
    const { method, params, chat } = call
    if (chat !== undefined && method.kind !== "preview") this.#actions.clear(chat)
    else if (chat !== undefined) {
      if (this.#holds.isHeld(holdKey(chat, "send")) || this.#holds.isHeld(call.key)) return DROPPED
      if (params.action !== undefined && !this.#actions.admit(chat, params, this.#parts.timer.now())) return DROPPED
    }
    // The gate is entered only once the clean-up is certain to run.
    const tried = Effect.suspend(() => this.#tryUnsafe(call, call.run, this.#successes))
    return Effect.onExitPrimitive(tried, () => {
      this.#gate.leave(call)
      this.#holds.leave(call)
      return undefined
    })
  }

  /** `successes` is how many calls had succeeded at its last failure. */
  #tryUnsafe<A>(call: Call<A>, run: Call<A>["run"], successes: number): Outcome<A> {
    const send = onOutcome(
      run,
      (result): Outcome<A> => {
        this.#successes++
        if (call.cost > 0) this.#gate.pace.accepted(this.#parts.timer.now(), call.chat, call.cost)
        this.#ended(call, undefined)
        return Effect.succeed(result)
      },
      (error) => (error.is("Flood") ? this.#floodedUnsafe(call, error) : this.#failedUnsafe(call, error, successes))
    )
    // The poll never waits for anything.
    if (call.method.kind === "poll") return send
    const is_free = !this.#holds.isHeld(call.key) && (this.#outage?.failuresIn(call.chat) ?? 0) < 2
    if (!is_free || !this.#gate.tryEnter(call)) {
      return call.method.kind === "preview" ? DROPPED : Effect.andThen(this.#awaitTurn(call), send)
    }
    call.owner?.admitted?.()
    return send
  }

  /** Waits until a call is in flight. */
  #awaitTurn(call: Call): Effect.Effect<void, TelegramError> {
    const { key, policy } = call
    return Effect.gen({ self: this }, function* () {
      // One chat's backlog is not fed into failures that only it meets.
      const failures = call.failures === 0 && policy.in_outage !== "go" ? (this.#outage?.failuresIn(call.chat) ?? 0) : 0
      if (failures >= 2) yield* this.#wait(call, Effect.sleep(yield* backoff(failures - 1)))
      for (;;) {
        const held = this.#holds.remaining(key)
        if (held > policy.max_flood_wait) {
          const retry_after = Math.ceil(held / 1000)
          const description = `Telegram has asked for no calls to this chat, of this kind, for another ${retry_after} s`
          return yield* failure(call, { _tag: "Flood", retry_after }, description)
        }
        // Messages keep their order. Other calls all go when the hold is over, or they would never catch up.
        if (call.cost > 0 && this.#holds.isHeld(key)) yield* this.#wait(call, this.#holds.wait(call), held)
        else if (held > 0) yield* this.#wait(call, Effect.sleep(Math.ceil(held)), held)
        if (this.#holds.remaining(key) > 0.001) continue
        if (!this.#gate.tryEnter(call)) yield* this.#enter(call)
        if (call.rank !== undefined && this.#holds.remaining(key) <= 0.001) return call.owner?.admitted?.()
        this.#gate.leave(call)
      }
    })
  }

  /** Waits at the gate, for as long as the call's policy allows. */
  #enter(call: Call): Effect.Effect<void, TelegramError> {
    const { timer } = this.#parts
    const { attempts, max_flood_wait, in_outage } = call.policy
    let entering = this.#wait(call, this.#gate.enter(call))
    if (in_outage === "wait" && this.#outage !== undefined) {
      const patience = Math.max(SHORTEST_PATIENCE, Math.min(250 * 2 ** attempts, 15_000 * attempts))
      const late = () => failure(call, { _tag: "Unreachable" }, "It was not sent, since Telegram is not answering")
      entering = timer.within(patience, entering, late, () => (this.state === "paused" ? 0 : patience))
    }
    if (max_flood_wait === Infinity || call.cost === 0 || this.state !== "paced") return entering
    const description = "It was not sent, since Telegram has asked the whole bot to slow down"
    return timer.within(max_flood_wait, entering, () => failure(call, { _tag: "Flood", retry_after: 1 }, description))
  }

  #wait({ owner }: Call, wait: Effect.Effect<void>, held: number = 0): Effect.Effect<void, TelegramError> {
    return Effect.suspend(() => {
      this.#waiting++
      return Effect.onExitPrimitive(owner?.during?.(wait, held) ?? wait, () => void this.#waiting--)
    })
  }

  /** Notes what an attempt says about Telegram, before the next call is let in. */
  #ended(call: Call, error: TelegramError | undefined): void {
    if (error !== undefined) this.#parts.patience?.onFailure(error)
    if (call.method.kind === "poll") return
    if (error !== undefined && isOutage(error)) this.#outage?.failed(call.chat)
    else if (error === undefined || error.error_code !== undefined) this.#outage?.answered()
    this.#gate.leave(call)
  }

  #floodedUnsafe<A>(call: Call<A>, error: TelegramError & { readonly reason: { retry_after: number } }): Outcome<A> {
    const millis = Math.max(MIN_FLOOD_WAIT, error.reason.retry_after * 1000)
    const now = this.#parts.timer.now()
    const gate = this.#gate
    if (call.chat !== undefined) {
      this.hold(call.key, millis)
      for (const watcher of this.#watchers) watcher(call.key, millis)
      if (call.cost > 0 && gate.pace.refused(now, call.chat, millis)) this.#parts.patience?.onState("paced", error)
    }
    if (call.owner?.priority === "broadcast") gate.broadcasts_at = Math.max(gate.broadcasts_at, now + millis)
    this.#ended(call, error)
    if (call.method.kind === "preview") return DROPPED
    const last = millis > call.policy.max_flood_wait ? error : call.unrepeatable?.(error)
    return last === undefined ? this.#again(call, error, millis, call.run) : Effect.fail(last)
  }

  #failedUnsafe<A>(call: Call<A>, error: TelegramError, successes: number): Outcome<A> {
    const { policy } = call
    this.#ended(call, error)
    // What a repeat finds already done was done by the attempt whose answer was lost.
    const is_done =
      error.is("NotModified", "QueryTooOld") || (call.method.kind === "moderate" && error.is("MessageNotFound"))
    if (is_done && call.unknowns > 0) return DROPPED
    const is_safe = isRead(call) || mayRepeat(call)
    // A gateway also answers 502 when the server behind it took the call and then went away.
    const is_gateway = error.error_code === 502 && error !== call.latest
    if (error.is("OutcomeUnknown") || is_gateway) call.unknowns++
    if (is_gateway && !is_safe && call.unknowns >= (this.#parts.patience?.gateway_tries ?? 2)) {
      const description = "The gateway failed again, and the server behind it may have taken the call"
      return Effect.fail(
        new TelegramError({ method: error.method, reason: { _tag: "OutcomeUnknown" }, error_code: 502, description })
      )
    }
    const is_unsent =
      error.is("Unreachable", "Unavailable") || (error.is("LoggedOut") && policy.in_outage === "outlast")
    if (policy.in_outage !== "outlast" || successes !== this.#successes) call.counted++
    if (!(is_unsent || (is_safe && error.is("OutcomeUnknown"))) || call.counted >= policy.attempts)
      return Effect.fail(error)
    const last = call.unrepeatable?.(error)
    if (last !== undefined) return Effect.fail(last)
    // Such a call has few tries, so a read must show first that the server is back. A pause sees to that by itself.
    const must_ask = error.error_code === 502 && !is_safe && (this.#outage === undefined || policy.in_outage === "go")
    call.latest = error
    const run = must_ask
      ? Effect.andThen(
          Effect.mapError(this.#probe(call.failures + 1), () => error),
          call.run
        )
      : call.run
    return Effect.flatMap(backoff(++call.failures), (millis) => this.#again(call, error, millis, run))
  }

  #again<A>(call: Call<A>, error: TelegramError, millis: number, run: Call<A>["run"]): Outcome<A> {
    const { patience } = this.#parts
    const successes = this.#successes
    const told = patience
      ? Effect.sync(() => patience.onRetry(error, millis))
      : Effect.logDebug(`${error.message} Trying again in ${millis} ms.`)
    // A hold does the waiting for a call in a chat.
    const pause = error.is("Flood") && call.chat !== undefined ? Effect.void : this.#wait(call, Effect.sleep(millis))
    return Effect.flatMap(Effect.andThen(told, pause), () => this.#tryUnsafe(call, run, successes))
  }

  /** Any answer of Telegram's own will do, but a server that is restarting answers even this with a 429 for a while. */
  #probe(nth: number): Effect.Effect<void, TelegramError> {
    return Effect.matchEffect(this.#parts.probe(nth), {
      onSuccess: () => Effect.void,
      onFailure: (error) => (isOutage(error) || (error.is("Flood") && nth <= 3) ? Effect.fail(error) : Effect.void)
    })
  }
}
