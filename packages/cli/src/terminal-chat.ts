import type { BotInstance, BotSettings } from "@telefect/bot"
import { type EmulatedUser, type Emulator, type EmulatorEvent, makeEmulator } from "@telefect/emulator"
import { serveEmulator } from "@telefect/emulator/node"
import { printable, renderMessage } from "@telefect/testing/render"
import * as Effect from "effect/Effect"
import { createInterface } from "node:readline"

/** What a bot needs to join the terminal's chat. */
export type ChatSettings = Pick<BotSettings, "bot_token" | "base_url" | "handle_signals">

const lineFor = (event: EmulatorEvent): string | undefined => {
  if (event.type === "message_sent") return `bot> ${renderMessage(event.message)}`
  if (event.type === "message_edited") return `bot> (edited) ${renderMessage(event.message)}`
  if (event.type === "callback_answered" && event.answer.text) return `bot> (toast) ${printable(event.answer.text)}`
  return undefined
}

/** `[Tea]` taps that button; anything else is sent as a message. */
const act = (user: EmulatedUser, line: string): void => {
  const label = /^\[(.+)\]$/.exec(line)?.[1]
  try {
    if (label === undefined) user.send(line)
    else user.tap(label)
  } catch (error) {
    console.log(`     ${printable(error instanceof Error ? error.message : String(error))}`)
  }
}

/** A bot confirms an update only once its replies are out, so an empty queue means that it has had its say. */
const answered = (emulator: Emulator): Promise<void> =>
  Effect.runPromise(Effect.repeat(Effect.sleep(5), { until: () => emulator.pendingUpdates().length === 0 }))

/** How a chat ended: with Ctrl-C, or with its input, after some lines or none. */
export type ChatEnding = "interrupted" | "spoken" | "silent"

const converse = async (emulator: Emulator, running: Pick<BotInstance, "stop" | "done">): Promise<ChatEnding> => {
  let ending: ChatEnding = "silent"
  const user = emulator.user({ first_name: "friend" })
  const isTyped = process.stdin.isTTY === true
  const lines = createInterface({ input: process.stdin, ...(isTyped && { output: process.stdout, prompt: "you> " }) })
  const over = running.done.catch(() => void (process.exitCode = 1)).then(() => lines.close())
  // At the prompt, Ctrl-C is a key and no signal.
  let isInterrupted = false
  lines.on("SIGINT", () => {
    isInterrupted = true
    lines.close()
  })
  emulator.subscribe((event) => {
    const line = lineFor(event)
    if (line !== undefined) console.log(line)
  })
  console.log("Type a message, such as /start. Type a [label] to tap that button. Ctrl-D ends the chat.")
  if (isTyped) lines.prompt()
  for await (const typed of lines) {
    const line = typed.trim()
    if (line !== "") {
      if (!isTyped) console.log(`you> ${printable(line)}`)
      ending = "spoken"
      act(user, line)
      await Promise.race([answered(emulator), over])
    }
    if (isTyped) lines.prompt()
  }
  if (isTyped) console.log()
  await running.stop()
  return isInterrupted ? "interrupted" : ending
}

/** Starts an emulator on loopback and a bot on it, and lets the user chat with the bot until the input ends. */
export const chatInTerminal = (
  start: (settings: ChatSettings) => Promise<Pick<BotInstance, "stop" | "done">>
): Promise<ChatEnding> =>
  Effect.gen(function* () {
    const emulator = yield* makeEmulator({ seed: Date.now(), max_calls: 0 })
    const { base_url } = yield* serveEmulator(emulator)
    return yield* Effect.promise(async () =>
      converse(emulator, await start({ bot_token: emulator.bot.token, base_url, handle_signals: false }))
    )
  }).pipe(Effect.scoped, Effect.runPromise)
