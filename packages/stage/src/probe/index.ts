// The bot's side of a stage. It must not import the emulator, since it runs beside real bots too.
import type { BotInstance, LogSink } from "@telefect/bot"
import { type Engine, Observer } from "@telefect/bot/internal"
import { type Redact, redactor } from "@telefect/client"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Redacted from "effect/Redacted"
import { plain } from "../plain.ts"
import type { LogReport, Outline } from "../protocol.ts"
import type { BotReport } from "../report.ts"
import { realClock, shiftableClock } from "../shiftable-clock.ts"
import { followTurn } from "./follow-turn.ts"

export { changesOf, stepsAt } from "./rows.ts"
export type { BotReport }

/** How to set a probe up. */
export interface ProbeOptions {
  /** Whatever is shaped like a token is hidden in any case. With this, its secret alone is too. */
  readonly bot_token?: string | undefined
  /** The clock that `shift` runs ahead of. Default: the real one. */
  readonly clock?: Clock.Clock | undefined
}

/** What it takes to start a bot under observation. */
export interface Probe {
  /** The observer and the clock. Launch the bot in it. */
  readonly context: Context.Context<never>
  /** For the bot's `logger` setting, and for the lines of its `console`. */
  readonly logger: LogSink
  /** Puts the bot's clock this far ahead of the real one. A new probe starts at 0. */
  shift(total_millis: number): void
  /** Reports the bot as stopped when it ends. That counts as handling its `done`. */
  follow(instance: Pick<BotInstance<unknown>, "done">): void
}

const TOKEN = /\d(?::|%3A)[\w-]{30,}/i
const TOKENS = /(?<!\d)\d{5,}(?::|%3A)[\w-]{30,}/gi

const outlinesOf = (engine: Engine): Array<Outline> =>
  [...engine.rules().modules.values()].flatMap((module) => {
    const { outline } = module as { readonly outline?: Outline }
    return Array.isArray(outline?.nodes) ? [outline] : []
  })

/** Follows a bot from inside, and tells `emit` what a stage is to be told. No report holds a token. */
export const probe = (emit: (report: BotReport) => void, options: ProbeOptions = {}): Probe => {
  const { clock, shift } = shiftableClock(options.clock ?? realClock())
  const token = options.bot_token?.trim() ?? ""
  const own: Redact = /^\d+:[\w-]+$/.test(token) ? redactor(Redacted.make(token)) : (text) => text
  const hide = (text: string): string => own(TOKEN.test(text) ? text.replace(TOKENS, "<token>") : text)
  const following = { clock, hide, emit, timers: new Map<string, string>() }
  const run = crypto.getRandomValues(new Uint32Array(2)).join("")
  let turns = 0
  let engine: Engine | undefined
  let rules: unknown

  const noticeRules = (): void => {
    if (engine === undefined || engine.rules() === rules) return
    rules = engine.rules()
    emit({ type: "outlines", outlines: JSON.parse(hide(JSON.stringify(outlinesOf(engine)))) as Array<Outline> })
  }
  const line = (level: LogReport["level"]) => (text: string) =>
    emit({ type: "log", level, text: plain(String(text), hide) as string })

  const observer: Observer = {
    started: (started) => {
      engine = started
      emit({ type: "status", status: "running" })
      noticeRules()
    },
    received: noticeRules,
    waitsFor: () => {},
    around: (_, effect) => effect,
    turn: (incoming) => followTurn(`${run}-${++turns}`, incoming, following)
  }
  return {
    context: Context.make(Clock.Clock, clock).pipe(Context.add(Observer, observer)),
    logger: { debug: line("debug"), info: line("info"), warn: line("warn"), error: line("error") },
    shift,
    follow: ({ done }) => {
      const followed = engine
      const stopped = (): void => (engine === followed ? emit({ type: "status", status: "stopped" }) : undefined)
      done.then(stopped, stopped)
    }
  }
}
