import { CommandError, EXIT } from "../failure.ts"
import { hidden, print, printJson, tell } from "../output.ts"
import { backlogOf } from "../stored/backlog.ts"
import { type Letter, lettersIn, settle } from "../stored/dead-letters.ts"
import { readTarget, type StoredOptions, withRows } from "../stored/open.ts"
import { settleUndelivered, undeliveredIn } from "../stored/undelivered.ts"
import { counted, printTable, timeOf } from "./lines.ts"

const EXCERPT = 60

type Options = StoredOptions & { readonly all?: boolean; readonly undelivered?: boolean }

/** The two lists that a bot keeps for its owner. */
const LETTERS = {
  name: "dead letter",
  plural: "dead letters",
  command: "telefect inbox list",
  id: /^\d{1,16}$/,
  all: lettersIn,
  settle,
  unfit: "is too damaged to retry"
}
const REPLIES = {
  name: "undelivered reply",
  plural: "undelivered replies",
  command: "telefect inbox list --undelivered",
  id: /^[\w-]{1,40}$/,
  all: undeliveredIn,
  settle: settleUndelivered,
  unfit: "had an upload that could not be stored, so it cannot be sent again"
}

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
    ...(backlog.undelivered ? [["Undelivered", `${backlog.undelivered} (see ${REPLIES.command})`]] : []),
    ...backlog.busiest.map(({ lane, waiting }) => [`Lane ${lane}`, `${waiting} waiting`])
  ])
}

const withExcerpt = (kind: string, text: unknown): string => {
  // Hidden before it is cut, since half a token would not be recognised.
  const words = [...hidden(`${text ?? ""}`)]
  const excerpt = words.slice(0, EXCERPT).join("") + (words.length > EXCERPT ? "…" : "")
  return excerpt === "" ? kind : `${kind} ${JSON.stringify(excerpt)}`
}

const summaryOf = ({ update, event, outbox }: Letter): string => {
  if (event) return `event ${JSON.stringify(event.name)}`
  if (!update) return outbox ? counted(outbox.length, "unsent call") : "damaged row"
  const [kind = "update", payload] = Object.entries(update).find(([key]) => key !== "update_id") ?? []
  const { text, caption, data, query } = (payload ?? {}) as Record<string, unknown>
  return withExcerpt(kind, text ?? caption ?? data ?? query)
}

const listUndelivered = async (options: Options): Promise<void> => {
  const replies = await withRows(readTarget(options), undeliveredIn)
  if (options.json) return printJson(replies)
  if (replies.length === 0) return print("There are no undelivered replies.")
  printTable([
    ["Id", "Listed", "Reason", "Lane", "What"],
    ...replies.map(({ id, at, reason, lane, method, params }) => [
      id,
      timeOf(at),
      reason,
      lane,
      withExcerpt(method, params?.text ?? params?.caption)
    ])
  ])
}

export const listLetters = async (options: Options): Promise<void> => {
  if (options.undelivered) return listUndelivered(options)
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
  options: Options
): Promise<void> => {
  const list = options.undelivered ? REPLIES : LETTERS
  if (ids.length > 0 === (options.all === true) || !ids.every((id) => list.id.test(id)))
    throw new CommandError(`Give either the ids that ${list.command} shows, or --all.`, EXIT.usage)
  const target = readTarget(options)
  if (target.place.kind === "files" && action === "retry")
    throw new CommandError("A folder of files keeps no inbox, so nothing can be retried in it. Drop it instead.")
  const result = { done: [] as Array<string>, missing: [] as Array<string>, unreadable: [] as Array<string> }
  await withRows(target, async (rows) => {
    const wanted = options.all ? (await list.all(rows)).map(({ id }) => id) : new Set(ids)
    for (const id of wanted) result[await list.settle(rows, action, id)].push(id)
  })
  for (const id of result.missing) tell(`There is no ${list.name} ${id}. See ${list.command}.`)
  for (const id of result.unreadable)
    tell(`The ${list.name} ${id} ${list.unfit}. Read it with ${list.command} --json, and drop it.`)
  if (result.missing.length + result.unreadable.length > 0) process.exitCode = EXIT.failed
  if (options.json) return printJson(result)
  const letters = counted(result.done.length, list.name, list.plural)
  if (action === "drop") return print(`Dropped ${letters}.`)
  const when = result.done.length > 0 ? ", for the bot to take within seconds or at its next start" : ""
  print(`Queued ${letters}${when}.`)
}
