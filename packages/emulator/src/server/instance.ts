import { Refusal, tooManyRequests } from "../wire/refusal.ts"
import { attached } from "../world/attached.ts"
import type { BotState } from "../world/world.ts"

const TEN_MINUTES = 600_000

/** The server launches an instance for a bot at its first call, and again at the first after `close`. */
const instanceOf = attached((_bot: BotState) => ({
  launched_at: undefined as number | undefined,
  logged_out_until: -Infinity
}))

const loggedOut = (): Refusal => new Refusal(400, "Logged out")

/** Every call passes through here first. */
export const enterInstance = (bot: BotState): void => {
  const instance = instanceOf(bot)
  const now = bot.world.now()
  if (now < instance.logged_out_until) throw loggedOut()
  instance.launched_at ??= now
}

export const closeInstance = (bot: BotState): void => {
  const instance = instanceOf(bot)
  const now = bot.world.now()
  const wait = (instance.launched_at ?? now) + TEN_MINUTES - now
  if (wait > 0) throw tooManyRequests(Math.ceil(wait / 1000))
  instance.launched_at = undefined
  bot.poller.terminate(new Refusal(500, "Internal Server Error: restart"), now)
}

export const logOutInstance = (bot: BotState): void => {
  const now = bot.world.now()
  Object.assign(instanceOf(bot), { launched_at: undefined, logged_out_until: now + TEN_MINUTES })
  bot.poller.terminate(loggedOut(), now)
}
