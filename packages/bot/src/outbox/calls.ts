import { BUSINESS_METHODS, type DestinationParam, type Message, type MessageEntity, SEND_METHODS } from "@telefect/api"
import type { ApiCall, Params } from "@telefect/client"
import { exceeds, isBlank, MAX_CAPTION_LENGTH, MAX_TEXT_LENGTH, splitText, type TextPart } from "@telefect/content"
import { type SendDefaults, withDefaults } from "../model/defaults.ts"
import type { Destination } from "../model/destination.ts"
import type { OutboxCall } from "../model/outbox-call.ts"
import type { BotResponse } from "../model/response.ts"

const EVERY: ReadonlyArray<DestinationParam> = SEND_METHODS.send_message
const TOPICS: ReadonlyArray<DestinationParam> = ["message_thread_id", "direct_messages_topic_id"]

const ACCEPTED = new Map<string, ReadonlyArray<DestinationParam>>([
  ...Object.entries(SEND_METHODS),
  ...BUSINESS_METHODS.map((method) => [method, ["chat_id", "business_connection_id"]] as const),
  ...["forward_message", "forward_messages", "copy_message", "copy_messages"].map((method) => [method, TOPICS] as const)
])

/** Adds the parts of the destination that the method accepts. A key that the response has, even as `undefined`, wins. */
const addressed = (kind: "send" | "call", method: string, params: Params, destination: Destination): Params => {
  const isOwnChat =
    params.chat_id == null
      ? // A gift may go to a user instead, and an edit may be of an inline message.
        kind === "send"
        ? !(method === "send_gift" && params.user_id !== undefined)
        : params.message_id !== undefined
      : params.chat_id === destination.chat_id || params.chat_id === `${destination.chat_id}`
  if (!isOwnChat) return params
  const filled: Record<string, unknown> = { ...params }
  for (const key of ACCEPTED.get(method) ?? (kind === "send" ? EVERY : [])) {
    const value = destination[key]
    if (value !== undefined && (key === "chat_id" || !(key in params))) filled[key] = value
  }
  return filled
}

const pick = (params: Params, keys: ReadonlyArray<string>): Params =>
  Object.fromEntries(keys.filter((key) => params[key] !== undefined).map((key) => [key, params[key]]))

const omit = (params: Params, keys: ReadonlyArray<string>): Params =>
  Object.fromEntries(Object.entries(params).filter(([key]) => !keys.includes(key)))

const textCall = (params: Params, { text, entities }: TextPart): ApiCall => ({
  method: "send_message",
  params: { ...params, text, entities: entities.length > 0 ? entities : undefined }
})

const partsOf = (text: string, entities: unknown, first_limit: number): Array<TextPart> =>
  splitText(text, Array.isArray(entities) ? (entities as Array<MessageEntity>) : [], MAX_TEXT_LENGTH, first_limit)

// Telegram refuses a blank message.
const isVisible = (part: TextPart): boolean => !isBlank(part.text)

const FIRST_PART_ONLY = ["reply_parameters", "message_effect_id"]
const LAST_PART_ONLY = ["reply_markup"]

const splitMessage = (params: Params, text: string): Array<ApiCall> =>
  partsOf(text, params.entities, MAX_TEXT_LENGTH)
    .filter(isVisible)
    .map((part, index, { length }) =>
      textCall(
        omit(params, [...(index > 0 ? FIRST_PART_ONLY : []), ...(index < length - 1 ? LAST_PART_ONLY : [])]),
        part
      )
    )

const SHARED_WITH_OVERFLOW = [...EVERY, "disable_notification", "protect_content", "allow_paid_broadcast"]

const splitCaption = (method: string, params: Params, caption: string): Array<ApiCall> => {
  const [first, ...rest] = partsOf(caption, params.caption_entities, MAX_CAPTION_LENGTH)
  const caption_entities = first!.entities.length > 0 ? first!.entities : undefined
  const shared = pick(params, SHARED_WITH_OVERFLOW)
  return [
    { method, params: { ...params, caption: first!.text, caption_entities } },
    ...rest.filter(isVisible).map((part) => textCall(shared, part))
  ]
}

const HAS_MESSAGE_TEXT: ReadonlySet<string> = new Set(["send_message", "edit_message_text"])

/** Takes a formatted text apart, so that it can be split and stored. */
const unpacked = (params: Params, field: string, entities_field: string): Params => {
  const value = params[field] as Partial<Message> | string | null | undefined
  // A received message serves as well, with its text or its caption.
  const text = typeof value === "object" ? (value?.text ?? value?.caption) : undefined
  if (typeof text !== "string") return params
  const { entities = (value as Message).caption_entities } = value as Message
  return { ...params, [field]: text, [entities_field]: entities?.length ? entities : undefined, parse_mode: undefined }
}

const withinLimits = (method: string, params: Params): Array<ApiCall> => {
  const { text, caption } = params
  // Markup counts only after Telegram has parsed it, and cutting through it would break it.
  if (!params.parse_mode) {
    if (method === "send_message" && typeof text === "string" && exceeds(text, params.entities, MAX_TEXT_LENGTH)) {
      if (!isBlank(text)) return splitMessage(params, text)
    } else if (typeof caption === "string" && method.startsWith("send_")) {
      if (exceeds(caption, params.caption_entities, MAX_CAPTION_LENGTH)) return splitCaption(method, params, caption)
    }
  }
  return [{ method, params }]
}

/**
 * The calls that carry a response out, in order: its destination and the bot's defaults filled in, and text that is too
 * long split. They are plain data, so a turn's calls (its outbox) can be saved before they are delivered.
 */
export const callsOf = (
  response: BotResponse,
  destination: Destination | undefined,
  defaults?: SendDefaults
): Array<OutboxCall> => {
  if (response.kind !== "send" && response.kind !== "call") return []
  const { kind, method, otherwise, delete_after, at_least_once } = response
  let params = destination === undefined ? response.params : addressed(kind, method, response.params, destination)
  if (HAS_MESSAGE_TEXT.has(method)) params = unpacked(params, "text", "entities")
  params = unpacked(params, "caption", "caption_entities")
  if (defaults !== undefined) params = withDefaults(method, params, defaults)
  const calls = otherwise
    ? [{ method, params, otherwise: callsOf(otherwise, destination, defaults) }]
    : withinLimits(method, params)
  if ((delete_after ?? at_least_once) === undefined) return calls
  return calls.map((call) => ({
    ...call,
    ...(delete_after !== undefined && { delete_after }),
    ...(at_least_once && { at_least_once })
  }))
}
