// About seven minutes. It ends a call that keeps failing while others succeed, which would otherwise block its lane.
import { type ClientSettings, type OpenClient, openClient } from "@telefect/client"
import type { Env } from "../env/env.ts"
import type { Store } from "../store/store.ts"

const ATTEMPTS = 40

/** Opens the one way from a bot to Telegram. Throws a `ConfigError` if the client's settings do not fit together. */
export const openSender = (
  { context, log, meter }: Pick<Env, "context" | "log" | "meter">,
  settings: ClientSettings & { readonly store: Store | undefined }
): OpenClient => {
  let has_warned = false
  const open = openClient(settings, context, {
    attempts: ATTEMPTS,
    // With no store, the list of undelivered replies ends with the process, so one more copy is worth the risk.
    gateway_tries: settings.store === undefined ? 3 : undefined,
    onFailure: (error) => meter?.attemptFailed(error),
    onRetry: (error, millis) => {
      meter?.retried(error)
      log.warnSparingly(`retry ${error.reason._tag}`, `${error.message} Trying again in ${millis / 1000} s.`)
    },
    onState: (state, error) => {
      if (state === "paced") {
        log.warnSparingly(
          state,
          "Telegram is refusing messages in many chats, so the bot slows to the rate that it accepts."
        )
      } else if (state === "paused") {
        has_warned =
          log.warnSparingly(state, `Sending is paused until Telegram answers: ${error!.message}`) || has_warned
      } else if (has_warned) {
        has_warned = false
        log.write("Info", "Sending goes on.")
      }
    }
  })
  return { ...open, client: meter?.client(open.client) ?? open.client }
}
