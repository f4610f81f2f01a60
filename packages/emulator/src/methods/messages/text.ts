import { send } from "../../sending/send.ts"
import { readText } from "../../sending/text.ts"
import { badRequest } from "../../wire/refusal.ts"
import type { MethodFamily } from "../method.ts"

const DICE_FACES: ReadonlyMap<string, number> = new Map([
  ["🎲", 6],
  ["🎯", 6],
  ["🎳", 6],
  ["🏀", 5],
  ["⚽", 5],
  ["🎰", 64]
])

export const messageMethods: MethodFamily = {
  send_message: (call) => send(call, readText(call.method, call.params)),

  send_dice: (call) => {
    const emoji = call.params.string("emoji") || "🎲"
    const faces = DICE_FACES.get(emoji)
    if (faces === undefined) throw badRequest("EMOTICON_INVALID")
    return send(call, { dice: { emoji, value: call.world.random(1, faces) } })
  }
}
