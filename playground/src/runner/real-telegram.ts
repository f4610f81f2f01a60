import { storeInMemory } from "@telefect/bot/internal"
import { clientChecks, redactor } from "@telefect/client"
import * as Redacted from "effect/Redacted"
import { type Line, NOT_FOUND, pathOf } from "./line.ts"
import type { HttpRequest } from "./messages.ts"

export const TELEGRAM = "https://api.telegram.org"

const CHECK_TIMEOUT = 15_000

/** A line to a Bot API server. The token stays in its closure, and no sandbox sees it. */
export interface RealTelegram extends Line {
  readonly username: string
}

/** JSON would make the browser ask first with OPTIONS, which Telegram's server refuses. Forms go straight out. */
const withoutPreflight = ({ method, content_type, body }: HttpRequest): RequestInit => {
  if (method === "GET" || body.length === 0) return { method }
  if (!content_type.startsWith("application/json")) {
    return { method, headers: { "content-type": content_type }, body: body as Uint8Array<ArrayBuffer> }
  }
  const fields = Object.entries(JSON.parse(new TextDecoder().decode(body)))
  const texts = fields.map(([name, value]) => [name, typeof value === "string" ? value : JSON.stringify(value)])
  return { method, body: new URLSearchParams(texts) }
}

/** Asks a server who a token's bot is. Rejects with words for the visitor, which never quote the token. */
export const reachTelegram = async (token: string, server: string, closed: AbortSignal): Promise<RealTelegram> => {
  const secret = clientChecks.bot_token(token, "The token")
  const base_url = clientChecks.base_url(server, "The server address")
  const base = base_url.href.replace(/\/+$/, "")
  const [bot_token, redact] = [Redacted.value(secret), redactor(secret)]

  const request: Line["request"] = async (request, signal) => {
    const path = pathOf(request, bot_token)
    if (path === undefined) return NOT_FOUND
    try {
      const init = { ...withoutPreflight(request), signal, credentials: "omit", redirect: "error" } as const
      const response = await fetch(base + path, { ...init, cache: "no-store" })
      // An error page may quote the address.
      const body =
        response.ok && request.is_file
          ? new Uint8Array(await response.arrayBuffer())
          : new TextEncoder().encode(redact(await response.text()))
      return { status: response.status, body }
    } catch {
      // A browser does not say why, nor whether the request left.
      return { maybe_sent: navigator.onLine, message: `The browser got no answer from ${base_url.host}` }
    }
  }

  const answer = await request(
    { type: "http", method: "POST", target: "getMe", is_file: false, content_type: "", body: new Uint8Array() },
    AbortSignal.any([closed, AbortSignal.timeout(CHECK_TIMEOUT)])
  )
  if ("message" in answer) throw new Error(`${answer.message}. Check the address and your connection.`)
  if (answer.status === 401) throw new Error("Telegram refused the token. Copy it again from @BotFather.")
  const me = await new Response(answer.body as Uint8Array<ArrayBuffer>).json().catch(() => undefined)
  const username: unknown = me?.result?.username
  if (typeof username !== "string") {
    throw new Error(`${base_url.host} did not answer as a Bot API server (HTTP ${answer.status}). Check the address.`)
  }
  return { username, bot_id: Number.parseInt(bot_token), store: storeInMemory("everything"), request }
}
