import type { ResponseParameters } from "@telefect/api"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { reasonOf, reasonOfStatus } from "./reason.ts"
import { TelegramError } from "./telegram-error.ts"
import type { Redact } from "./token.ts"
import type { TransportResponse } from "./transport/transport.ts"

const decoder = new TextDecoder()

/** Telegram's own `parameters` are flat. The limit keeps another server's from overflowing the stack. */
const MAX_DEPTH = 8

const parse = (text: string): Readonly<Record<string, unknown>> | undefined => {
  try {
    const json: unknown = JSON.parse(text)
    return Predicate.isObject(json) ? json : undefined
  } catch {
    return undefined
  }
}

/** Says in a few words what came in place of Telegram's answer. */
const describe = (text: string, redact: Redact): string => {
  const start = redact(text.slice(0, 4096)).trim()
  if (start === "") return "an empty body"
  if (start.startsWith("{")) return parse(text) === undefined ? "JSON that is cut off or malformed" : "other JSON"
  if (!start.startsWith("<")) return JSON.stringify(start.slice(0, 80))
  const title = /<title>(.{1,80}?)<\/title>/is.exec(start)?.[1]
  return title === undefined ? "an HTML page" : `an HTML page titled ${JSON.stringify(title.trim())}`
}

/** A copy of JSON with the token taken out of every text and key. A gateway may echo the request's path anywhere. */
const redacted = (json: unknown, redact: Redact, depth: number = 0): unknown => {
  if (typeof json === "string") return redact(json)
  if (typeof json !== "object" || json === null) return json
  if (depth === MAX_DEPTH) return undefined
  if (Array.isArray(json)) return json.map((item) => redacted(item, redact, depth + 1))
  return Object.fromEntries(Object.entries(json).map(([key, item]) => [redact(key), redacted(item, redact, depth + 1)]))
}

/** The error that an answer without a result stands for. */
export const errorOf = (method: string, { status, body }: TransportResponse, redact: Redact): TelegramError => {
  const text = decoder.decode(body)
  const json = parse(text)
  if (json?.ok !== false) {
    return new TelegramError({
      method,
      // A success whose body cannot be read has probably taken effect.
      reason: reasonOfStatus(status) ?? { _tag: status >= 200 && status < 300 ? "OutcomeUnknown" : "BadResponse" },
      error_code: status,
      description: `The server sent ${describe(text, redact)} instead of a Bot API answer`
    })
  }
  const error_code = typeof json.error_code === "number" ? json.error_code : status
  const description = typeof json.description === "string" ? redact(json.description) : "No description"
  const parameters = Predicate.isObject(json.parameters)
    ? (redacted(json.parameters, redact) as ResponseParameters)
    : undefined
  const reason = reasonOf(error_code, description, parameters)
  return new TelegramError({ method, reason, error_code, description, ...(parameters && { parameters }) })
}

/** Opens Telegram's envelope. The result is passed on as it came, unknown fields and all. */
export const decode = (
  method: string,
  response: TransportResponse,
  redact: Redact
): Effect.Effect<unknown, TelegramError> => {
  const json = parse(decoder.decode(response.body))
  return json?.ok === true && json.result !== undefined
    ? Effect.succeed(json.result)
    : Effect.fail(errorOf(method, response, redact))
}
