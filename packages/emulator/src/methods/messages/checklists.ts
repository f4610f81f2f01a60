import type { Message } from "@telefect/api"
import { readChecklist } from "../../sending/checklist.ts"
import { edit } from "../../sending/edit.ts"
import { send } from "../../sending/send.ts"
import { resolveMessage } from "../../sending/target.ts"
import { badRequest } from "../../wire/refusal.ts"
import type { MethodFamily } from "../method.ts"

export const checklistMethods: MethodFamily = {
  send_checklist: (call) => send(call, { checklist: readChecklist(call.params) }),

  edit_message_checklist: (call) => {
    const checklist = readChecklist(call.params)
    return edit(call, resolveMessage(call, "message to edit"), (message) => {
      if (message.checklist === undefined) throw badRequest("there is no checklist in the message to edit")
      return { checklist }
    }) as Message
  }
}
