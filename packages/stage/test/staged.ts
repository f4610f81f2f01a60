import type { Bot, BotInstance } from "@telefect/bot"
import { type Engine, Observer } from "@telefect/bot/internal"
import { Transport } from "@telefect/client"
import { testTelegram } from "@telefect/testing"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { onTestFinished } from "vitest"
import { memoryTransport } from "../../testing/src/memory-transport.ts"
import { type Action, type BotReport, type Command, openStage, type Stage } from "../src/index.ts"
import { type Probe, probe } from "../src/probe/index.ts"

/** A bot on a stage, in virtual time. What is done lets two seconds pass. */
export interface Staged {
  readonly stage: Stage
  readonly reports: ReadonlyArray<BotReport>
  pass(millis: number): Promise<void>
  send(command: Command): Promise<void>
  act(action: Action): Promise<void>
  say(text: string): Promise<void>
  /** The newest inline button whose label starts with this. */
  tap(label: string): Promise<void>
  sit(user: number, chat: "private" | "group"): void
  texts(): Array<string | undefined>
}

export const staged = async (bot: Bot, { has_probe = true } = {}): Promise<Staged> => {
  const time = testTelegram()
  const clock = await time.run(Clock.clockWith(Effect.succeed))
  const reports: Array<BotReport> = []
  let run: { readonly probe: Probe; readonly kill: () => void } | undefined

  let started: Promise<void> | undefined

  const restart = (): void => {
    run?.kill()
    let isAlive = true
    let engine: Engine | undefined
    const emit = (report: BotReport): void => {
      if (isAlive && has_probe) stage.report(JSON.parse(JSON.stringify(reports[reports.push(report) - 1])))
    }
    const own = probe(emit, { clock })
    const observer = Context.get(own.context, Observer)!
    const context = own.context.pipe(
      Context.add(Observer, { ...observer, started: (given) => observer.started((engine = given)) }),
      Context.add(Transport, memoryTransport(stage.telegram, { calls: 0 }))
    )
    own.shift(stage.state.conditions.clock_shift)
    run = { probe: own, kill: () => ((isAlive = false), engine?.crash()) }
    const { logger } = own
    const bot_token = stage.telegram.bot.token
    const launched = bot.launch({ ...time.connection, bot_token, store: stage.store, logger, handle_signals: false })
    started = time.run(Effect.provideContext(launched, context)).then((instance: BotInstance) => own.follow(instance))
  }
  const host = { restart, crash: () => run?.kill(), shift: (total: number) => run?.probe.shift(total) }
  const stage: Stage = openStage({ clock, has_probe, host })
  onTestFinished(() => (run?.kill(), stage.close()))

  const send = (command: Command): Promise<void> => (stage.send(command), time.advance(2000))
  const act = (action: Action): Promise<void> => send({ type: "act", action })
  restart()
  await started
  await time.advance(100)
  return {
    stage,
    reports,
    pass: time.advance,
    send,
    act,
    say: (text) => act({ type: "send", text }),
    tap: (label) => {
      const buttons = stage.state.chat.messages.flatMap(({ message_id, reply_markup }) =>
        (reply_markup?.inline_keyboard ?? []).flatMap((line, row) =>
          line.flatMap(({ text }, column) => (text.startsWith(label) ? { message_id, row, column } : []))
        )
      )
      return act({ type: "tap", ...buttons.at(-1)! })
    },
    sit: (user, chat) => stage.send({ type: "sit", seat: { user_id: stage.state.chat.users[user]!.id, chat } }),
    texts: () => stage.state.chat.messages.map(({ text }) => text)
  }
}
