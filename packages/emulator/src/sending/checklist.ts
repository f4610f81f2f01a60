import type { Checklist, ChecklistTask, MessageEntity } from "@telefect/api"
import type { Params } from "../wire/params.ts"
import { badRequest } from "../wire/refusal.ts"
import { quotable } from "../world/quotes.ts"
import { givenFlags, nested, required, requiredJson } from "./nested.ts"
import { isLongerThan, readFormatted } from "./text.ts"

const MAX_TASKS = 30

const readLine = (params: Params, field: string, what: string, limit: number): [string, Array<MessageEntity>] => {
  const line = readFormatted(params, { text: field, parse_mode: "parse_mode", entities: `${field}_entities` })
  if (line.text === "") throw badRequest("text must be non-empty")
  if (isLongerThan(line.text, limit)) throw badRequest(`${what} length must not exceed ${limit}`)
  return [line.text, quotable(line.entities)]
}

const readTask = (sent: unknown): ChecklistTask => {
  const params = nested(sent, "InputChecklistTask")
  const [text, text_entities] = readLine(params, "text", "checklist task text", 100)
  const id = params.integer("id")
  if (id <= 0) throw badRequest("checklist task identifier must be positive")
  return { id, text, ...(text_entities.length > 0 && { text_entities }) }
}

/** Reads `checklist`, which a bot can send or edit only for a business account. */
export const readChecklist = (call_params: Params): Checklist => {
  required(call_params, "business_connection_id")
  const params = nested(requiredJson(call_params, "checklist"), "InputChecklist")
  const [title, title_entities] = readLine(params, "title", "checklist title", 255)
  const sent = params.json("tasks")
  if (!Array.isArray(sent) || sent.length === 0) throw badRequest("checklist must have at least 1 task")
  if (sent.length > MAX_TASKS) throw badRequest(`checklist must have at most ${MAX_TASKS} tasks`)
  const tasks = sent.map(readTask)
  if (new Set(tasks.map(({ id }) => id)).size < tasks.length) throw badRequest("TODO_ITEM_DUPLICATE")
  return {
    title,
    ...(title_entities.length > 0 && { title_entities }),
    tasks,
    ...givenFlags(params, ["others_can_add_tasks", "others_can_mark_tasks_as_done"])
  }
}
