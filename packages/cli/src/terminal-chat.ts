import type { BotInstance, BotSettings } from "@telefect/bot"
import { type EmulatedUser, type Emulator, type EmulatorEvent, makeEmulator } from "@telefect/emulator"
import { serveEmulator } from "@telefect/emulator/node"
import { printable, renderMessage, renderRow } from "@telefect/testing/render"
import * as Effect from "effect/Effect"
import { createInterface } from "node:readline"
import { print } from "./output.ts"

/** What a bot needs to join the terminal's chat. */
export type ChatSettings = Pick<BotSettings, "bot_token" | "base_url" | "handle_signals">

/** A bot in the terminal's chat. */
export interface ChatBot extends Pick<BotInstance, "stop" | "done"> {
  /** For a bot with a store, which confirms an update before it has answered. */
  isIdle?(): boolean
}

/** What the bot has just said or changed, if the event is of that kind. */
export const botLine = (event: EmulatorEvent): string | undefined => {
  if (event.type === "message_sent") return renderMessage(event.message)
  if (event.type === "message_edited") return `(edited) ${renderMessage(event.message)}`
  if (event.type === "callback_answered" && event.answer.text) return `(toast) ${printable(event.answer.text)}`
  return undefined
}

/** The button that a line such as `[Tea]` taps. Any other line is a message. */
export const labelIn = (line: string): string | undefined => /^\[(.+)\]$/.exec(line)?.[1]

const act = (user: EmulatedUser, line: string): void => {
  const label = labelIn(line)
  try {
    if (label === undefined) user.send(line)
    else user.tap(label)
  } catch (error) {
    print(`     ${printable(error instanceof Error ? error.message : String(error))}`)
  }
}

/** Without a store, a bot confirms an update only once its replies are out. */
const answered = (emulator: Emulator, bot: ChatBot): Effect.Effect<unknown> =>
  Effect.repeat(Effect.sleep(5), { until: () => emulator.pendingUpdates().length === 0 && bot.isIdle?.() !== false })

/** The reply keyboard's rows, which no message shows. */
const keyboardOf = (user: EmulatedUser): string => {
  const markup = user.keyboard()
  return markup !== undefined && "keyboard" in markup ? markup.keyboard.map(renderRow).join(" / ") : ""
}

/** How a chat ended: with Ctrl-C, or with its input, after some lines or none. */
export type ChatEnding = "interrupted" | "spoken" | "silent"

const converse = async (emulator: Emulator, running: ChatBot): Promise<ChatEnding> => {
  let ending: ChatEnding = "silent"
  const user = emulator.user({ first_name: "friend" })
  const isTyped = process.stdin.isTTY === true
  const lines = createInterface({ input: process.stdin, ...(isTyped && { output: process.stdout, prompt: "you> " }) })
  const over = running.done.catch(() => void (process.exitCode = 1)).then(() => lines.close())
  // At the prompt, Ctrl-C is a key and no signal.
  let isInterrupted = false
  let isWaiting = false
  let keyboard = ""
  lines.on("SIGINT", () => {
    isInterrupted = true
    lines.close()
  })
  emulator.subscribe((event) => {
    const line = botLine(event)
    if (line === undefined) return
    // A timer's message may come while the user types.
    const is_prompting = isTyped && !isWaiting
    if (is_prompting) process.stdout.write("\r\x1b[K")
    print(`bot> ${line}`)
    if (is_prompting) lines.prompt(true)
  })
  print("Type a message, such as /start. Type a [label] to tap that button. Ctrl-D ends the chat.")
  if (isTyped) lines.prompt()
  for await (const typed of lines) {
    const line = typed.trim()
    if (line !== "") {
      if (!isTyped) print(`you> ${printable(line)}`)
      ending = "spoken"
      isWaiting = true
      act(user, line)
      // At a prompt, a bot that is down must not keep the user from typing.
      const waiting = Effect.timeoutOption(answered(emulator, running), isTyped ? "10 seconds" : Infinity)
      await Effect.runPromise(
        Effect.race(
          waiting,
          Effect.promise(() => over)
        )
      )
      isWaiting = false
      const shown = keyboard
      keyboard = keyboardOf(user)
      if (keyboard !== shown && keyboard !== "") print(`# keyboard: ${printable(keyboard)}`)
    }
    if (isTyped) lines.prompt()
  }
  isWaiting = true
  if (isTyped) print("")
  await running.stop()
  return isInterrupted ? "interrupted" : ending
}

/** Starts an emulator on loopback and a bot on it, and lets the user chat with the bot until the input ends. */
export const chatInTerminal = (start: (settings: ChatSettings) => Promise<ChatBot>): Promise<ChatEnding> =>
  Effect.gen(function* () {
    const emulator = yield* makeEmulator({ seed: Date.now(), max_calls: 0 })
    const { base_url } = yield* serveEmulator(emulator)
    return yield* Effect.promise(async () =>
      converse(emulator, await start({ bot_token: emulator.bot.token, base_url, handle_signals: false }))
    )
  }).pipe(Effect.scoped, Effect.runPromise)
