import type { Update } from "@telefect/api"
import type { TelegramError } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import { BotError } from "../bot-error.ts"
import { allowedUpdates } from "../program.ts"
import { answer } from "./answer.ts"
import { AT_START } from "./introduce.ts"
import { listen } from "./listen.ts"
import type { WebhookOptions } from "./options.ts"
import type { Source, Surroundings } from "./source.ts"

/** Telegram answers a second setWebhook within this time with 429. */
const BETWEEN_REGISTRATIONS = 1000

/** A name that is new, as a tunnel's is, may take Telegram a while to find. */
const isForGood = (error: TelegramError): boolean =>
  (error.error_code === 400 || error.is("InvalidCall", "FileUnreadable")) && !/resolve host/i.test(error.description)

/** The source that serves a webhook, and keeps it registered. It never deletes it: updates wait for the next run. */
export class WebhookSource implements Source {
  readonly #parts: Surroundings
  readonly #options: WebhookOptions
  #answered: Effect.Effect<unknown> = Effect.void
  #wasRegistered = false

  constructor(parts: Surroundings, options: WebhookOptions) {
    this.#parts = parts
    this.#options = options
  }

  open(): Effect.Effect<void, BotError, Scope.Scope> {
    const { runtime, intake, trouble } = this.#parts
    const run = Effect.runPromiseWith(runtime.context)
    const take = async (update: Update): Promise<boolean> =>
      // Requests would pile up behind a start that Telegram is not answering.
      runtime.me === undefined && trouble.current !== undefined ? false : run(intake.take(update))
    return Effect.map(
      listen(runtime, this.#options, (request) => answer(request, this.#options.secret_token, take)),
      (answered) => void (this.#answered = answered)
    )
  }

  run(): Effect.Effect<void, BotError> {
    const { runtime } = this.#parts
    const wanted = () => allowedUpdates(runtime.program, runtime.settings)
    return Effect.gen({ self: this }, function* () {
      for (;;) {
        const { program } = runtime
        const allowed_updates = wanted()
        const pause = yield* this.#register(allowed_updates)
        yield* Effect.sleep(pause ?? BETWEEN_REGISTRATIONS)
        if (pause !== undefined) continue
        // Looked at after every turn, so the kinds are worked out only once for each reload.
        for (let seen = program; wanted().join() === allowed_updates.join(); seen = runtime.program) {
          yield* runtime.progress.until(() => runtime.program !== seen)
        }
      }
    })
  }

  flush(): void {}

  confirm(): Effect.Effect<void> {
    return Effect.asVoid(this.#answered)
  }

  health(): ReturnType<Source["health"]> {
    return { is_working: this.#wasRegistered && this.#parts.trouble.current === undefined, ms_since_last_poll: 0 }
  }

  /** Tries once. After a failure, gives the milliseconds to pause for. */
  #register(allowed_updates: ReadonlyArray<string>): Effect.Effect<number | undefined, BotError> {
    const { runtime, trouble } = this.#parts
    const { url, secret_token, max_connections, ip_address, certificate } = this.#options
    const secret = Redacted.value(secret_token)
    const params = { url, secret_token: secret, allowed_updates, max_connections, ip_address, certificate }
    return Effect.matchEffect(runtime.client.executeUntyped("set_webhook", params, AT_START), {
      onSuccess: () => {
        trouble.cleared("start")
        // The rest of a URL may hold a password.
        if (!this.#wasRegistered) runtime.log.write("Info", `The webhook is registered at ${new URL(url).origin}.`)
        this.#wasRegistered = true
        return Effect.undefined
      },
      onFailure: (cause): Effect.Effect<number, BotError> => {
        if (this.#wasRegistered || !isForGood(cause)) return trouble.weigh(cause)
        const message = `${cause.message} Check the webhook setting: Telegram posts only to a public HTTPS address, on port 443, 80, 88 or 8443.`
        return Effect.fail(new BotError({ reason: { _tag: "WebhookRefused" }, message, cause }))
      }
    })
  }
}
