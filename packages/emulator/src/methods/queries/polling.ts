import * as Effect from "effect/Effect"
import { nextAllowed } from "../../updates/allowed.ts"
import type { Poll } from "../../updates/poller.ts"
import type { Success } from "../../wire/envelope.ts"
import type { Refusal } from "../../wire/refusal.ts"
import type { Call, MethodFamily } from "../method.ts"

const WEBHOOK_ACTIVE =
  "can't use getUpdates method while webhook is active; use deleteWebhook to delete the webhook first"

/** Interrupting this leaves the poll waiting, just as closing the socket does at Telegram. */
const awaitAnswer = (call: Call, poll: Poll): Effect.Effect<Success | Refusal> =>
  Effect.suspend(() => {
    const now = call.world.now()
    call.bot.poller.catchUp(now)
    const { answer, answer_at } = poll
    if (answer !== undefined && now >= answer_at) return Effect.succeed(answer)
    const changed = Effect.callback<void>((resume) => {
      if (poll.answer !== answer || poll.answer_at !== answer_at) resume(Effect.void)
      else poll.onChange = () => resume(Effect.void)
    })
    const due = Effect.suspend(() => call.world.sleep(answer_at - call.world.now()))
    return Effect.andThen(Effect.raceFirst(changed, due), awaitAnswer(call, poll))
  })

export const pollingMethods: MethodFamily = {
  get_updates: (call) => {
    const { world, bot, params } = call
    if (bot.webhook !== undefined) return awaitAnswer(call, bot.poller.conflict(WEBHOOK_ACTIVE, world.now()))
    bot.allowed_updates = nextAllowed(bot.allowed_updates, params.json("allowed_updates"))
    const request = {
      offset: params.integer("offset"),
      limit: params.integer("limit", 100, 1, 100),
      timeout: params.integer("timeout", 0, 0, 50)
    }
    return awaitAnswer(call, bot.poller.start(request, world.now()))
  }
}
