import type { Update } from "@telefect/api"
import type { TelegramError, Transport } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import { BotError } from "../model/bot-error.ts"
import { answer } from "./answer.ts"
import { AT_START } from "./introduction.ts"
import { listen } from "./listen.ts"
import type { WebhookOptions } from "./options.ts"
import type { Source, SourceHealth, SourceParts } from "./source.ts"

/** Telegram answers a second setWebhook within this time with 429. */
const BETWEEN_REGISTRATIONS = 1000

/** A name that is new, as a tunnel's is, may take Telegram a while to find. */
const isForGood = (error: TelegramError): boolean =>
  (error.error_code === 400 || error.is("InvalidCall", "FileUnreadable")) && !/resolve host/i.test(error.description)

/** The source that serves a webhook, and keeps it registered. It never deletes it: updates wait for the next run. */
export class WebhookSource implements Source {
  readonly #parts: SourceParts
  readonly #transport: Transport | undefined
  readonly #options: WebhookOptions
  #answered: Effect.Effect<unknown> = Effect.void
  #wasRegistered = false

  constructor(parts: SourceParts, options: WebhookOptions, transport: Transport | undefined) {
    this.#parts = parts
    this.#options = options
    this.#transport = transport
  }

  open(): Effect.Effect<void, BotError, Scope.Scope> {
    const { env, intake, errors } = this.#parts
    const run = Effect.runPromiseWith(env.context)
    // Requests would pile up behind a start that Telegram is not answering.
    const take = async (update: Update): Promise<boolean> => !errors.isStartFailing && run(intake.take(update))
    return Effect.map(
      listen(env, this.#transport, this.#options, (request) => answer(request, this.#options.secret_token, take)),
      (answered) => void (this.#answered = answered)
    )
  }

  run(): Effect.Effect<void, BotError> {
    const { program } = this.#parts
    return Effect.gen({ self: this }, function* () {
      const allowed_updates = program.allowedUpdates()
      const pause = yield* this.#register(allowed_updates)
      yield* Effect.sleep(pause ?? BETWEEN_REGISTRATIONS)
      if (pause === undefined) yield* program.untilAllowedDiffer(allowed_updates)
    }).pipe(Effect.forever)
  }

  confirm(): Effect.Effect<void> {
    return Effect.asVoid(this.#answered)
  }

  health(): SourceHealth {
    return { is_working: this.#wasRegistered && this.#parts.errors.current === undefined }
  }

  /** Tries once. After a failure, gives the milliseconds to pause for. */
  #register(allowed_updates: ReadonlyArray<string>): Effect.Effect<number | undefined, BotError> {
    const { env, client, errors } = this.#parts
    const { url, secret_token, max_connections, ip_address, certificate } = this.#options
    const secret = Redacted.value(secret_token)
    const params = { url, secret_token: secret, allowed_updates, max_connections, ip_address, certificate }
    return Effect.matchEffect(client.executeUntyped("set_webhook", params, AT_START), {
      onSuccess: () => {
        errors.cleared("start")
        // The rest of a URL may hold a password.
        if (!this.#wasRegistered) env.log.write("Info", `The webhook is registered at ${new URL(url).origin}.`)
        this.#wasRegistered = true
        return Effect.undefined
      },
      onFailure: (cause): Effect.Effect<number, BotError> => {
        if (this.#wasRegistered || !isForGood(cause)) return errors.pauseAfter(cause)
        const message = `${cause.message} Check the webhook setting: Telegram posts only to a public HTTPS address, on port 443, 80, 88 or 8443.`
        return Effect.fail(new BotError({ reason: { _tag: "WebhookRefused" }, message, cause }))
      }
    })
  }
}
