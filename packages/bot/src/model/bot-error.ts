import type { YieldableError } from "effect/Cause"
import * as Data from "effect/Data"

/** Why a bot failed. Later versions may add reasons. */
export type BotErrorReason =
  /** Telegram does not accept the token. */
  | { readonly _tag: "Unauthorized" }
  /** The server at `base_url` knows no such bot or method. */
  | { readonly _tag: "NotFound" }
  /** Something else has kept polling with the same token. */
  | { readonly _tag: "Conflict" }
  /** The bot has a webhook, so it cannot poll. */
  | { readonly _tag: "WebhookActive" }
  /** The store could not be opened at start. */
  | { readonly _tag: "StoreUnavailable" }
  /** Another process runs this bot on this store. */
  | { readonly _tag: "StoreInUse" }
  /** The store was written by a later version of Telefect. */
  | { readonly _tag: "StoreTooNew" }
  /** The port for the webhook or for `telemetry` could not be opened. */
  | { readonly _tag: "CannotListen" }
  /** Telegram does not accept the webhook's address or certificate. */
  | { readonly _tag: "WebhookRefused" }
  /** The iterable or Stream given as `source` failed. */
  | { readonly _tag: "SourceFailed" }
  /** A handler failed while `poll.on_error` was `"stop"`. In batch mode, the id is the batch's first. */
  | { readonly _tag: "HandlerFailed"; readonly update_id: number }

interface Fields {
  readonly reason: BotErrorReason
  readonly message: string
  /** Telegram's error, or what the handler threw. */
  readonly cause: unknown
}

const Base: new (fields: Fields) => YieldableError & { readonly _tag: "BotError" } & Fields = Data.TaggedError(
  "BotError"
)<Fields>

/** The bot could not start, or has stopped, and the message says what to do about it. */
export class BotError extends Base {}
