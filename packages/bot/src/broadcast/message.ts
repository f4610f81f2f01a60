import { Check, ConfigError, describeFile, isInputFile, reusableFile } from "@telefect/client"
import { isBlank, isFormatted } from "@telefect/content"
import * as Predicate from "effect/Predicate"
import type { SendDefaults } from "../model/defaults.ts"
import type { Destination } from "../model/destination.ts"
import type { OutboxCall } from "../model/outbox-call.ts"
import { type BotResponse, isResponse, responseOf } from "../model/response.ts"
import { callsOf } from "../outbox/calls.ts"
import { randomId } from "../store/keys.ts"
import { callText, MAX_OUTBOX, outboxText, readRow } from "../store/row.ts"

/** What a group may be sent in a minute. */
const MAX_CALLS = 20
const MAX_DEPTH = 50
const FREE_RATE = 30

const POSTS = /^(?:send_(?!chat_action|gift|.*_draft)|forward_|copy_)/

const ACCEPTS = "a text, a formatted text, or a response that sends, copies or forwards a message"

const UNSTORABLE =
  "cannot be stored, so it could not be resumed. Give a file as fileFromPath(path), as a URL, or as the file_id of an earlier send, and everything else as plain data"

const wrong = (what: string): ConfigError => new ConfigError({ key: "message", message: `message ${what}.` })

const responseFor = (part: unknown): BotResponse => {
  if (!isResponse(part)) {
    const text = Predicate.hasProperty(part, "text") && !("type" in part) ? part.text : part
    if (typeof text !== "string") throw Check.refuse("message", ACCEPTS, part)
    if (isBlank(text)) throw wrong("is blank, and Telegram would refuse it")
    return responseOf("send", "send_message", { text: part })
  }
  if (part.kind !== "send" && part.kind !== "call") {
    throw wrong("has a response that needs a turn. Build it with BotResponse.make or BotResponse.call")
  }
  if (!POSTS.test(part.method)) throw wrong(`must be ${ACCEPTS}, but it calls ${Check.show(part.method)}`)
  return part
}

/** Makes formatted text plain data, and has each file uploaded only once. */
const prepared = (value: unknown, depth: number): unknown => {
  // The key is this broadcast's own, because a path may have had other content in an earlier one.
  if (isInputFile(value)) return describeFile(value) ? reusableFile(value, { key: randomId() }) : value
  if (isFormatted(value)) return { text: value.text, entities: value.entities }
  if (depth > MAX_DEPTH) throw wrong(UNSTORABLE)
  if (Array.isArray(value)) return value.map((item) => prepared(item, depth + 1))
  if (!Predicate.isObject(value) || Object.getPrototypeOf(value) !== Object.prototype) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, prepared(item, depth + 1)]))
}

/** The row for a broadcast's message. Throws a `ConfigError` if it cannot be broadcast, or not at that rate. */
export const messageText = (message: unknown, per_second: number, defaults: SendDefaults | undefined): string => {
  const calls = [message].flat().flatMap((part) => callsOf(responseFor(part), undefined, defaults))
  if (calls.length === 0) throw wrong("is an empty list")
  if (calls.length > MAX_CALLS) throw wrong(`comes to ${calls.length} messages for each chat; ${MAX_CALLS} is the most`)
  if (per_second > FREE_RATE && !calls.every(({ params }) => params.allow_paid_broadcast === true)) {
    const accepts = `at most ${FREE_RATE}, unless the message has allow_paid_broadcast: true`
    throw Check.refuse("per_second", accepts, per_second)
  }
  const texts = calls.map((call) => {
    const text = callText(prepared(call, 0) as OutboxCall)
    if (text === undefined) throw wrong(UNSTORABLE)
    return text
  })
  const row = outboxText(0, texts)
  if (row.length > MAX_OUTBOX) throw wrong("is over 1 MiB, not counting files. Shorten it")
  return row
}

/** The calls in a row that `messageText` gave. */
export const readMessage = (row: string): ReadonlyArray<OutboxCall> => readRow(row).outbox!

/** One of those calls, for one recipient. Any `chat_id` that it was built with gives way. */
export const addressedTo = (to: Destination, call: OutboxCall): OutboxCall => ({
  ...call,
  ...callsOf(responseOf("send", call.method, { ...call.params, chat_id: to.chat_id }), to)[0]
})
