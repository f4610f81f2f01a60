import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type { CallSettings, ClientSettings } from "./config.ts"
import { decode, errorOf } from "./decode.ts"
import { encode } from "./encode.ts"
import { withEntities } from "./formatted.ts"
import { type Method, methodOf, type Params } from "./method.ts"
import type { Multipart } from "./multipart.ts"
import { plainReason, type PlainTag } from "./reason.ts"
import { type Attempt, type Patience, Retries, type RetryPolicy } from "./retry.ts"
import { messageOf, TelegramError } from "./telegram-error.ts"
import type { Timer } from "./timer.ts"
import { type Redact, redactor } from "./token.ts"
import type { Transport, TransportRequest, TransportResponse } from "./transport/transport.ts"

const JSON_HEADERS = { "content-type": "application/json" }

/** How much longer than the wait it asks for a long poll may take. */
const POLL_MARGIN = 5000

const DOWNLOAD: Method = { name: "download_file", wire_name: "", is_read: true, is_preview: false }

const logRetry: Patience["onRetry"] = (error, millis) =>
  Effect.logDebug(`${error.message} Trying again in ${millis} ms.`)

/** Turns calls into HTTP requests, each with a deadline, and hands them to the retry layer. */
export class Requests {
  readonly redact: Redact
  readonly #settings: ClientSettings
  readonly #transport: Transport
  readonly #timer: Timer
  readonly #retries: Retries
  readonly #policy: RetryPolicy
  readonly #patient: boolean
  readonly #origin: string
  readonly #method_path: string
  readonly #file_path: string

