import type { Update } from "@telefect/api"
import { collect } from "@telefect/client"
import type * as Redacted from "effect/Redacted"
import { isSecret } from "./secret.ts"
import { isUpdate } from "./update-shape.ts"

const MAX_BODY = 2 ** 20

const CONSUMED =
  "The request's body was read before it reached the webhook handler. Mount the handler ahead of whatever reads bodies."

const refusal = (status: number, text: string, headers: Record<string, string> = {}): Response =>
  new Response(text, { status, headers })

const tooLarge = (): Response => refusal(413, "The body is over 1 MiB.")

const readBody = async ({ body }: Request): Promise<Update | Response> => {
  try {
    // Counted as it comes, since the length may be absent or untrue.
    const bytes = await collect(body ?? [], MAX_BODY + 1)
    if (bytes.length > MAX_BODY) return tooLarge()
    const update: unknown = JSON.parse(new TextDecoder().decode(bytes))
    if (isUpdate(update)) return update
  } catch {
    // A body that breaks off is as good as one that is no JSON.
  }
  return refusal(400, "The body is not a Telegram update.")
}

/**
 * Answers one request to a webhook. `take` tells whether the update may be acknowledged; Telegram posts it again after
 * any other answer than 200. Nothing that a request holds can make it reject.
 */
export const answer = async (
  request: Request,
  secret: Redacted.Redacted,
  take: (update: Update) => Promise<boolean>
): Promise<Response> => {
  const { method, headers } = request
  if (method !== "POST") return refusal(405, "Only POST is allowed.", { allow: "POST" })
  if (!isSecret(headers.get("x-telegram-bot-api-secret-token") ?? "", secret)) {
    return refusal(401, "The secret token is missing or wrong.")
  }
  if (Number(headers.get("content-length")) > MAX_BODY) return tooLarge()
  if (request.bodyUsed) throw new TypeError(CONSUMED)
  const update = await readBody(request)
  if (update instanceof Response) return update
  return (await take(update)) ? new Response(null) : refusal(503, "The bot is not running.")
}
