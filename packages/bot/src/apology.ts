import type { Message } from "@telefect/api"
import type { ApiCall } from "@telefect/client"
import type { Ctx } from "./ctx.ts"
import type { Incoming, TurnKind } from "./incoming.ts"
import { callsOf } from "./outbox.ts"
import { responseOf } from "./response.ts"
import type { Spinner } from "./spinner.ts"

const WRITTEN_TO_THE_BOT: ReadonlyArray<TurnKind> = [
  "message",
  "edited_message",
  "business_message",
  "edited_business_message"
]

/** The apology is also shown as a button's toast, which holds no more. */
export const MAX_APOLOGY = 200

/** The apology in the turn's language. The translation may be the very thing that has failed. */
export const translated = (ctx: Ctx, apology: string): string => {
  try {
    const text = ctx.phrase("apology", apology)
    return text.trim() !== "" && text.length <= MAX_APOLOGY ? text : apology
  } catch {
    return apology
  }
}

/** Tells whoever is waiting that their update failed. Nobody waits on a channel post or a change of members. */
export const apologyFor = (
  { kind, payload, destination }: Incoming,
  spinner: Spinner | undefined,
  text: string
): Array<ApiCall> => {
  const { id, message } = payload as { readonly id?: string; readonly message?: Message }
  if (kind === "shipping_query" || kind === "pre_checkout_query") {
    return [{ method: `answer_${kind}`, params: { [`${kind}_id`]: id, ok: false, error_message: text } }]
  }
  if (spinner?.isTurning) return [spinner.toast(text)]
  const isAwaited = WRITTEN_TO_THE_BOT.includes(kind) || (spinner !== undefined && message?.chat?.type === "private")
  return isAwaited ? callsOf(responseOf("send", "send_message", { text }), destination) : []
}
