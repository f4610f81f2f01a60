import { Check, type TelegramError } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Ctx } from "./ctx.ts"
import type { DirectCalls } from "./direct-calls.ts"
import type { Incoming } from "./incoming.ts"
import { callsOf, type OutboxCall } from "./outbox.ts"
import { type BotResponse, isResponse } from "./response.ts"
import { type Provide, settle } from "./rules/eventually.ts"
import type { Runtime } from "./runtime.ts"

/** What a turn's responses need from it. */
export interface ResponsesHost {
  readonly incoming: Incoming
  readonly input: { readonly ctx: Ctx }
  readonly provide: Provide
  readonly calls: DirectCalls
  /** Delivers calls at once, reporting those that are refused. */
  deliverNow(calls: ReadonlyArray<OutboxCall>): Effect.Effect<void>
}

type Responses = Array<BotResponse>

/** Turns what a turn's user code returns into calls, and notices the slips: a response never returned, or a stray value. */
export class TurnResponses {
  /** Built, and neither returned nor sent so far. */
  readonly built: Responses = []
  readonly #runtime: Runtime
  readonly #host: ResponsesHost

  constructor(runtime: Runtime, host: ResponsesHost) {
    this.#runtime = runtime
    this.#host = host
  }

  take(response: BotResponse): void {
    const index = this.built.lastIndexOf(response)
    if (index !== -1) this.built.splice(index, 1)
  }

  /** Reads a result as a flat list, with derived responses worked out and those that do nothing left out. */
  collect(result: unknown, into: Responses = []): Responses {
    if (Array.isArray(result)) for (const item of result) this.collect(item, into)
    else if (isResponse(result)) {
      this.take(result)
      if (result.kind === "derived") this.collect(result.derive(this.#host.input.ctx), into)
      else if (result.kind !== "ignore") into.push(result)
    } else if (result != null) this.#warnOfStray(result)
    return into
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
    return this.#host.deliverNow(responses.slice(0, index).flatMap(this.#callsOf, this)).pipe(
      Effect.flatMap(() => this.#carryOut(responses[index]!)),
      Effect.flatMap(() => this.outbox(responses.slice(index + 1)))
    )
  }

  /** Carries one response out, stopping at the first call that fails, and gives its result. */
  send<Result>(response: BotResponse<Result>): Effect.Effect<Result, TelegramError> {
    if (!isResponse(response)) {
      throw new TypeError(
        `ctx.send takes one response, as in ctx.send(ctx.reply(text)), but got ${Check.show(response)}.`
      )
    }
    const results = Effect.forEach(this.collect(response), (each) => this.#carryOut(each))
    return Effect.map(results, (all) => all.at(-1)) as Effect.Effect<Result, TelegramError>
  }

  #carryOut(response: BotResponse): Effect.Effect<unknown, unknown> {
    const { calls, input, provide } = this.#host
    return response.kind === "performed"
      ? settle(response.perform(input.ctx), provide)
      : calls.send(this.#callsOf(response))
  }

  #callsOf(response: BotResponse): Array<OutboxCall> {
    return callsOf(response, this.#host.incoming.destination, this.#runtime.settings.defaults)
  }

  #warnOfStray(value: unknown): void {
    const what = typeof value === "object" ? "an object" : `a ${typeof value}`
    this.#runtime.log.warnSparingly(
      "stray",
      `An on_${this.#host.incoming.kind} handler returned ${what} that is not a response, so nothing was sent for it. Return ctx.reply(text), BotResponse.make({ type, ... }) or nothing.`
    )
  }

  #warnOfUnsent(): void {
    this.#runtime.log.warnOnce(
      "unsent",
      `An on_${this.#host.incoming.kind} handler built a response and neither returned nor sent it, so it was dropped. ctx.reply() only builds a value: write "return ctx.reply(…)", or "await ctx.send(ctx.reply(…))" to send it at once.`
    )
  }
}
