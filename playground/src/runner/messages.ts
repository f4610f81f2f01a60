// What passes between the page and a sandbox. The user's code can forge any of it, so the page checks each message.
import * as Schema from "effect/Schema"

const text = (max: number) => Schema.String.check(Schema.isMaxLength(max))
const message = <const Type extends string, const Fields extends Schema.Struct.Fields>(type: Type, fields: Fields) =>
  Schema.Struct({ type: Schema.Literal(type), ...fields })

const Position = Schema.UndefinedOr(Schema.Int.check(Schema.isGreaterThan(0)))
const Key = text(1024)
const Entries = Schema.Array(Schema.Tuple([Key, Schema.UndefinedOr(text(4 * 1024 * 1024))]))

const Request = Schema.Union([
  message("http", {
    method: Schema.Literals(["GET", "POST"]),
    /** A method's name with any query, or a file's path. Never the token: the page adds that. */
    target: text(64 * 1024),
    is_file: Schema.Boolean,
    content_type: text(128),
    body: Schema.Uint8Array
  }),
  /** The program has a valid bot. The answer comes once the bot before it has stopped. */
  message("take_over", {}),
  message("get", { key: Key }),
  message("scan", { from: Key, to: Key, limit: Schema.Int }),
  message("commit", { expect: Entries, writes: Entries })
])

const FromSandbox = Schema.Union([
  message("request", { id: Schema.Int, request: Request }),
  message("abort", { id: Schema.Int }),
  Schema.Struct({ type: Schema.Literals(["pong", "evaluating", "evaluated", "needs_library", "running", "stopped"]) }),
  message("problem", { message: text(4096), line: Position, column: Position, is_fatal: Schema.Boolean }),
  /** A `BotReport`, as JSON. */
  message("report", { json: text(4 * 1024 * 1024) }),
  message("console", { level: Schema.Literals(["debug", "info", "warn", "error"]), text: text(16 * 1024) }),
  message("test", { text: text(16 * 1024 * 1024) })
])

export type Request = typeof Request.Type
export type HttpRequest = Extract<Request, { type: "http" }>
export type FromSandbox = typeof FromSandbox.Type

export const isFromSandbox: (value: unknown) => value is FromSandbox = Schema.is(FromSandbox)

/** An HTTP answer, or why there is none. */
export type HttpAnswer =
  | { readonly status: number; readonly body: Uint8Array }
  | { readonly maybe_sent: boolean; readonly message: string }

/** What a sandbox is started for. `bot_token` is a stand-in that has the bot's real id. */
export type Job =
  | { readonly type: "run"; readonly code: string; readonly bot_token: string; readonly shift: number }
  | { readonly type: "export"; readonly code: string; readonly bot_token: string; readonly recording: unknown }

export type ToSandbox =
  | { readonly type: "reply"; readonly id: number; readonly value?: unknown; readonly error?: string }
  | { readonly type: "shift"; readonly total_millis: number }
  | { readonly type: "ping" | "stop" }
