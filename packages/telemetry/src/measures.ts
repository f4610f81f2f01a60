import { type Update, UPDATE_REQUIRED_FIELDS } from "@telefect/api"
import type { BotHealth } from "@telefect/bot"
import type { BotMeter, MeteredJob, MeteredStages, Work } from "@telefect/bot/telemetry-parts"
import { serviceOf, type TelegramError, type TgBotClient } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import * as Tracer from "effect/Tracer"
import { IsEngineLine } from "./logs.ts"
import type { Metrics } from "./metrics.ts"
import { outlineExit, typeOf } from "./privacy.ts"
import { type Instruments, TurnMeter } from "./turn-meter.ts"
import { Vitals } from "./vitals.ts"

const kindOf = (update: Update): string =>
  Object.keys(update).find((key) => Object.hasOwn(UPDATE_REQUIRED_FIELDS, key)) ?? "unknown"

/** `executeUntyped` takes any text for a method. */
const methodName = (method: string): string => (/^[a-z]\w{0,63}$/i.test(method) ? method : "other")

const outcomeOf = (exit: Exit.Exit<unknown, unknown>): string =>
  exit._tag === "Success" ? "ok" : Cause.hasInterruptsOnly(exit.cause) ? "cancelled" : typeOf(Cause.squash(exit.cause))

/** Turns what a bot does into spans and metrics. */
export class Measures implements BotMeter, Instruments {
  readonly logContext: Context.Context<never>
  readonly metrics: Metrics | undefined
  /** Of the latest engine, once one has started. */
  vitals: Vitals | undefined
  readonly #context: Context.Context<never>
  readonly #clock: Clock.Clock
  readonly #bot_id: number
  readonly #has_spans: boolean

  constructor(context: Context.Context<never>, bot_id: number, metrics: Metrics | undefined, has_spans: boolean) {
    this.logContext = Context.add(context, IsEngineLine, true)
    this.metrics = metrics
    this.#context = context
    this.#clock = Context.get(context, Clock.Clock)
    this.#bot_id = bot_id
    this.#has_spans = has_spans
    if (metrics !== undefined) this.#addGauges(metrics)
  }

  now(): number {
    return Number(this.#clock.monotonicTimeNanosUnsafe() / 1000n) / 1e6
  }

  end(span: Tracer.Span, exit: Exit.Exit<unknown, unknown>): void {
    span.end(this.#clock.currentTimeNanosUnsafe(), exit)
  }

  started(parts: MeteredStages, health: () => BotHealth): void {
    this.vitals = new Vitals(parts, health)
  }

  received(updates: ReadonlyArray<Update>): void {
    for (const update of updates) this.metrics?.updates(1, kindOf(update))
  }

  queued(job: MeteredJob): void {
    job.queued_at = this.now()
  }

  around<A>(work: Work, job: MeteredJob | undefined, run: Effect.Effect<A>): Effect.Effect<A> {
    const kind = job?.incoming.kind ?? "batch"
    const waited = job?.queued_at === undefined ? undefined : this.now() - job.queued_at
    if (waited !== undefined) this.metrics?.laneWait(waited, kind)
    const within = (span?: Tracer.Span): Effect.Effect<A> => {
      const context = span === undefined ? this.#context : Context.add(this.#context, Tracer.ParentSpan, span)
      const meter = (work.meter = new TurnMeter(this, kind, context, span))
      const running = span === undefined ? run : Effect.provideService(run, Tracer.ParentSpan, span)
      return Effect.onExitPrimitive(running, (exit) => void meter.ended(exit))
    }
    if (!this.#has_spans) return within()
    const attributes: Record<string, unknown> = { "telegram.bot.id": this.#bot_id, "telegram.update.kind": kind }
    if (job?.incoming.update.update_id) attributes["telegram.update.id"] = job.incoming.update.update_id
    if (waited !== undefined) attributes["telefect.lane_wait_ms"] = Math.round(waited * 1000)
    return Effect.flatMap(Effect.makeSpan(`turn ${kind}`, { root: true, kind: "consumer", attributes }), within)
  }

  client(client: TgBotClient): TgBotClient {
    return serviceOf(
      (method, params, options) => this.#call(methodName(method), client.executeUntyped(method, params, options)),
      (file, options) => this.#call("download", client.getFile(file, options)),
      {
        streamFile: (file, options) => this.#call("download", client.streamFile(file, options)),
        saveFile: (file, target, options) => this.#call("download", client.saveFile(file, target, options))
      }
    )
  }

  attemptFailed(error: TelegramError): void {
    if (error.is("Flood")) this.metrics?.floods(1, methodName(error.method))
  }

  retried(error: TelegramError): void {
    this.metrics?.retries(1, methodName(error.method), error.reason._tag)
  }

  /** Only a call that is part of something gets a span. Each poll would be a trace of its own. */
  #call<A>(method: string, call: Effect.Effect<A, TelegramError>): Effect.Effect<A, TelegramError> {
    const measured = (span?: Tracer.Span): Effect.Effect<A, TelegramError> => {
      const start = this.now()
      return Effect.onExitPrimitive(call, (exit) => {
        const outcome = outcomeOf(exit)
        this.metrics?.calls(1, method, outcome)
        this.metrics?.callTime(this.now() - start, method)
        if (span === undefined) return undefined
        if (outcome !== "ok" && outcome !== "cancelled") span.attribute("error.type", outcome)
        return void this.end(span, outlineExit(exit))
      })
    }
    return Effect.withFiber((fiber) =>
      this.#has_spans && Context.getOrUndefined(fiber.context, Tracer.ParentSpan) !== undefined
        ? Effect.flatMap(Effect.makeSpan(method, { kind: "client", attributes: { "rpc.method": method } }), measured)
        : measured()
    )
  }

  #addGauges(metrics: Metrics): void {
    const of = (read: (vitals: Vitals) => number) => () => (this.vitals === undefined ? 0 : read(this.vitals))
    const waiting = "Updates and events that wait for their turn."
    const inMemory = of((vitals) => vitals.inMemory)
    const inStore = of((vitals) => (void vitals.count(), vitals.inStore))
    const healthy = of((vitals) => (void vitals.probe(), Number(vitals.report().healthy)))
    const running = of((vitals) => vitals.running)
    const pollAge = of((vitals) => vitals.report().ms_since_last_poll / 1000)
    metrics.gauge("backlog", waiting, inMemory, { place: "memory" })
    metrics.gauge("backlog", waiting, inStore, { place: "store" })
    const behind = of((vitals) => vitals.report().ms_behind / 1000)
    metrics.gauge("behind_seconds", "How long the oldest update or event has waited for its turn.", behind)
    metrics.gauge("turns_running", "Turns that are under way.", running)
    metrics.gauge("healthy", "1 while the bot's source, calls and store work.", healthy)
    const calls = of((vitals) => vitals.report().waiting_calls)
    metrics.gauge("calls_waiting", "Calls that wait for a 429, the pace, a connection or Telegram.", calls)
    for (const state of ["paced", "paused"]) {
      const is = of((vitals) => Number(vitals.report().sending === state))
      metrics.gauge("sending", "1 while the bot's calls are slowed in this way.", is, { state })
    }
    metrics.gauge("poll_age_seconds", "Time since the last poll that succeeded.", pollAge)
  }
}
