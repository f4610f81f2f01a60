import { Check, runWithSignal, type TelegramError, type TgBotApi } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { CommandDeclaration } from "./commands/declaration.ts"
import { type CtxHost, type Me, TurnCtx } from "./ctx.ts"
import { deliver } from "./deliver.ts"
import { type Caller, DirectCalls } from "./direct-calls.ts"
import type { Incoming } from "./incoming.ts"
import type { WorkMeter } from "./meter.ts"
import { through } from "./middleware/through.ts"
import type { TurnObserver } from "./observer.ts"
import { callsOf, type OutboxCall } from "./outbox.ts"
import { type BotResponse, isResponse } from "./response.ts"
import type { Evaluation } from "./rules/evaluate.ts"
import { isPending, type Provide, settle } from "./rules/eventually.ts"
import type { RuleInput } from "./rules/rule.ts"
import type { Rulebook } from "./rules/rulebook.ts"
import { provideWith, type Runtime } from "./runtime.ts"
import { type StateHost, TurnState } from "./state/turn-state.ts"
import { Watched } from "./watched.ts"

/** What a scope needs from its turn. */
export interface ScopeHost extends Caller {
  readonly incoming: Incoming
  interrupt(): boolean
  cancel(end: "again"): void
}

type Responses = Array<BotResponse>

const MAX_DERIVATIONS = 10_000

/** A class for the same reason as a roster's entry: it leads to the whole turn. */
class Input implements RuleInput<unknown> {
  readonly update: unknown
  readonly ctx: TurnCtx

  constructor(update: unknown, ctx: TurnCtx) {
    this.update = update
    this.ctx = ctx
  }
}

/**
 * All that a turn's user code can reach, behind its `ctx`. It turns what that code returns into calls, and notices the
 * slips: a response that is never returned, or a stray value.
 */
export class TurnScope implements CtxHost, Evaluation, StateHost {
  readonly incoming: Incoming
  readonly input: RuleInput<unknown>
  /** The rules as they were when the turn began. */
  readonly book: Rulebook
  readonly state: TurnState
  /** Built, and neither returned nor sent so far. */
  readonly built: Responses = []
  observer: TurnObserver | undefined
  isHandled = false
  args: string | undefined
  readonly #runtime: Runtime
  readonly #host: ScopeHost
  #direct: DirectCalls | undefined
  #derivations = 0
  #handed: Map<object, unknown> | undefined

  constructor(runtime: Runtime, host: ScopeHost) {
    this.#runtime = runtime
    this.#host = host
    this.book = runtime.rules
    this.incoming = host.incoming
    this.state = new TurnState(runtime.storage, this)
    this.input = new Input(host.incoming.payload, new TurnCtx(this))
  }

  get me(): Me {
    return this.#runtime.me!
  }

  get commands(): ReadonlyArray<CommandDeclaration> {
    return this.book.commands
  }

  get modules(): ReadonlyMap<string, object> {
    return this.book.modules
  }

  get meter(): WorkMeter | undefined {
    return this.#host.meter
  }

  get now(): number {
    return this.#runtime.storage.now
  }

