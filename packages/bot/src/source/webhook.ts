import type { Update } from "@telefect/api"
import type { TelegramError, Transport } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { BotError } from "../model/bot-error.ts"
import { answer } from "./answer.ts"
import { AT_START } from "./introduction.ts"
import { listen } from "./listen.ts"
import type { WebhookOptions } from "./options.ts"
import type { Source, SourceParts } from "./source.ts"

/** Telegram answers a second setWebhook within this time with 429. */
const BETWEEN_REGISTRATIONS = 1000

/** A name that is new, as a tunnel's is, may take Telegram a while to find. */
const isForGood = (error: TelegramError): boolean =>
  (error.error_code === 400 || error.is("InvalidCall", "FileUnreadable")) && !/resolve host/i.test(error.description)

/** The source that serves a webhook, and keeps it registered. It never deletes it: updates wait for the next run. */
export const webhookSource = (
  parts: SourceParts,
  options: WebhookOptions,
  transport: Transport | undefined
): Source => {
  const { env, client, program, intake, errors } = parts
  const { url, secret_token, max_connections, ip_address, certificate } = options
  let answered: Effect.Effect<unknown> = Effect.void
  let was_registered = false

  // Requests would pile up behind a start that Telegram is not answering.
  const take = async (update: Update): Promise<boolean> =>
    !errors.isStartFailing && Effect.runPromiseWith(env.context)(intake.take(update))
  const listening = listen(env, transport, options, (request) => answer(request, secret_token, take))

  const pauseAfter = (cause: TelegramError): Effect.Effect<void, BotError> => {
    if (was_registered || !isForGood(cause)) return Effect.flatMap(errors.pauseAfter(cause), Effect.sleep)
    const message = `${cause.message} Check the webhook setting: Telegram posts only to a public HTTPS address, on port 443, 80, 88 or 8443.`
    return Effect.fail(new BotError({ reason: { _tag: "WebhookRefused" }, message, cause }))
  }

  /** Tries once, and waits until it is time for the next. */
  const register = Effect.gen(function* () {
    const allowed_updates = program.allowedUpdates()
    const secret = Redacted.value(secret_token)
    const params = { url, secret_token: secret, allowed_updates, max_connections, ip_address, certificate }
    yield* client.executeUntyped("set_webhook", params, AT_START)
    errors.cleared("start")
    // The rest of a URL may hold a password.
    if (!was_registered) env.log.write("Info", `The webhook is registered at ${new URL(url).origin}.`)
    was_registered = true
    yield* Effect.delay(program.untilAllowedDiffer(allowed_updates), BETWEEN_REGISTRATIONS)
  })

  return {
    open: Effect.map(listening, (wait) => void (answered = wait)),
    run: Effect.forever(Effect.catch(register, pauseAfter)),
    confirm: Effect.suspend(() => Effect.asVoid(answered)),
    health: () => ({ is_working: was_registered && errors.current === undefined })
  }
}
