import { isLongerThan } from "../../sending/text.ts"
import { badRequest } from "../../wire/refusal.ts"
import type { CallbackAnswer } from "../../world/events/queries.ts"
import { queryTooOld } from "../../world/open-queries.ts"
import type { MethodFamily } from "../method.ts"

export const callbackMethods: MethodFamily = {
  answer_callback_query: ({ world, bot, params }) => {
    const id = params.raw("callback_query_id")
    const text = params.string("text")
    const url = params.string("url")
    const query = world.callback_queries.get(id)
    if (query?.bot !== bot || world.now() > query.expires_at) throw queryTooOld()
    if (isLongerThan(text, 200)) throw badRequest("MESSAGE_TOO_LONG")

    const answer: CallbackAnswer = {
      ...(text !== "" && { text }),
      ...(params.boolean("show_alert") && { show_alert: true }),
      ...(url !== "" && { url })
    }
    query.answer = answer
    world.callback_queries.delete(id)
    world.emit({ type: "callback_answered", bot_id: bot.me.id, id, answer })
    return true
  }
}