  get calls(): DirectCalls {
    return (this.#direct ??= new DirectCalls(this.#runtime, this.#host))
  }

  get signal(): AbortSignal {
    return this.calls.signal
  }

  get api(): TgBotApi {
    return this.calls.api
  }

  /** Whether the code waits for Telegram, for the store or for another turn. */
  get isWaiting(): boolean {
    return this.#direct?.isWaiting === true || this.state.current?.isWaiting === true
  }

  readonly provide: Provide = (effect) => provideWith(this.calls.client, effect)

  stepAside<A, E>(wait: Effect.Effect<A, E>): Effect.Effect<A, E> {
    return this.#host.stepAside(wait)
  }

  giveWay(): void {
    this.#host.cancel("again")
  }

  interrupt(): boolean {
    return this.#host.interrupt()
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

  promise<A>(started: Effect.Effect<A, unknown>): Promise<A> {
    if (Exit.isExit(started) && started._tag === "Success") return Promise.resolve(started.value as A)
    return Watched.of(runWithSignal((this.meter ?? this.#runtime).context, started, this.signal))
  }

  take(response: BotResponse): void {
    const index = this.built.lastIndexOf(response)
    if (index !== -1) this.built.splice(index, 1)
  }

  /** Reads a result as a flat list, with derived responses worked out and those that do nothing left out. */
  collect(result: unknown): Effect.Effect<Responses, unknown> {
    return this.#gather([result], [])
  }

  /** The outbox of a turn. A response that makes its own calls is performed here, after the calls before it. */
  outbox(responses: Responses): Effect.Effect<ReadonlyArray<OutboxCall>, unknown> {
    const index = responses.findIndex(({ kind }) => kind === "performed")
    if (index === -1) {
      if (this.built.length > 0) this.#warnOfUnsent()
      return Effect.succeed(
        responses.length === 1 ? this.#callsOf(responses[0]!) : responses.flatMap(this.#callsOf, this)
      )
    }
    const refused = (error: TelegramError) => this.#host.refused(error)
    const courier = { client: this.calls.client, admit: () => true, refused }
    return deliver(this.#runtime, responses.slice(0, index).flatMap(this.#callsOf, this), courier).pipe(
      Effect.flatMap(() => this.#carryOut(responses[index]!)),
      Effect.flatMap(() => this.outbox(responses.slice(index + 1)))
    )
  }

  send<Result>(response: BotResponse<Result>): Promise<Result> {
    return this.calls.run(this.sendEffect(response))
  }

  /** Carries one response out, stopping at the first call that fails, and gives its result. */
  sendEffect<Result>(response: BotResponse<Result>): Effect.Effect<Result, TelegramError> {
    if (!isResponse(response)) {
      throw new TypeError(
        `ctx.send takes one response, as in ctx.send(ctx.reply(text)), but got ${Check.show(response)}.`
      )
    }
    const results = Effect.flatMapEager(this.collect(response), (all) =>
      Effect.forEach(all, (each) => this.#carryOut(each))
    )
    return Effect.map(results, (all) => all.at(-1)) as Effect.Effect<Result, TelegramError>
  }

  /** Works through a stack, so that a derived response sees what those before it have changed. */
  #gather(stack: Array<unknown>, into: Responses): Effect.Effect<Responses, unknown> {
    while (stack.length > 0) {
      const item = stack.pop()
      if (Array.isArray(item)) for (let index = item.length; index-- > 0;) stack.push(item[index])
      else if (isResponse(item)) {
        this.take(item)
        if (item.kind === "derived") {
          const given = this.#derive(item)
          if (!isPending(given)) stack.push(given)
          else return Effect.flatMap(settle(given, this.provide), (value) => this.#gather([...stack, value], into))
        } else if (item.kind !== "ignore") into.push(item)
      } else if (item != null) this.#warnOfStray(item)
    }
    return Effect.succeed(into)
  }

  #derive({ derive, use }: BotResponse & { readonly kind: "derived" }): unknown {
    if (++this.#derivations > MAX_DERIVATIONS) {
      throw new RangeError(`One turn derived over ${MAX_DERIVATIONS} responses. Look for one that returns itself.`)
    }
    const { ctx } = this.input
    if (use === undefined || use.length === 0) return derive(ctx)
    return through(use, this.input, this, () =>
      Effect.flatMapEager(settle(derive(ctx), this.provide), (result) => this.collect(result))
    )
  }

  #carryOut(response: BotResponse): Effect.Effect<unknown, unknown> {
    if (response.kind === "performed") return settle(response.perform(this.input.ctx), this.provide)
    return this.calls.send(this.#callsOf(response))
  }

  #callsOf(response: BotResponse): Array<OutboxCall> {
    if (response.kind === "timer") this.state.changeTimer(response)
    const calls = callsOf(response, this.incoming.destination, this.#runtime.settings.defaults)
    // In place: once it is optimised, `map` gives another kind of array, and all that reads one is compiled anew.
    for (let index = 0; index < calls.length; index++) calls[index] = this.state.storeData(calls[index]!)
    return calls
  }

  #warnOfStray(value: unknown): void {
    const what = typeof value === "object" ? "an object" : `a ${typeof value}`
    this.#runtime.log.warnSparingly(
      "stray",
      `An on_${this.incoming.kind} handler returned ${what} that is not a response, so nothing was sent for it. Return ctx.reply(text), BotResponse.make({ type, ... }) or nothing.`
    )
  }

  #warnOfUnsent(): void {
    this.#runtime.log.warnOnce(
      "unsent",
      `An on_${this.incoming.kind} handler built a response and neither returned nor sent it, so it was dropped. ctx.reply() only builds a value: write "return ctx.reply(…)", or "await ctx.send(ctx.reply(…))" to send it at once.`
    )
  }
}
