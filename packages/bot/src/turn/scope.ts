import * as Effect from "effect/Effect"
import type { TurnObserver } from "../env/observer.ts"
import { provideWith } from "../env/user-code.ts"
import type { Ctx } from "../model/ctx.ts"
import { isPending, type Provide, settle } from "../model/eventually.ts"
import type { Incoming } from "../model/incoming.ts"
import type { OutboxCall } from "../model/outbox-call.ts"
import type { Rulebook } from "../model/program.ts"
import { type BotResponse, isResponse } from "../model/response.ts"
import type { RuleInput } from "../model/rule.ts"
import { callsOf } from "../outbox/calls.ts"
import type { Caller } from "../outbox/deliver.ts"
import type { StoreEntry } from "../store/store.ts"
import { Transaction, type TransactionOwner } from "../store/transaction.ts"
import { DirectCalls } from "./direct-calls.ts"
import { throughUnsafe } from "./through.ts"
import type { Turn } from "./turn.ts"

type Responses = Array<BotResponse>

const MAX_DERIVATIONS = 10_000
const WANTED = Effect.succeed(true)

/** A class, since V8 would put this literal in its old generation, where a dead one keeps its whole turn alive. */
class Input implements RuleInput<unknown> {
  readonly update: unknown
  readonly ctx: Ctx

  constructor(update: unknown, ctx: Ctx) {
    this.update = update
    this.ctx = ctx
  }
}

/**
 * All that a turn's user code can reach, behind its `ctx`. It turns what that code returns into calls, and notices the
 * slips: a response that is never returned, or a stray value.
 */
export class TurnScope implements TransactionOwner {
  readonly turn: Turn
  readonly incoming: Incoming
  readonly input: RuleInput<unknown>
  /** The rules as they were when the turn began. */
  readonly book: Rulebook
  /** Built, and neither returned nor sent so far. */
  readonly built: Responses = []
  observer: TurnObserver | undefined
  /** Undefined until the rules have been tried, which a filter or a middleware may prevent. */
  verdict: "handled" | "unmatched" | undefined
  /** The arguments that the rule being run has found, as for a command in a caption. */
  args: string | undefined
  /** What each middleware has handed down. */
  handed: Map<object, unknown> | undefined
  /** Its transaction, if that has begun. */
  begun: Transaction | undefined
  /** Set when the handler is over. A transaction that begins from then on only reads. */
  isClosed: boolean = false
  #direct: DirectCalls | undefined
  #derivations = 0

  constructor(turn: Turn) {
    this.turn = turn
    this.book = turn.parts.program.rules
    this.incoming = turn.job.incoming
    this.input = new Input(this.incoming.payload, turn.parts.ctxOf(this))
  }

