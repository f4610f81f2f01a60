import { Check } from "@telefect/client"

const whole = Check.integer(0, Number.MAX_SAFE_INTEGER)

/** A bot's id, checked because it goes into SQL and paths as it is. */
export const botId = (bot_id: number): number => whole(bot_id, "bot_id")
