import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type { CallSettings, ClientSettings } from "./config.ts"
import { decode } from "./decode.ts"
import { encode } from "./encode.ts"
import type { Form } from "./files/attachment.ts"
import type { Multipart } from "./files/multipart.ts"
import { Uploads } from "./files/uploads.ts"
import type { Workings } from "./files/workings.ts"
import { withEntities } from "./formatted.ts"
import { type Method, methodOf, type Params } from "./method.ts"
import { outsideOf } from "./outside.ts"
import { plainReason, type PlainTag } from "./reason.ts"
import { Call, type CallOwner, type RetryPolicy } from "./sender/call.ts"
import { CallSender, type Patience } from "./sender/sender.ts"
import { messageOf, TelegramError } from "./telegram-error.ts"
import { Timer } from "./timer.ts"
import { type Redact, redactor } from "./token.ts"
import type {
  PlatformTransport,
  Transport,
  TransportFailure,
  TransportRequest,
  TransportResponse
} from "./transport/transport.ts"

const JSON_HEADERS = { "content-type": "application/json" }

/** How much longer than the wait it asks for a long poll may take. */
const POLL_MARGIN = 5000

/** Stands for the request for a file's content, which is no method. */
export const DOWNLOAD: Method = { name: "download_file", wire_name: "", kind: "download", is_repeatable: true }

const GET_ME = methodOf("get_me")!
/** The first probe gives up after this, the second after twice that, and so on. */
const PROBE_TIMEOUT = 5000

const late = (timeout: number): Effect.Effect<never, TransportFailure> =>
  Effect.fail({ maybe_sent: true, message: `nothing came within ${timeout / 1000} s` })

/** The checked options of one call, and whose it is. */
export type Terms = Partial<CallSettings> & { readonly owner?: CallOwner | undefined }

/** Turns calls into HTTP requests, each with a deadline, and hands them to the sender. */
export class Requests {
  readonly redact: Redact
  readonly workings: Workings
  readonly sender: CallSender
  readonly #settings: ClientSettings
  readonly #uploads: Uploads
  readonly #policy: RetryPolicy
  /** A broadcast skips nobody for a wait, whatever the settings say. */
  readonly #tireless: RetryPolicy
  readonly #origin: string
  readonly #method_path: string
  readonly #file_path: string

