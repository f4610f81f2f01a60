import type { Call } from "../methods/method.ts"
import { invoiceContent, readTerms } from "../payments/invoice.ts"
import { readContact } from "../sending/contact.ts"
import { readLinkPreview } from "../sending/link-preview.ts"
import { readLocation, readVenue } from "../sending/location.ts"
import { nested, requiredField } from "../sending/nested.ts"
import { readFormatted, textContent } from "../sending/text.ts"
import { readRichMessage } from "../text/rich-message.ts"
import { badRequest } from "../wire/refusal.ts"
import type { Content } from "../world/content.ts"

export const RESULT = "InlineQueryResult"

const TEXT_FIELDS = { text: "message_text", parse_mode: "parse_mode", entities: "entities" }

/** Reads an `input_message_content`. It has no `type`, so its fields tell what it is. */
export const readInputContent = (outer: Call): Content => {
  const params = nested(outer.params.json("input_message_content"), RESULT)
  const call = { ...outer, params }
  const has = (...names: Array<string>): boolean => names.every((name) => params.fields.has(name))

  if (params.has("message_text")) {
    return { ...textContent(readFormatted(params, TEXT_FIELDS), "MESSAGE_TOO_LONG"), ...readLinkPreview(params) }
  }
  if (has("rich_message")) return readRichMessage(call)
  if (has("latitude", "longitude")) return has("title", "address") ? readVenue(params) : readLocation(params)
  if (has("phone_number")) return { contact: readContact(params) }
  if (has("payload")) return invoiceContent(readTerms(call))
  requiredField(params, "message_text", RESULT)
  throw badRequest(`can't parse ${RESULT}: Input message content is not specified`)
}
