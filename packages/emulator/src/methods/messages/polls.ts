import { resolveChat } from "../../sending/destination.ts"
import { commitEdit, mayEdit, revised } from "../../sending/edit.ts"
import { readPoll } from "../../sending/poll.ts"
import { send } from "../../sending/send.ts"
import { messageIn, type Target } from "../../sending/target.ts"
import { spendFloodBudget } from "../../server/flood-limits.ts"
import { badRequest } from "../../wire/refusal.ts"
import { botsIn } from "../../world/members.ts"
import { closePoll, isClosed, openPoll, pollAlone, pollIn, pollInMessage } from "../../world/polls.ts"
import type { MethodFamily } from "../method.ts"

export const pollMethods: MethodFamily = {
  send_poll: (call) => {
    const { world, bot } = call
    return send(call, { poll: pollInMessage(world, openPoll(world, readPoll(call), bot), true) })
  },

  stop_poll: (call) => {
    const { world } = call
    const chat = resolveChat(call)
    const stored = messageIn(call, chat, "message with poll to stop")
    const target: Target = { chat, stored, by: "message_id" }
    const state = pollIn(world, stored.message)
    if (state === undefined) throw badRequest("message is not a poll")
    if (!mayEdit(call, target)) throw badRequest("poll can't be stopped")
    if (isClosed(world, state)) throw badRequest("poll has already been closed")
    const edited = revised(call, target, { poll: stored.message.poll })
    spendFloodBudget(call, chat, "edit")

    closePoll(world, state, chat.info.type === "channel" ? botsIn(chat) : [call.bot])
    commitEdit(call, target, { ...edited, poll: pollInMessage(world, state, true) })
    return pollAlone(world, state)
  }
}
