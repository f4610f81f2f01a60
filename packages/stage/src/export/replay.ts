import { messageOf } from "@telefect/client"
import type { InlineSearch, Payment, Tap } from "@telefect/emulator"
import { type LoadProgram, memoryStore, testBot, type TestSettings, type TestUser } from "@telefect/testing"
import { BOT, GROUP_TITLE, PEOPLE } from "../cast.ts"
import { moveFor, perform } from "../move.ts"
import type { Deed, RecordedStep } from "../recording.ts"
import { codeOf, Named, valueOf } from "../source.ts"
import { type Luck, withLuck } from "./chance.ts"
import { newsReader } from "./news.ts"

/** A step of a test. A `pause` is time that the user let pass, and `left_out` an action with the reason. */
export type Step =
  | Exclude<RecordedStep, { readonly type: "wait" }>
  | { readonly type: "pause"; readonly millis: number; readonly is_settled: boolean }
  | { readonly type: "left_out"; readonly deed: Deed; readonly reason: string }

/** What a replay is to do. */
export interface Plan {
  readonly started_at: number
  readonly steps: ReadonlyArray<Step>
  /** A handler fails, which by default would stop the bot. */
  readonly has_failures: boolean
  /** A handler waits for the real world. */
  readonly is_slow: boolean
}

/** Something that a user could see after a step. */
export interface Look {
  readonly code: string
  readonly value: ReadonlyArray<string> | string | number | undefined
  /** Whether it is worth asserting. */
  readonly is_notable: boolean
}

/** How a step went. */
export interface Outcome {
  /** The step as it was taken: a pause with its true length, or an action that could not be done as left out. */
  readonly step: Step
  readonly code: ReadonlyArray<string>
  readonly looks: ReadonlyArray<Look>
}

/** How a replay went. */
export interface Replay extends Pick<Plan, "has_failures" | "is_slow"> {
  readonly outcomes: ReadonlyArray<Outcome>
}

/** In real milliseconds. */
const SLOW_STEP = 500
const UNITS = [
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
  ["second", 1000]
] as const

const durationCode = (millis: number): string => {
  const [unit, length] = UNITS.find(([, each]) => millis % each === 0) ?? []
  return length === undefined ? codeOf(millis) : `"${millis / length} ${unit}${millis === length ? "" : "s"}"`
}

/** The name of a user's variable. */
export const variableOf = (user: number): string => PEOPLE[user]!.first_name.toLowerCase()

/** What `testBot` is given. */
export const settingsOf = ({ started_at, steps, has_failures, is_slow }: Plan): object => {
  const now = new Date(Math.floor(started_at / 1000) * 1000)
  return {
    store: steps.some(({ type }) => type === "restart") ? new Named(memoryStore(), "memoryStore()") : undefined,
    poll: has_failures ? { on_error: "continue" } : undefined,
    telegram: {
      ...BOT,
      now: new Named(now, `new Date(${codeOf(now.toISOString())})`),
      outside_wait: is_slow ? "20 seconds" : undefined
    }
  }
}

const lookAt = (outcome: unknown, name: string, method: string): Look | undefined => {
  if (method === "tap" || method === "sendCallbackData") {
    const value = (outcome as Tap).answer?.text
    return { code: `${name}.answer?.text`, value, is_notable: value !== undefined }
  }
  if (method === "pay") return { code: `${name}.status`, value: (outcome as Payment).status, is_notable: true }
  if (method !== "inlineQuery") return undefined
  return {
    code: `${name}.answer?.results.map((r) => ("title" in r && r.title) || r.type)`,
    value: (outcome as InlineSearch).answer?.results.map((r) => ("title" in r && r.title) || r.type),
    is_notable: true
  }
}

const keysOf = (user: TestUser): string => JSON.stringify(user.keyboard() ?? null)