  get calls(): DirectCalls {
    return (this.#direct ??= new DirectCalls(this.turn))
  }

  /** Its transaction, which begins when this is first read. A turn that never needs one pays for none. */
  get transaction(): Transaction {
    if (this.begun === undefined) {
      this.begun = new Transaction(this.turn.parts.storage, this)
      if (this.isClosed) this.begun.end()
    }
    return this.begun
  }

  /** Whether the code waits for Telegram, for the store or for another turn. */
  get isWaiting(): boolean {
    return this.#direct?.isWaiting === true || this.begun?.isWaiting === true
  }

  /** Takes the time for which Telegram has kept the code waiting since this was last asked. */
  excuse(): number {
    return this.#direct?.excuse() ?? 0
  }

  readonly provide: Provide = (effect) => provideWith(this.calls.client, effect)

  stepAside<A, E>(wait: Effect.Effect<A, E>): Effect.Effect<A, E> {
    return this.turn.stepAside(wait)
  }

  giveWay(): void {
    this.turn.cancel("again", "This handler gives way to another, and runs again")
  }

  /** Drops what the handler changed. */
  discard(): void {
    this.isClosed = true
    this.begun?.end()
  }

  /** Lets the features ready the job, and tells whether the rules should see it. */
  prepareUnsafe(): Effect.Effect<boolean> {
    let wanted = WANTED
    for (const feature of this.turn.parts.features) {
      const own = feature.prepareUnsafe?.(this)
      if (own !== undefined)
        wanted = Effect.flatMapEager(wanted, (so_far) => Effect.mapEager(own, (too) => so_far && too))
    }
    return wanted
  }

  /** Begins a new transaction after `discard`, for what the features save all the same. */
  writesAnywayUnsafe(): Effect.Effect<ReadonlyArray<StoreEntry>> {
    const { storage, features } = this.turn.parts
    this.begun = new Transaction(storage)
    for (const feature of features) feature.onDiscard?.(this)
    return Effect.catchEager(this.begun.writesUnsafe(), () => Effect.succeed([]))
  }

  /** Notes that a response is accounted for. */
  take(response: BotResponse): void {
    const index = this.built.lastIndexOf(response)
    if (index !== -1) this.built.splice(index, 1)
  }

  /** Begins to read what user code gave as a flat list, with derived responses worked out and idle ones left out. */
  collectUnsafe(given: unknown): Effect.Effect<Responses, unknown> {
    return Effect.flatMapEager(settle(given, this.provide), (result) => this.#gatherUnsafe([result], []))
  }

  /** Begins to work out the outbox. A response that makes its own calls is performed here, after the calls before it. */
  outboxUnsafe(responses: Responses): Effect.Effect<ReadonlyArray<OutboxCall>, unknown> {
    const index = responses.findIndex(({ kind }) => kind === "performed")
    if (index === -1) {
      if (this.built.length > 0) this.#warnOfUnsent()
      return Effect.succeed(
        responses.length === 1 ? this.#callsOf(responses[0]!) : responses.flatMap(this.#callsOf, this)
      )
    }
    const { turn } = this
    const caller: Caller = {
      client: this.calls.client,
      admit: () => true,
      refused: (error, call) => turn.caller.refused(error, call)
    }
    return turn.parts.deliverer.deliverUnsafe(responses.slice(0, index).flatMap(this.#callsOf, this), caller).pipe(
      Effect.andThen(this.#carryOut(responses[index]!)),
      Effect.flatMap(() => this.outboxUnsafe(responses.slice(index + 1)))
    )
  }

  /** Begins to carry one response out. It stops at the first call that fails, and gives the last result. */
  sendUnsafe(response: BotResponse): Effect.Effect<unknown, unknown> {
    const results = Effect.flatMapEager(this.collectUnsafe(response), (all) =>
      Effect.forEach(all, (each) => this.#carryOut(each))
    )
    return Effect.map(results, (all) => all.at(-1))
  }

  /** Works through a stack, so that a derived response sees what those before it have changed. */
  #gatherUnsafe(stack: Array<unknown>, into: Responses): Effect.Effect<Responses, unknown> {
    while (stack.length > 0) {
      const item = stack.pop()
      if (Array.isArray(item)) for (let index = item.length; index-- > 0;) stack.push(item[index])
      else if (isResponse(item)) {
        this.take(item)
        if (item.kind === "derived") {
          const given = this.#derive(item)
          if (!isPending(given)) stack.push(given)
          else
            return Effect.flatMap(settle(given, this.provide), (value) => this.#gatherUnsafe([...stack, value], into))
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
    return throughUnsafe(use, this.input, this, () => this.collectUnsafe(derive(ctx)))
  }

  #carryOut(response: BotResponse): Effect.Effect<unknown, unknown> {
    return Effect.suspend(() =>
      response.kind === "performed"
        ? settle(response.perform(this.input.ctx), this.provide)
        : this.calls.send(this.#callsOf(response))
    )
  }

  #callsOf(response: BotResponse): Array<OutboxCall> {
    const { settings, features } = this.turn.parts
    const calls = callsOf(response, this.incoming.destination, settings.defaults)
    for (const feature of features) feature.onResponse?.(response, calls, this)
    return calls
  }

  #warnOfStray(value: unknown): void {
    const what = typeof value === "object" ? "an object" : `a ${typeof value}`
    this.turn.parts.env.log.warnSparingly(
      "stray",
      `An on_${this.incoming.kind} handler returned ${what} that is not a response, so nothing was sent for it. Return ctx.reply(text), BotResponse.make({ type, ... }) or nothing.`
    )
  }

  #warnOfUnsent(): void {
    this.turn.parts.env.log.warnOnce(
      "unsent",
      `An on_${this.incoming.kind} handler built a response and neither returned nor sent it, so it was dropped. ctx.reply() only builds a value: write "return ctx.reply(…)", or "await ctx.send(ctx.reply(…))" to send it at once.`
    )
  }
}
