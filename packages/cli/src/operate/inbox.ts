import { CommandError, EXIT } from "../failure.ts"
import { hidden, print, printJson, tell } from "../output.ts"
import { backlogOf } from "../stored/backlog.ts"
import { type Letter, lettersIn, settle } from "../stored/dead-letters.ts"
import { readTarget, type StoredOptions, withRows } from "../stored/open.ts"
import { counted, printTable, timeOf } from "./lines.ts"

const EXCERPT = 60

export const showBacklog = async (options: StoredOptions): Promise<void> => {
  const backlog = await withRows(readTarget(options), backlogOf)
  if (options.json) return printJson(backlog)
  printTable([
    ["Updates", backlog.updates],
    ["Events", backlog.events],
    ["Unsent calls", backlog.unsent_calls],
    ...(backlog.unreadable > 0 ? [["Unreadable", backlog.unreadable]] : []),
    ["Timers", backlog.timers],
    ["Dead letters", backlog.dead_letters > 0 ? `${backlog.dead_letters} (see telefect inbox list)` : 0],
    ...backlog.busiest.map(({ lane, waiting }) => [`Lane ${lane}`, `${waiting} waiting`])
  ])
}

const summaryOf = ({ update, event, outbox }: Letter): string => {
  if (event) return `event ${JSON.stringify(event.name)}`
  if (!update) return outbox ? counted(outbox.length, "unsent call") : "damaged row"
  const [kind = "update", payload] = Object.entries(update).find(([key]) => key !== "update_id") ?? []
  const { text, caption, data, query } = (payload ?? {}) as Record<string, unknown>
  // Hidden before it is cut, since half a token would not be recognised.
  const words = [...hidden(`${text ?? caption ?? data ?? query ?? ""}`)]
  const excerpt = words.slice(0, EXCERPT).join("") + (words.length > EXCERPT ? "…" : "")
  return excerpt === "" ? kind : `${kind} ${JSON.stringify(excerpt)}`
}

export const listLetters = async (options: StoredOptions): Promise<void> => {
  const letters = await withRows(readTarget(options), lettersIn)
  if (options.json) return printJson(letters)
  if (letters.length === 0) return print("There are no dead letters.")
  printTable([
    ["Id", "Set aside", "Reason", "Lane", "What"],
    ...letters.map((letter) => [letter.id, timeOf(letter.at), letter.reason, letter.lane, summaryOf(letter)])
  ])
}

export const settleLetters = async (
  action: "retry" | "drop",
  ids: ReadonlyArray<string>,
  options: StoredOptions & { readonly all?: boolean }
): Promise<void> => {
  if (ids.length > 0 === (options.all === true) || !ids.every((id) => /^\d{1,16}$/.test(id)))
    throw new CommandError("Give either the ids that telefect inbox list shows, or --all.", EXIT.usage)
  const target = readTarget(options)
  if (target.place.kind === "files" && action === "retry")
    throw new CommandError("A folder of files keeps no inbox, so nothing can be retried in it. Drop the letter.")
  const result = { done: [] as Array<string>, missing: [] as Array<string>, unreadable: [] as Array<string> }
  await withRows(target, async (rows) => {
    const wanted = options.all ? (await lettersIn(rows)).map(({ id }) => id) : new Set(ids)
    for (const id of wanted) result[await settle(rows, action, id)].push(id)
  })
  for (const id of result.missing) tell(`There is no dead letter ${id}. See telefect inbox list.`)
  for (const id of result.unreadable)
    tell(`The dead letter ${id} is too damaged to retry. Read it with telefect inbox list --json, and drop it.`)
  if (result.missing.length + result.unreadable.length > 0) process.exitCode = EXIT.failed
  if (options.json) return printJson(result)
  const letters = counted(result.done.length, "dead letter")
  if (action === "drop") return print(`Dropped ${letters}.`)
  const when = result.done.length > 0 ? ", for the bot to take within seconds or at its next start" : ""
  print(`Queued ${letters}${when}.`)
}
