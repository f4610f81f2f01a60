import { send } from "../../sending/send.ts"
import { readRichMessage } from "../../text/rich-message.ts"
import type { MethodFamily } from "../method.ts"

export const richMessageMethods: MethodFamily = {
  send_rich_message: (call) => send(call, readRichMessage(call))
}
