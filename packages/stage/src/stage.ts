import type { Store } from "@telefect/bot"
import { messageOf } from "@telefect/client"
import { type Emulator, type EmulatorOptions, makeEmulator } from "@telefect/emulator"
import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import { BotRecord } from "./bot-record.ts"
import { BOT } from "./cast.ts"
import { lastingStore } from "./lasting-store.ts"
import { Network } from "./network.ts"
import type { Command, Notice, Seat, StageLink, StageState } from "./protocol.ts"
import type { RecordedStep, Recording } from "./recording.ts"
import type { BotReport } from "./report.ts"
import { Room } from "./room.ts"
import { realClock, shiftableClock } from "./shiftable-clock.ts"
import { masking, sharing } from "./snapshot.ts"
import { wireTurns } from "./wire-turns.ts"

/** Whoever runs the bot. A command whose function is left out is not offered. */
export interface StageHost {
  /** Ends the bot at once. */
  crash?(): void
  /** Starts the bot anew, whether or not it is running. */
  restart?(): void
  /** The stage's clock is now this far ahead. The bot's probe is to be told, and so is each later one. */
  shift?(total_millis: number): void
}

/** How to set a stage up. */
export interface StageOptions {
  readonly host?: StageHost | undefined
  /** False for a bot that has no probe, such as any process over HTTP. Its turns are made from updates and calls. */
  readonly has_probe?: boolean | undefined
  readonly telegram?: EmulatorOptions | undefined
  /** The clock that the stage's runs ahead of. Default: the real one. */
  readonly clock?: Clock.Clock | undefined
}

/** An emulator with people in it, and all that is known of the bot they talk to. */
export interface Stage extends StageLink {
  /** Always the same object. A reset empties it, and ends its subscriptions. */
  readonly telegram: Emulator
  /** Outlives the bot's runs. The run that claims it last has it. */
  readonly store: Store
  report(report: BotReport): void
  /** What has been done since the last reset. */
  recording(): Recording
  close(): void
}

/** Changes within this many milliseconds make one notification. */
const BATCH = 16
/** How often to look at what ends with no event. */
const RECHECK = 250
const YEAR = 366 * 24 * 3_600_000

type Unpaused<Step> = Step extends unknown ? Omit<Step, "pause"> : never

