import type { FieldDescriptor } from "@telefect/api/table"

type Allowance = (field: FieldDescriptor) => FieldDescriptor | undefined

const unchecked: Allowance = () => undefined
const unbounded: Allowance = ({ type, required }) => ({ type, required })
const optional: Allowance = (field) => ({ ...field, required: false })
const anyString: Allowance = ({ required }) => ({ type: { kind: "string" }, required })
const orCancel: Allowance = ({ type, required }) => ({
  type: type.kind === "string" ? { ...type, values: [...(type.values ?? []), "cancel"] } : type,
  required
})
const alone: Allowance = (field) => ({ ...field, limit: { unit: "items", min: 1, max: field.limit!.max } })

/** Where the real server takes more than its page says, by `owner.field` or by the field's name alone. */
const ALLOWANCES: ReadonlyMap<string, Allowance> = new Map([
  // Clamped, or ignored when malformed.
  ["limit", unbounded],
  ["max_connections", unbounded],
  ["allowed_updates", unchecked],
  // Leaving these out removes what was set.
  ["setWebhook.url", optional],
  ["setMyCommands.commands", optional],
  ["setChatAdministratorCustomTitle.custom_title", optional],
  ["InlineKeyboardMarkup.inline_keyboard", optional],
  // Only the id of a mentioned user is read.
  ["User.first_name", optional],
  // There is an undocumented "cancel", a command may start with a slash, and an album may have one item.
  ["sendChatAction.action", orCancel],
  ["BotCommand.command", anyString],
  ["sendMediaGroup.media", alone]
])

/** A field as the server holds a bot to it. Undefined if any value will do. */
export const asEnforced = (owner: string, name: string, field: FieldDescriptor): FieldDescriptor | undefined => {
  const allowance = ALLOWANCES.get(`${owner}.${name}`) ?? ALLOWANCES.get(name)
  return allowance === undefined ? field : allowance(field)
}
