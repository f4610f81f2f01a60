import * as Context from "effect/Context"
import * as Metric from "effect/Metric"

/** Each label's first values, past which the rest count as "other". The Bot API has under 200 methods. */
const MAX_VALUES = 250
const SECONDS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300]

type Make = (attributes: Record<string, string>) => Metric.Metric<number, unknown>

/** Records a value, under the values of the metric's labels. */
export type Family = (value: number, ...labels: Array<string>) => void

/** One bot's metrics. Each series has the bot's id, so bots may share a registry. */
export class Metrics {
  readonly updates: Family
  readonly turns: Family
  readonly handlerTime: Family
  readonly laneWait: Family
  readonly calls: Family
  readonly callTime: Family
  readonly retries: Family
  readonly floods: Family
  readonly #context: Context.Context<never>
  readonly #bot_id: string
  readonly #gauges: Array<{ remove(): void }> = []

  constructor(context: Context.Context<never>, bot_id: number) {
    this.#context = Context.pick(Metric.MetricRegistry, Metric.CurrentMetricAttributes)(context)
    this.#bot_id = `${bot_id}`
    const counter = (name: string, description: string, ...labels: Array<string>) =>
      this.#family(labels, (attributes) =>
        Metric.counter(`telefect_${name}_total`, { description, attributes, incremental: true })
      )
    const histogram = (name: string, description: string, ...labels: Array<string>) =>
      this.#family(labels, (attributes) =>
        Metric.histogram(`telefect_${name}_seconds`, { description, attributes, boundaries: SECONDS })
      )
    this.updates = counter("updates", "Updates received.", "kind")
    this.turns = counter("turns", "Turns that have ended.", "kind", "outcome", "rule")
    this.handlerTime = histogram("handler", "Time in middleware, rules and handlers.", "kind")
    this.laneWait = histogram("lane_wait", "Time from entering a lane to the start of the turn.", "kind")
    this.calls = counter("api_calls", "Bot API calls that have ended.", "method", "outcome")
    this.callTime = histogram("api_call", "Time of a Bot API call, with its retries.", "method")
    this.retries = counter("api_retries", "Bot API calls that were tried again.", "method", "reason")
    this.floods = counter("api_429s", "Answers of 429 from Telegram.", "method")
  }

  /** A gauge that is worked out whenever the registry is read. */
  gauge(name: string, description: string, read: () => number, labels?: Record<string, string>): void {
    const gauge = Metric.gauge(`telefect_${name}`, { description, attributes: { bot_id: this.#bot_id, ...labels } })
    const ignore = (): void => {}
    this.#gauges.push(
      Metric.registerUnsafe(gauge, this.#context, { get: () => ({ value: read() }), update: ignore, modify: ignore })
    )
  }

  /** Takes the gauges out of the registry, where they would keep a stopped bot in memory. */
  close(): void {
    for (const gauge of this.#gauges) gauge.remove()
  }

  #family(names: ReadonlyArray<string>, make: Make): Family {
    const series = new Map<string, ReturnType<Make>>()
    const known = names.map(() => new Set<string>())
    const bounded = (label: string, index: number): string => {
      const values = known[index]!
      if (values.size < MAX_VALUES) values.add(label)
      return values.has(label) ? label : "other"
    }
    return (value, ...given) => {
      const labels = given.map(bounded)
      const key = labels.join("\n")
      let metric = series.get(key)
      if (metric === undefined) {
        const attributes = Object.fromEntries(names.map((name, index) => [name, labels[index]!]))
        series.set(key, (metric = make({ bot_id: this.#bot_id, ...attributes })))
      }
      metric.updateUnsafe(value, this.#context)
    }
  }
}