/** Opens a stage, with Ann seated in her chat with the bot. */
export const openStage = (options: StageOptions = {}): Stage => {
  const { host = {}, has_probe = true, clock: base = realClock() } = options
  const { clock, shift } = shiftableClock(base)
  const now = clock.currentTimeMillisUnsafe
  const { store, clear: clearStore } = lastingStore()
  const record = new BotRecord()
  const listeners = new Set<(state: StageState) => void>()
  const controls: Array<Command["type"]> = ["sit", "act", "flood", "outage"]
  // A bot with a probe keeps time too, and must not be left behind.
  if (host.shift !== undefined || !has_probe) controls.push("advance")
  if (host.crash !== undefined) controls.push("crash")
  if (host.restart !== undefined) controls.push("restart", "reset")

  let state: StageState | undefined
  let told: StageState | undefined
  let isStale = true
  let isClosed = false
  let alarm: { readonly millis: number; readonly fiber: Fiber.Fiber<void> } | undefined
  let notice: Notice | undefined
  let notices = 0

  const notify = (kind: Notice["kind"], text: string): void => void (notice = { id: ++notices, kind, text })

  const publishIn = (millis: number): void => {
    if (isClosed || (alarm !== undefined && alarm.millis <= millis)) return
    alarm?.fiber.interruptUnsafe()
    alarm = { millis, fiber: Effect.runFork(Effect.map(base.sleep(Duration.millis(millis)), publish)) }
  }

  const publish = (): void => {
    alarm = undefined
    isStale = true
    const next = current()
    const { chat_action, draft, messages } = next.chat
    const is_closing = messages.some(({ poll }) => poll?.close_date !== undefined && !poll.is_closed)
    if (chat_action !== undefined || draft !== undefined || is_closing || world.room.isWaiting) publishIn(RECHECK)
    if (next === told) return
    told = next
    for (const listener of listeners) listener(next)
  }

  const changed = (): void => {
    isStale = true
    publishIn(BATCH)
  }

  const report = (news: BotReport): void => {
    record.take(news, now())
    changed()
  }

  const makeWorld = () => {
    const settings = { ...BOT, max_calls: 200, max_messages: 1000, ...options.telegram }
    const telegram = Effect.runSync(Effect.provideService(makeEmulator(settings), Clock.Clock, clock))
    const mask = masking(telegram.bot.token.slice(telegram.bot.token.indexOf(":") + 1))
    const room = new Room(telegram, now)
    telegram.subscribe(changed)
    if (!has_probe) telegram.subscribe(wireTurns(report, now, mask))
    const steps: Array<RecordedStep> = []
    return { telegram, mask, room, network: new Network(telegram), steps, started_at: now(), stepped_at: 0, ahead: 0 }
  }
  let world = makeWorld()
  let seat: Seat = { user_id: world.room.users[0]!.id, chat: "private" }

  const current = (): StageState => {
    if (state !== undefined && !isStale) return state
    const { telegram, mask, room, network, ahead } = world
    isStale = false
    room.settle(seat, notify)
    const next: StageState = {
      chat: { ...(room.admits(seat) ? room.view(seat) : room.outsideView(seat)), notice },
      turns: [...record.turns.values()],
      logs: [...record.logs],
      diagrams: record.diagrams(room.chatId(seat), seat.user_id),
      conditions: {
        bot: record.status,
        is_outage: !telegram.reachable,
        is_flood_armed: network.flood !== undefined,
        clock_shift: ahead,
        waiting: telegram.pendingUpdates().length,
        controls
      }
    }
    return (state = sharing(state, mask(next)))
  }

  const pause = (): number => (world.steps.length === 0 ? 0 : base.currentTimeMillisUnsafe() - world.stepped_at)

  const note = (step: Unpaused<RecordedStep>): void => {
    if (world.steps.length === 0) world.started_at = now()
    world.steps.push({ ...step, pause: pause() })
    world.stepped_at = base.currentTimeMillisUnsafe()
  }

  const say = (text: string): void => report({ type: "log", level: "info", text })

  const putAhead = (total_millis: number): void => {
    shift((world.ahead = total_millis))
    host.shift?.(total_millis)
  }

  const obey = (command: Command): void => {
    if (!controls.includes(command.type)) throw new Error(`This stage has no command "${command.type}".`)
    switch (command.type) {
      case "sit": {
        const { user_id, chat } = command.seat
        if (!world.room.users.some(({ id }) => id === user_id) || (chat !== "private" && chat !== "group")) {
          throw new Error("There is no such seat. Choose one of the users, in private or in the group.")
        }
        return void (seat = { user_id, chat })
      }
      case "act":
        return note({ type: "act", ...world.room.act(seat, command.action) })
      case "flood":
        if (!Number.isInteger(command.retry_after) || command.retry_after < 1) {
          throw new Error("retry_after is a whole number of seconds, 1 or more.")
        }
        return void (world.network.flood = command.retry_after)
      case "outage":
        world.network.setOutage(command.is_on)
        return say(command.is_on ? "Telegram is down." : "Telegram is back.")
      case "advance": {
        const millis = Math.round(command.millis)
        if (!(millis > 0 && millis <= YEAR)) throw new Error("The clock moves forward only, by up to a year at a time.")
        note({ type: "advance", millis })
        return putAhead(world.ahead + millis)
      }
      case "crash":
        report({ type: "status", status: "crashed" })
        say("The bot was killed.")
        return host.crash!()
      case "restart":
        note({ type: "restart", crash: record.status === "crashed" })
        report({ type: "status", status: "starting" })
        return host.restart!()
      case "reset":
        host.crash?.()
        clearStore()
        putAhead(0)
        world = makeWorld()
        notice = undefined
        record.clear()
        report({ type: "status", status: "starting" })
        return host.restart!()
    }
  }

  const handle: Emulator["handle"] = (request) => world.network.handle(request)

  return {
    get state() {
      return current()
    },
    subscribe: (listener) => {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    send: (command) => {
      try {
        obey(command)
      } catch (error) {
        notify("error", messageOf(error))
      }
      changed()
    },
    file: async (file_id) => world.telegram.fileContent(file_id),
    telegram: new Proxy({} as Emulator, {
      get: (_, key) => (key === "handle" ? handle : Reflect.get(world.telegram, key))
    }),
    store,
    report,
    recording: () => ({ started_at: world.started_at, steps: [...world.steps, { type: "wait", pause: pause() }] }),
    close: () => {
      isClosed = true
      alarm?.fiber.interruptUnsafe()
      listeners.clear()
    }
  }
}
