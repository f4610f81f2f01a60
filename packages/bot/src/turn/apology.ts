import type { Message } from "@telefect/api"
import type { ApiCall } from "@telefect/client"
import type { Ctx } from "../model/ctx.ts"
import type { TurnKind } from "../model/incoming.ts"
import { responseOf } from "../model/response.ts"
import { callsOf } from "../outbox/calls.ts"
import type { Job } from "./job.ts"

const WRITTEN_TO_THE_BOT: ReadonlyArray<TurnKind> = [
  "message",
  "edited_message",
  "business_message",
  "edited_business_message"
]

/** The apology is also shown as a button's toast, which holds no more. */
export const MAX_APOLOGY = 200

/** The apology in the turn's language. The translation may be the very thing that has failed. */
const translated = (ctx: Ctx, apology: string): string => {
  try {
    const text = ctx.phrase("apology", apology)
    return text.trim() !== "" && text.length <= MAX_APOLOGY ? text : apology
  } catch {
    return apology
  }
}

/** Tells whoever is waiting that their update failed. Nobody waits on a channel post or a change of members. */
export const apologyFor = ({ incoming, answer }: Job, ctx: Ctx, apology: string): Array<ApiCall> => {
  const { kind, payload, destination } = incoming
  const text = translated(ctx, apology)
  const { id, message } = payload as { readonly id?: string; readonly message?: Message }
  if (kind === "shipping_query" || kind === "pre_checkout_query") {
    return [{ method: `answer_${kind}`, params: { [`${kind}_id`]: id, ok: false, error_message: text } }]
  }
  const shown = answer?.showing(text)
  if (shown !== undefined) return [shown]
  const isAwaited = WRITTEN_TO_THE_BOT.includes(kind) || (answer !== undefined && message?.chat?.type === "private")
  return isAwaited ? callsOf(responseOf("send", "send_message", { text }), destination) : []
}
