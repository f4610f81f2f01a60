import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { ConnectionFault, type WireResponse } from "../wire/http.ts"
import { encodeUtf8 } from "../wire/utf8.ts"
import type { Webhook, World } from "../world/world.ts"
import { withScheme } from "./address.ts"

/** How one request to a webhook ended. */
export interface Outcome {
  /** Undefined if the connection failed or timed out. */
  readonly response: WireResponse | undefined
  /** In getWebhookInfo's words. Undefined if the update was delivered. */
  readonly error: string | undefined
}

const DEADLINE = 60_000

const REASONS: Readonly<Record<number, string>> = {
  301: "Moved Permanently",
  302: "Found",
  303: "See Other",
  304: "Not Modified",
  307: "Temporary Redirect",
  308: "Permanent Redirect",
  400: "Bad Request",
  401: "Unauthorized",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  408: "Request Timeout",
  409: "Conflict",
  410: "Gone",
  413: "Payload Too Large",
  415: "Unsupported Media Type",
  422: "Unprocessable Entity",
  429: "Too Many Requests",
  500: "Internal Server Error",
  501: "Not Implemented",
  502: "Bad Gateway",
  503: "Service Unavailable",
  504: "Gateway Timeout"
}

const base64 = (text: string): string =>
  btoa(Array.from(encodeUtf8(text), (byte) => String.fromCharCode(byte)).join(""))

const addressed = ({ url, secret_token }: Webhook): { url: string; headers: Record<string, string> } => {
  const absolute = withScheme(url)
  // Telegram encodes the userinfo as it was written, percent signs and all.
  const userinfo = /^https?:\/\/([^/?#]*)@/i.exec(absolute)?.[1]
  const { origin, pathname, search } = new URL(absolute)
  const headers = {
    "content-type": "application/json",
    ...(userinfo && { authorization: `Basic ${base64(userinfo)}` }),
    ...(secret_token !== "" && { "x-telegram-bot-api-secret-token": secret_token })
  }
  return { url: origin + pathname + search, headers }
}

const answered = (response: WireResponse): Outcome => {
  const { status } = response
  const wrong = `Wrong response from the webhook: ${status} ${REASONS[status] ?? ""}`.trimEnd()
  return { response, error: status >= 200 && status <= 299 ? undefined : wrong }
}

const broken = (error: string): Outcome => ({ response: undefined, error })

const REFUSED = broken("Connection refused")

/** Posts one update. A `deliver_webhook` that throws stands for a server that crashed on the request. */
export const post = (world: World, webhook: Webhook, body: string): Effect.Effect<Outcome> => {
  const deliver = world.options.deliver_webhook
  if (deliver === undefined) return Effect.succeed(REFUSED)
  const exchange = Effect.suspend(() => deliver({ ...addressed(webhook), body })).pipe(
    Effect.map(({ status, headers = {}, body: content }) => {
      const lower_case = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value] as const)
      return answered({ status, headers: Object.fromEntries(lower_case), body: content })
    }),
    Effect.catchCause((cause) => {
      const error = Cause.squash(cause)
      const arrived = error instanceof ConnectionFault ? error.kind !== "refused" : Cause.hasDies(cause)
      return Effect.succeed(arrived ? broken("Connection reset by peer") : REFUSED)
    })
  )
  return Effect.raceFirst(exchange, Effect.as(world.sleep(DEADLINE), broken("Read timeout expired")))
}