/** Runs a plan against the program, in virtual time. */
export const replay = (load: LoadProgram, plan: Plan, luck: Luck): Promise<Replay> =>
  withLuck(luck, async (nextStep) => {
    const chat = await testBot(load, valueOf(settingsOf(plan)) as TestSettings)
    const users = PEOPLE.map((person, index) => new Named(chat.user(person), variableOf(index)))
    const members = users.map(({ value }) => value)
    const group = new Named(chat.group({ title: GROUP_TITLE, members, admins: [chat.telegram.bot] }), "group")
    const news = newsReader()
    const searches = new Map<string, Array<Named<InlineSearch>>>()
    const keyboards = members.map(keysOf)
    const deletions = new Set<number>()
    const outcomes: Array<Outcome> = []
    let acted_at = chat.now
    let is_slow = false
    chat.telegram.subscribe((event) => event.type === "message_deleted" && deletions.add(event.message.chat.id))

    const lookAround = (here?: Named): Array<Look> => [
      ...[...users, group].flatMap((place): Array<Look> => {
        const value = news(place.value)
        const count = { code: `${place.code}.history().length`, value: place.value.history().length }
        return [
          { code: `news(${place.code})`, value, is_notable: value.length > 0 || place === here },
          { ...count, is_notable: deletions.delete(place.value.id) }
        ]
      }),
      ...users.map(({ value: user, code }, index) => ({
        code: `${code}.buttons({ chat: ${code}.id })`,
        value: user.buttons({ chat: user.id }),
        is_notable: keyboards[index] !== (keyboards[index] = keysOf(user))
      }))
    ]

    const act = async (step: Extract<Step, { type: "act" }>): Promise<Outcome> => {
      const user = users[step.user]!
      const seat = `${step.chat} ${step.user}`
      const actor = { user, group: step.chat === "group" ? group : undefined, searches: searches.get(seat) ?? [] }
      let move, outcome
      try {
        move = moveFor(step, actor)
        outcome = await perform(user.value, move)
      } catch (error) {
        const reason = messageOf(error).split("\n\nTranscript:", 1)[0]!
        return { step: { type: "left_out", deed: step, reason }, code: [], looks: [] }
      }
      await chat.idle()
      const name = `${{ inlineQuery: "search", pay: "payment" }[move.method as string] ?? "tap"}${outcomes.length}`
      const look = lookAt(outcome, name, move.method)
      if (move.method === "inlineQuery") {
        searches.set(seat, [new Named(outcome as InlineSearch, name), ...actor.searches])
      }
      const call = `await ${user.code}.${move.method}(${move.args.map(codeOf).join(", ")})`
      return {
        step,
        code: [look === undefined ? call : `const ${name} = ${call}`, "await chat.idle()"],
        looks: [...(look ? [look] : []), ...lookAround(look?.is_notable ? undefined : (actor.group ?? user))]
      }
    }

    const take = async (step: Step): Promise<Outcome> => {
      if (step.type === "left_out") return { step, code: [], looks: [] }
      if (step.type === "pause" && !step.is_settled) {
        // The bot's own work has used up a part of it.
        const millis = Math.max(0, Math.round((step.millis - (chat.now - acted_at)) / 1000) * 1000)
        return take({ type: "pause", millis, is_settled: true })
      }
      acted_at = chat.now
      if (step.type === "act") return act(step)
      let code
      if (step.type === "restart") {
        await chat.restart({ crash: step.crash })
        code = `await chat.restart(${step.crash ? "{ crash: true }" : ""})`
      } else {
        if (step.millis === 0) return { step, code: [], looks: [] }
        await chat.advance(step.millis)
        code = `await chat.advance(${durationCode(step.millis)})`
      }
      await chat.idle()
      return { step, code: [code, "await chat.idle()"], looks: lookAround() }
    }

    try {
      for (const step of plan.steps) {
        const began = performance.now()
        nextStep()
        outcomes.push(await take(step))
        is_slow ||= step.type === "act" && performance.now() - began > SLOW_STEP
      }
    } finally {
      await chat.stop()
    }
    return { outcomes, is_slow, has_failures: chat.turns.some((turn) => "error" in turn) }
  })
