import { closeInstance, logOutInstance } from "../../server/instance.ts"
import { changeWebhook } from "../../webhook/status.ts"
import type { MethodFamily } from "../method.ts"

export const accountMethods: MethodFamily = {
  get_me: ({ bot }) => bot.me,

  close: ({ bot }) => {
    closeInstance(bot)
    return true
  },

  log_out: ({ world, bot }) => {
    logOutInstance(bot)
    bot.queue.keepNewest(0, world.now())
    if (bot.webhook !== undefined) changeWebhook(world, bot, undefined)
    return true
  }
}
