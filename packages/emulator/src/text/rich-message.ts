import type { Call } from "../methods/method.ts"
import { notModelled } from "../wire/refusal.ts"
import type { Content } from "../world/chat.ts"

/** Reads `rich_message`. */
export const readRichMessage = (call: Call): Content => {
  throw notModelled("rich_message", call.method)
}
