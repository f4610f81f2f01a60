import { readContact } from "../../sending/contact.ts"
import { readLinkPreview } from "../../sending/link-preview.ts"
import { send } from "../../sending/send.ts"
import { readText } from "../../sending/text.ts"
import { badRequest } from "../../wire/refusal.ts"
import { DICE_FACES, roll } from "../../world/dice.ts"
import type { MethodFamily } from "../method.ts"

export const messageMethods: MethodFamily = {
  send_message: (call) => send(call, { ...readText(call.method, call.params), ...readLinkPreview(call.params) }),

  send_contact: (call) => send(call, { contact: readContact(call.params) }),

  send_dice: (call) => {
    const emoji = call.params.string("emoji") || "🎲"
    if (!DICE_FACES.has(emoji)) throw badRequest("EMOTICON_INVALID")
    return send(call, { dice: roll(call.world, emoji) })
  }
}
