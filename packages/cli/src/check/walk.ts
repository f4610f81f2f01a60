import { answersTo, argumentsFor } from "./answers.ts"
import { commandsIn, mayAsk, type Screen } from "./screen.ts"
import { ATTACHMENTS, isCommand, type Script, send, shapeOf, type Step } from "./step.ts"
import type { KnownCommand } from "./subject.ts"
import type { Trials } from "./trials.ts"

/** A screen, and a short way to it. */
export interface Spot {
  readonly path: Script
  readonly screen: Screen
  readonly parent: Spot | undefined
  /** Those that were first reached from here. */
  readonly children: Array<Spot>
}

/** What a walk has learnt about a bot. */
export interface Chart {
  readonly spots: ReadonlyArray<Spot>
  readonly commands: ReadonlyArray<string>
  /** The commands that a user gets an answer to straight away. */
  readonly openers: ReadonlyArray<string>
  readonly is_complete: boolean
}

interface Lead {
  readonly from: Spot | undefined
  readonly step: Step
  /** Likely leads are followed before all unlikely ones. */
  readonly is_likely: boolean
}

const LONGEST_PATH = 40

/** The buttons and the like that a screen offers. */
export const offersOf = (screen: Screen): Array<Step> => [
  ...screen.labels.map((label): Step => ({ do: "tap", label })),
  ...screen.queries.map((query): Step => ({ do: "search", query })),
  ...(screen.has_results ? [{ do: "pick" } as const] : []),
  ...(screen.has_invoice ? [{ do: "pay" } as const] : []),
  ...(screen.has_timer ? [{ do: "wait" } as const] : [])
]

/** Screens that differ only in numbers, or in what the user typed, are the same. */
const keyOf = ({ text, labels, place, has_invoice, has_results }: Screen, path: Script): string => {
  const typed = path.flatMap((step) => (step.do === "send" ? step.text.replace(/^\/\w+ ?/, "") || [] : []))
  const own = typed.filter((piece) => piece.length > 2).reduce((rest, piece) => rest.replaceAll(piece, "#"), text)
  return JSON.stringify([shapeOf(own), [...new Set(labels.map(shapeOf))], place?.name, has_invoice, has_results])
}

/** Whether a flow has only asked its question again. */
export const isRetry = ({ screen, parent, path }: Spot): boolean =>
  screen.place !== undefined && screen.place.name === parent?.screen.place?.name && path.at(-1)?.do !== "tap"

const leadsFrom = (from: Spot): Array<Lead> => {
  const { screen, path } = from
  const shapes = screen.labels.map(shapeOf)
  // Of a calendar's days or a list's pages, one says as much as all.
  const offers = offersOf(screen).map((step, index) => ({
    from,
    step,
    is_likely: step.do !== "tap" || (index < 12 && shapes.indexOf(shapes[index]!) === index)
  }))
  const was_tapped = path.at(-1)?.do === "tap"
  const is_asking = mayAsk(screen)
  if (!is_asking && screen.labels.length > 0 && !was_tapped) return offers
  const answers = answersTo(screen.text).slice(0, is_asking && !isRetry(from) ? undefined : 2)
  return [...offers, ...answers.map((step, index) => ({ from, step, is_likely: index < (is_asking ? 2 : 1) }))]
}

/** Goes through a bot's commands, buttons and questions, breadth first, until `trials` has made `limit` actions. */
export const walk = async (trials: Trials, known: () => ReadonlyArray<KnownCommand>, limit: number): Promise<Chart> => {
  const spots = new Map<string, Spot>()
  const commands = new Map<string, string>()
  const openers: Array<string> = []
  const leads: Array<Lead> = []
  const first = await trials.play([send("/start")])
  const greeting: Spot = { path: first.steps, screen: first.screen, parent: undefined, children: [] }
  // A bot that greets with a question would take all else for the answer.
  const home = first.isOver || first.screen.place !== undefined || first.screen.is_forced ? undefined : greeting

  const learn = ({ text, usage }: KnownCommand, from: Spot | undefined): void => {
    if (commands.has(shapeOf(text))) return
    commands.set(shapeOf(text), text)
    leads.push({ from, step: send(text), is_likely: true })
    if (text.includes(" ")) return
    for (const args of argumentsFor(usage))
      leads.push({ from, step: send(`${text} ${args}`), is_likely: usage !== undefined })
  }
  const add = (spot: Spot): void => {
    const key = keyOf(spot.screen, spot.path)
    if (spots.has(key)) return
    spots.set(key, spot)
    spot.parent?.children.push(spot)
    for (const text of commandsIn(spot.screen.text))
      learn({ text }, spot.screen.place === undefined && !/\d/.test(text) ? home : spot)
    if (spot.screen.is_answer && spot.path.length < LONGEST_PATH) leads.push(...leadsFrom(spot))
  }

  commands.set("/start", "/start")
  if (first.screen.is_answer && !first.isOver) openers.push("/start")
  for (const command of [...known(), ...[...first.menu(), "/help"].map((text) => ({ text }))]) learn(command, home)
  if (!first.isOver) add(greeting)
  const cold: Array<Step> = [
    send("hello"),
    ...["", "tea", "7"].map((query): Step => ({ do: "search", query })),
    ...ATTACHMENTS.map((what): Step => ({ do: "attach", what })),
    { do: "join" },
    { do: "apply" }
  ]
  leads.push(...cold.map((step) => ({ from: undefined, step, is_likely: true })))

  while (leads.length > 0 && trials.actions < limit) {
    const { from, step } = leads.splice(
      Math.max(
        0,
        leads.findIndex(({ is_likely }) => is_likely)
      ),
      1
    )[0]!
    const path = [...(from?.path ?? []), step]
    const { screen, steps, isOver } = await trials.play(path)
    if (isOver || steps.length < path.length) continue
    if (from === home && step.do === "send" && isCommand(step) && !step.text.includes(" ") && screen.is_answer)
      openers.push(step.text)
    // A command that silences the bot shows nothing, and is a spot all the same.
    if (screen.is_answer || (isCommand(step) && !spots.has(keyOf(screen, path))) || step.do === "tap")
      add({ path, screen, parent: from, children: [] })
  }
  return {
    spots: [...spots.values()],
    commands: [...commands.values()],
    openers,
    is_complete: !leads.some(({ is_likely }) => is_likely)
  }
}