  constructor(
    settings: ClientSettings,
    transport: Transport,
    context: Context.Context<never>,
    patience: Patience | undefined
  ) {
    const { base_url, bot_token, retry, local_server } = settings
    const timer = new Timer(context)
    const base = base_url.pathname.replace(/\/+$/, "")
    const bot = `bot${Redacted.value(bot_token)}${settings.test_environment ? "/test" : ""}`
    this.redact = redactor(bot_token)
    this.#settings = settings
    this.workings = { transport, context, timer, redact: this.redact, outside: outsideOf(context), local_server }
    this.#uploads = new Uploads(this.workings)
    const probe = (nth: number) => this.#post(GET_ME, "{}", Math.min(settings.request_timeout, nth * PROBE_TIMEOUT))
    this.sender = new CallSender({ timer, context, max_connections: settings.max_connections, patience, probe })
    this.#policy = {
      attempts: retry.attempts ?? patience?.attempts ?? 5,
      outcome_unknown: retry.outcome_unknown,
      max_flood_wait: retry.max_flood_wait ?? Infinity,
      in_outage: patience !== undefined && retry.attempts === undefined ? "outlast" : "wait"
    }
    this.#tireless = {
      ...this.#policy,
      attempts: patience?.attempts ?? 5,
      max_flood_wait: Infinity,
      in_outage: "outlast"
    }
    this.#origin = base_url.origin
    this.#method_path = `${base}/${bot}/`
    this.#file_path = `${base}/file/${bot}/`
  }

  /** Starts a call. It must be run as soon as it is made. */
  callUnsafe(name: string, params: Params, options: Terms | undefined): Effect.Effect<unknown, TelegramError> {
    const method = methodOf(name)
    if (method === undefined) {
      return this.fail("execute", "InvalidCall", 'A method is named by letters, digits and "_", as in "send_message"')
    }
    if (typeof params !== "object" || params === null || Array.isArray(params)) {
      return this.fail(name, "InvalidCall", "The parameters must be an object")
    }
    let whole: Params
    let form: string | Form
    try {
      form = encode((whole = withEntities(params)))
    } catch (error) {
      return this.fail(name, "InvalidCall", messageOf(error))
    }
    if (typeof form === "string") {
      const run = this.#post(method, form, options?.timeout ?? this.#timeoutOf(method, params))
      return this.sender.runUnsafe(this.#callOf(method, params, options, run))
    }
    const timeout = options?.timeout ?? this.#settings.file_timeout
    const post = (body: string | Multipart) => this.#post(method, body, timeout)
    const run = this.#uploads.attempt({ method, params: whole, form, timeout, post })
    const call = this.#callOf(method, params, options, run)
    call.unrepeatable = (error) => this.#uploads.unrepeatable(form, error)
    return this.sender.runUnsafe(call)
  }

  /** The request for a `file_path` that `get_file` gave. */
  requestFor(file_path: string): TransportRequest {
    const path = this.#file_path + file_path.toWellFormed().split("/").map(encodeURIComponent).join("/")
    return { method: "GET", origin: this.#origin, path, headers: {} }
  }

  /** Starts a download, each of whose attempts has a deadline. It must be run as soon as it is made. */
  downloadUnsafe<A>(
    attempt: Effect.Effect<A, TransportFailure | TelegramError>,
    options: Terms | undefined,
    unrepeatable: Call["unrepeatable"]
  ): Effect.Effect<A, TelegramError> {
    const timeout = options?.timeout ?? this.#settings.file_timeout
    const answer = this.workings.timer.within(timeout, attempt, () => late(timeout))
    const run = this.#exchange(DOWNLOAD.name, answer, Effect.succeed)
    const retried = this.sender.runUnsafe(Object.assign(this.#callOf(DOWNLOAD, {}, options, run), { unrepeatable }))
    // Only previews give `true`.
    return retried as Effect.Effect<A, TelegramError>
  }

  /** Fails for a reason that arose on this side. */
  fail(method: string, tag: PlainTag, description: string): Effect.Effect<never, TelegramError> {
    return Effect.fail(new TelegramError({ method, reason: plainReason(tag), description: this.redact(description) }))
  }

  #timeoutOf(method: Method, params: Params): number {
    // Telegram answers getFile only once it has fetched the whole file.
    if (method.wire_name === "getFile") return this.#settings.file_timeout
    const isLongPoll = method.wire_name === "getUpdates" && typeof params.timeout === "number"
    return isLongPoll ? Math.max(0, params.timeout as number) * 1000 + POLL_MARGIN : this.#settings.request_timeout
  }

  #callOf<A>(method: Method, params: Params, options: Terms | undefined, run: Call<A>["run"]): Call<A> {
    const { retry, owner } = options ?? {}
    const usual = owner?.priority === "broadcast" ? this.#tireless : this.#policy
    const policy: RetryPolicy | undefined = retry && {
      attempts: retry.attempts ?? usual.attempts,
      outcome_unknown: retry.outcome_unknown ?? usual.outcome_unknown,
      max_flood_wait: retry.max_flood_wait ?? usual.max_flood_wait,
      // Whoever sets the attempts of one call paces it, and wants to see it fail.
      in_outage: retry.attempts === undefined ? usual.in_outage : "go"
    }
    return new Call(method, params, policy ?? usual, owner, run)
  }

  #post(method: Method, body: string | Multipart, timeout: number): Effect.Effect<unknown, TelegramError> {
    const { transport, timer } = this.workings
    const answer = Effect.suspend(() => {
      const path = this.#method_path + method.wire_name
      const shortcut = (transport as Partial<PlatformTransport>)["~shortcut"]?.()
      if (shortcut !== undefined && typeof body === "string") {
        return timer.withinCallback<TransportResponse, TransportFailure, TransportFailure>(
          timeout,
          (resume) => shortcut.begin(path, JSON_HEADERS, body, resume),
          () => late(timeout)
        )
      }
      const headers = typeof body === "string" ? JSON_HEADERS : { "content-type": body.content_type }
      const request = () => transport.request({ method: "POST", origin: this.#origin, path, headers, body })
      return timer.within(timeout, Effect.suspend(request), () => late(timeout))
    })
    return this.#exchange(method.name, answer, (response) => decode(method.name, response, this.redact))
  }

  /** Reads one request's answer. A transport's own errors may quote the URL, so only their redacted text is kept. */
  #exchange<Answer, A>(
    method: string,
    answer: Effect.Effect<Answer, TransportFailure | TelegramError>,
    read: (answer: Answer) => Effect.Effect<A, TelegramError>
  ): Effect.Effect<A, TelegramError> {
    return Effect.matchCauseEffect(answer, {
      onSuccess: read,
      onFailure: (cause) => {
        if (Cause.hasInterruptsOnly(cause)) return Effect.interrupt
        const failure = cause.reasons.find(Cause.isFailReason)?.error
        if (failure instanceof TelegramError) return Effect.fail(failure)
        const { maybe_sent, message } = failure ?? { maybe_sent: true, message: messageOf(Cause.squash(cause)) }
        return maybe_sent === false
          ? this.fail(method, "Unreachable", `Could not connect to ${this.#origin}: ${message}`)
          : this.fail(method, "OutcomeUnknown", `No whole answer from ${this.#origin}: ${message}`)
      }
    })
  }
}
