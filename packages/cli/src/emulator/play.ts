import { messageOf } from "@telefect/client"
import type { EmulatedUser, Emulator } from "@telefect/emulator"
import { printable } from "@telefect/testing/render"
import { setTimeout } from "node:timers/promises"
import { botLine, labelIn } from "../terminal-chat.ts"
import type { Script, Step } from "./script.ts"

/** How a script went. */
export interface Outcome {
  readonly file: string
  readonly passed: boolean
  readonly failure?: { readonly line: number; readonly message: string }
  readonly transcript: ReadonlyArray<string>
}

/** Whether something comes true within that many milliseconds. */
export const comesTrue = async (test: () => boolean, millis: number, signal: AbortSignal): Promise<boolean> => {
  for (const end = performance.now() + millis; !test(); await setTimeout(5)) {
    if (performance.now() >= end || signal.aborted) return false
  }
  return true
}

/** Kinds of space, and ways to encode an accent, look alike to whoever writes a script. */
const loose = (text: string): string => printable(text).normalize().replace(/\s+/g, " ").trim()

const holds = (said: string, wanted: string): boolean => {
  let rest = loose(said)
  return wanted.split("\n").every((line) => {
    const at = rest.indexOf(loose(line))
    rest = rest.slice(at + loose(line).length)
    return at !== -1
  })
}

const isToast = (said: string): boolean => said.startsWith("(toast) ")

/** Plays a script with users of its own, so that no script sees another's state. `timeout` is in milliseconds. */
export const play = async (
  telegram: Emulator,
  script: Script,
  timeout: number,
  signal: AbortSignal
): Promise<Outcome> => {
  const people = new Map<string, { readonly user: EmulatedUser; heard: Array<string> }>()
  const transcript: Array<string> = []
  const within = `within ${timeout / 1000} s`
  let speaker!: { readonly user: EmulatedUser; heard: Array<string> }

  const stop = telegram.subscribe((event) => {
    if (event.type === "call_finished" && event.call.error !== undefined && event.call.method !== "getUpdates") {
      transcript.push(`# Telegram refused ${event.call.method}: ${printable(event.call.error)}`)
    }
    const said = botLine(event)
    const chat_id = "message" in event ? event.message?.chat.id : speaker?.user.id
    const [who, hearer] = [...people].find(([, { user }]) => user.id === chat_id) ?? []
    if (said === undefined || hearer === undefined) return
    hearer.heard.push(said)
    transcript.push(`bot> ${hearer === speaker ? "" : `(to ${who}) `}${said}`)
  })

  const say = async (who: string, text: string): Promise<void> => {
    if (!people.has(who)) {
      const first_name = who === "you" ? "friend" : who[0]!.toUpperCase() + who.slice(1)
      people.set(who, { user: telegram.user({ first_name }), heard: [] })
    }
    const { user } = (speaker = people.get(who)!)
    const label = labelIn(text)
    const find = () => user.buttons().find((button) => loose(button) === loose(label!))
    if (label !== undefined) await comesTrue(() => find() !== undefined, timeout, signal)
    speaker.heard = []
    transcript.push(`${who}> ${printable(text)}`)
    if (label === undefined) user.send(text)
    else user.tap(find() ?? label)
  }

  const hear = async (test: (said: string) => boolean, wanted: string): Promise<void> => {
    if (!(await comesTrue(() => speaker.heard.some(test), timeout, signal))) {
      const instead = speaker.heard.length === 0 ? "nothing came" : "no answer had it"
      throw new Error(`Expected ${wanted}, but ${instead} ${within}.`)
    }
    // A toast and the messages of the same tap come in either order.
    const { heard } = speaker
    const at = heard.findIndex(test)
    speaker.heard = heard.filter((said, index) => index > at || isToast(said) !== isToast(heard[at]!))
  }

  const take = async (step: Step): Promise<void> => {
    if (step.type === "say") return say(step.who, step.text)
    if (step.type === "expect") return hear((said) => holds(said, step.text), JSON.stringify(step.text))
    if (step.type === "match") {
      const test = (said: string) => step.pattern.test(said.normalize().replaceAll("\n     ", "\n"))
      return hear(test, `a match for /${step.pattern.source}/`)
    }
    if (await comesTrue(() => speaker.heard.length > 0, timeout, signal)) {
      throw new Error(`Expected nothing, but the bot said ${JSON.stringify(speaker.heard[0])}.`)
    }
    // A bot that is gone is silent too.
    if (signal.aborted || telegram.pendingUpdates().length > 0) throw new Error(`The bot did not take it ${within}.`)
  }

  try {
    for (const step of script.steps) {
      const message = await take(step).then(() => undefined, messageOf)
      if (message === undefined) continue
      const failure = { line: step.line, message: signal.aborted ? String(signal.reason) : message }
      return { file: script.file, passed: false, failure, transcript }
    }
    return { file: script.file, passed: true, transcript }
  } finally {
    stop()
  }
}