  constructor(settings: ClientSettings, transport: Transport, timer: Timer, patience: Patience | undefined) {
    const { base_url, bot_token, retry } = settings
    const base = base_url.pathname.replace(/\/+$/, "")
    const bot = `bot${Redacted.value(bot_token)}${settings.test_environment ? "/test" : ""}`
    this.redact = redactor(bot_token)
    this.#settings = settings
    this.#transport = transport
    this.#timer = timer
    this.#retries = new Retries(timer, patience?.onRetry ?? logRetry)
    this.#policy = {
      attempts: retry.attempts ?? patience?.attempts ?? 5,
      outcome_unknown: retry.outcome_unknown ?? false,
      max_flood_wait: retry.max_flood_wait ?? Infinity
    }
    this.#patient = patience !== undefined && retry.attempts === undefined
    this.#origin = base_url.origin
    this.#method_path = `${base}/${bot}/`
    this.#file_path = `${base}/file/${bot}/`
  }

  /** Starts a call. It must be run as soon as it is made. */
  call(name: string, params: Params, options: CallSettings | undefined): Effect.Effect<unknown, TelegramError> {
    const method = methodOf(name)
    if (method === undefined) {
      return this.fail("execute", "InvalidCall", 'A method is named by letters, digits and "_", as in "send_message"')
    }
    if (typeof params !== "object" || params === null || Array.isArray(params)) {
      return this.fail(name, "InvalidCall", "The parameters must be an object")
    }
    let body: string | Multipart
    try {
      body = encode(withEntities(params))
    } catch (error) {
      return this.fail(name, "InvalidCall", messageOf(error))
    }
    const upload = typeof body === "string" ? undefined : body
    const request: TransportRequest = {
      method: "POST",
      origin: this.#origin,
      path: this.#method_path + method.wire_name,
      headers: upload === undefined ? JSON_HEADERS : { "content-type": upload.content_type },
      body
    }
    const timeout = options?.timeout ?? this.#timeoutOf(method, params, upload)
    const run = this.#exchange(name, request, timeout, (response) => decode(name, response, this.redact))
    return this.#retries.run(
      upload === undefined
        ? this.#attempt(method, params, options, run)
        : this.#upload(this.#attempt(method, params, options, run), upload)
    )
  }

  /** Starts the download of a `file_path` that `get_file` gave. It must be run as soon as it is made. */
  download(file_path: string, options: CallSettings | undefined): Effect.Effect<Uint8Array, TelegramError> {
    const path = this.#file_path + file_path.split("/").map(encodeURIComponent).join("/")
    const request: TransportRequest = { method: "GET", origin: this.#origin, path, headers: {} }
    const run = this.#exchange(DOWNLOAD.name, request, options?.timeout ?? this.#settings.file_timeout, (response) =>
      response.status === 200
        ? Effect.succeed(response.body)
        : Effect.fail(errorOf(DOWNLOAD.name, response, this.redact))
    )
    // Only previews give `true`.
    return this.#retries.run(this.#attempt(DOWNLOAD, {}, options, run)) as Effect.Effect<Uint8Array, TelegramError>
  }

  /** Fails for a reason that arose on this side. */
  fail(method: string, tag: PlainTag, description: string): Effect.Effect<never, TelegramError> {
    return Effect.fail(new TelegramError({ method, reason: plainReason(tag), description: this.redact(description) }))
  }

  #timeoutOf(method: Method, params: Params, upload: Multipart | undefined): number {
    // Telegram answers getFile only once it has fetched the whole file.
    if (upload !== undefined || method.wire_name === "getFile") return this.#settings.file_timeout
    const isLongPoll = method.wire_name === "getUpdates" && typeof params.timeout === "number"
    return isLongPoll ? Math.max(0, params.timeout as number) * 1000 + POLL_MARGIN : this.#settings.request_timeout
  }

  #attempt<A>(
    method: Method,
    params: Params,
    options: CallSettings | undefined,
    run: Effect.Effect<A, TelegramError>
  ): Attempt<A> {
    const usual = this.#policy
    const retry = options?.retry
    const policy = retry && {
      attempts: retry.attempts ?? usual.attempts,
      outcome_unknown: retry.outcome_unknown ?? usual.outcome_unknown,
      max_flood_wait: retry.max_flood_wait ?? usual.max_flood_wait
    }
    return { method, params, policy: policy ?? usual, outlasts_outage: this.#patient && !retry?.attempts, run }
  }

  #upload<A>(attempt: Attempt<A>, upload: Multipart): Attempt<A> {
    const method = attempt.method.name
    return {
      ...attempt,
      run: Effect.catch(attempt.run, (error) =>
        upload.unreadable === undefined ? Effect.fail(error) : this.fail(method, "FileUnreadable", upload.unreadable)
      ),
      unrepeatable: ({ reason, error_code, description, parameters }) => {
        const file = upload.spent
        if (file === undefined) return undefined
        const advice = `The file ${JSON.stringify(this.redact(file.file_name))} is a stream, which can be sent only once. To have it retried, pass a function that opens it: file_content: () => stream`
        return new TelegramError({ method, reason, error_code, description, parameters }, advice)
      }
    }
  }

  /** One request and its answer. A transport's own errors may quote the URL, so only their redacted text is kept. */
  #exchange<A>(
    method: string,
    request: TransportRequest,
    timeout: number,
    read: (response: TransportResponse) => Effect.Effect<A, TelegramError>
  ): Effect.Effect<A, TelegramError> {
    const answer = this.#timer.within(
      timeout,
      Effect.suspend(() => this.#transport.request(request)),
      () => Effect.fail({ maybe_sent: true, message: `nothing came within ${timeout / 1000} s` })
    )
    return Effect.matchCauseEffect(answer, {
      onSuccess: read,
      onFailure: (cause) => {
        if (Cause.hasInterruptsOnly(cause)) return Effect.interrupt
        const failure = cause.reasons.find(Cause.isFailReason)?.error
        const { maybe_sent, message } = failure ?? { maybe_sent: true, message: messageOf(Cause.squash(cause)) }
        return maybe_sent === false
          ? this.fail(method, "Unreachable", `Could not connect to ${this.#origin}: ${message}`)
          : this.fail(method, "OutcomeUnknown", `No whole answer from ${this.#origin}: ${message}`)
      }
    })
  }
}
