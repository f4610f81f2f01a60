import { makeTgBotClient, type TgBotApi } from "@telefect/client"
import { type Given, needToken } from "../settings/read.ts"

/** A client for somebody who waits at a terminal, and would rather hear of an outage than sit it out. */
export const clientFor = (given: Given): TgBotApi =>
  makeTgBotClient({
    bot_token: needToken(given),
    base_url: given.base_url,
    request_timeout: "15 seconds",
    retry: { attempts: 2, max_flood_wait: "15 seconds" }
  })
