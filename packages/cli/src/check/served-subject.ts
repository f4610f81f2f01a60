import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { startTelegram } from "@telefect/testing"
import { CommandError } from "../failure.ts"
import { BotProcess } from "./bot-process.ts"
import { fenceOption } from "./fence.ts"
import { BotGone, type Sign, type Subject, type Visit } from "./subject.ts"
import { environmentFor } from "./variables.ts"

/** How to check a bot over HTTP. Times are in milliseconds. */
export interface ServedOptions {
  readonly seed: number
  /** Starts the bot. Without it, somebody else does. */
  readonly exec?: string | undefined
  readonly port?: number | undefined
  /** How long the bot gets for an answer that it owes. */
  readonly timeout: number
  /** After this long without a call, it counts as done. */
  readonly quiet: number
  /** The Bot API server that the user has configured, which must not be reached. */
  readonly configured_url?: string | undefined
  readonly onListening?: ((address: { readonly base_url: string; readonly bot_token: string }) => void) | undefined
}

const LONGEST_START = 60_000
const LONGEST_WAIT_FOR_BOT = 600_000

const FRAME = /^\s+at .*:\d+|^\s+File ".*", line \d+|^\s+\S+\.(go|rs|rb):\d+/
const ERROR = /\b\w*(Error|Exception)\b.*|panic.*/

/** A stack trace in what a bot has printed is a crash, even if the bot lives on. */
const crashIn = (lines: ReadonlyArray<string>, ending: string | undefined): Array<Sign> => {
  const frames = lines.filter((line) => FRAME.test(line))
  if (frames.length === 0 && ending === undefined) return []
  const own = frames.filter((line) => !/node_modules|node:|site-packages/.test(line))
  const is_python = /^\s+File/.test(frames[0] ?? "")
  const before = is_python ? lines : lines.slice(0, frames.length > 0 ? lines.indexOf(frames[0]!) : undefined)
  const error = ERROR.exec(before.findLast((line) => !FRAME.test(line) && ERROR.test(line)) ?? "")?.[0]
  const message =
    [error, ending && `(the process ended with ${ending})`].filter(Boolean).join(" ") ||
    "The bot printed a stack trace."
  return [{ type: "crash", message, origin: own.at(is_python ? -1 : 0)?.trim() ?? "", is_fatal: ending !== undefined }]
}

/** Any bot, in another process, that talks to an emulator on loopback. */
export const servedSubject = async ({
  seed,
  exec,
  port,
  timeout,
  quiet,
  configured_url,
  onListening
}: ServedOptions): Promise<Subject> => {
  const server = await startTelegram({ seed, port, max_calls: 200 })
  const { telegram, base_url, bot_token } = server
  const folder = mkdtempSync(join(tmpdir(), "telefect-check-"))
  const env = environmentFor(process.env, { base_url, bot_token, store_url: `files:${join(folder, "store")}` })
  env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ""} ${fenceOption(folder, configured_url)}`.trim()
  const commands = new Set<string>()
  let child: BotProcess | undefined
  let last_event = 0
  let has_webhook = false
  let is_lost = false

  telegram.subscribe((event) => {
    if (event.type === "webhook_changed") has_webhook = event.active
    if (event.type === "call_finished" && event.call.method === "getUpdates") return
    last_event = performance.now()
    if (event.type !== "call_finished" || event.call.method !== "setMyCommands" || event.call.status !== 200) return
    for (const { command } of event.call.params.commands as Array<{ command: string }>) commands.add(`/${command}`)
  })

  const until = async (condition: () => boolean, millis: number): Promise<boolean> => {
    for (const end = performance.now() + millis; !condition(); await sleep(2)) {
      if (performance.now() > end || child?.ending !== undefined) return false
    }
    return true
  }
  const isQuiet = (): boolean => performance.now() - last_event >= quiet
  const isTaken = (): boolean => telegram.pendingUpdates().length === 0

  const connect = async (): Promise<void> => {
    const earlier = new Set(telegram.calls)
    if (exec !== undefined) {
      await child?.stop()
      // The update that ended the last run would end this one too.
      const last = telegram.pendingUpdates().at(-1)
      if (last !== undefined) telegram.restartUpdateIds(last.update_id + 1)
      for (const call of telegram.calls) earlier.add(call)
      has_webhook = false
      child = new BotProcess(exec, env)
    }
    const isUp = (): boolean =>
      has_webhook || telegram.calls.some((call) => call.method === "getUpdates" && !earlier.has(call))
    if (!(await until(isUp, exec === undefined && !is_lost ? LONGEST_WAIT_FOR_BOT : LONGEST_START))) {
      const what =
        child?.ending === undefined
          ? "No bot asked for updates in time"
          : `The bot ended with ${child.ending} before it asked for updates`
      const output =
        child?.lines
          .slice(-20)
          .map((line) => `\n  ${line}`)
          .join("") ?? ""
      throw new CommandError(
        `${what}. It must take the Bot API's address from BOT_API_URL, and its token from BOT_TOKEN.${output}`
      )
    }
    await until(isQuiet, timeout)
    child?.lines.splice(0)
    is_lost = false
  }

  const close = async (): Promise<void> => {
    await child?.stop()
    await server.stop()
    rmSync(folder, { recursive: true, force: true })
  }

  const visit: Visit = {
    telegram,
    settle: async (hope) => {
      is_lost = !(await until(isTaken, 3 * timeout))
      if (hope !== undefined && !is_lost) await until(hope, timeout)
      await until(isQuiet, 3 * timeout)
    },
    signs: () => {
      const lines = child?.lines.splice(0) ?? []
      const crash = crashIn(lines, child?.ending)
      if (crash.length === 0 && is_lost)
        crash.push({ type: "crash", message: "The bot has stopped taking updates.", origin: "", is_fatal: false })
      // What follows a trace is often a dump of the whole update.
      return [...lines.slice(0, 12).map((line): Sign => ({ type: "log", line, is_trouble: false })), ...crash]
    },
    restart: exec === undefined ? undefined : connect,
    wait: undefined,
    close: async () => {}
  }

  onListening?.({ base_url, bot_token })
  await connect().catch(async (error: unknown) => {
    await close()
    throw error
  })
  return {
    is_transparent: false,
    can_restart: exec !== undefined,
    open: async () => {
      if (!is_lost && child?.ending === undefined) return visit
      const last = telegram.pendingUpdates().at(-1)
      if (exec !== undefined) await connect()
      else if (last !== undefined && !(await until(isTaken, 3 * timeout))) throw new BotGone()
      return visit
    },
    commands: () => [...commands].map((text) => ({ text })),
    coverage: () => undefined,
    close
  }
}
