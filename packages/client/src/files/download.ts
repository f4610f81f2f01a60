import type { File } from "@telefect/api"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type * as Scope from "effect/Scope"
import type { CallSettings } from "../config.ts"
import { errorOf } from "../decode.ts"
import { DOWNLOAD, type Requests } from "../request.ts"
import { TelegramError } from "../telegram-error.ts"
import { describeFailure } from "../transport/failure.ts"
import { collect, lengthOf, streamFrom } from "../transport/streaming.ts"
import type { TransportFailure, TransportRequest } from "../transport/transport.ts"
import { openPath } from "./disk.ts"
import type { FileReference } from "./download-types.ts"
import { FileFault, unreadable } from "./fault.ts"
import { downloadLimit, excess } from "./limits.ts"
import { isAbsolute, isServed, pathForBot, requestForServed } from "./local-server.ts"
import { type Opened, openerOf } from "./origin.ts"

/** Takes the next piece of a file, and is done with it when it returns. */
export type Sink = (piece: Uint8Array) => Effect.Effect<void, TelegramError>

/** A file that Telegram has made ready. */
export interface Download {
  readonly names: { readonly file_id: string; readonly file_unique_id: string; readonly file_name: string }
  readonly file_size: number | undefined
  /** Hands every byte to the sink, once and in order, and gives their number. */
  into(sink: Sink): Effect.Effect<number, TelegramError>
}

type Failure = TransportFailure | TelegramError

/** One attempt's way to the bytes. */
interface Source extends Pick<Opened, "size" | "chunks"> {
  /** Waits for the next chunk. */
  wait<A>(next: () => Promise<A>): Effect.Effect<A, Failure>
}

const MAX_ERROR_PAGE = 65_536

const fromServer = Effect.fnUntraced(function* (
  requests: Requests,
  request: TransportRequest
): Effect.fn.Return<Source, Failure, Scope.Scope> {
  const { transport, redact } = requests.workings
  const wait: Source["wait"] = (next) =>
    Effect.tryPromise({ try: next, catch: (error) => ({ maybe_sent: true, message: describeFailure(error) }) })
  const response = yield* streamFrom(transport, request)
  if (response.status === 200) return { size: lengthOf(response), chunks: response.body, wait }
  const body = yield* wait(() => collect(response.body, MAX_ERROR_PAGE))
  return yield* errorOf(DOWNLOAD.name, { status: response.status, body }, redact)
})

/** For a file that a local server named by its path there. */
const fromFolder = Effect.fnUntraced(function* (
  requests: Requests,
  file_path: string,
  file_name: string
): Effect.fn.Return<Source, Failure, Scope.Scope> {
  const { transport, context, redact, outside, local_server } = requests.workings
  const fail = (fault: FileFault): TelegramError => fault.toError(DOWNLOAD.name, redact)
  const wait: Source["wait"] = (next) =>
    outside(
      Effect.tryPromise({
        try: next,
        catch: (error) => {
          // The system's message quotes the path, which holds the token.
          if (!Predicate.hasProperty(error, "code")) return fail(unreadable(file_name, error))
          const advice = "The bot must be able to read the server's folder: see local_server"
          return fail(new FileFault("FileUnreadable", unreadable(file_name, error.code).message, advice))
        }
      })
    )
  if (local_server === false) {
    const advice = "If it is your own server in --local mode, set local_server"
    return yield* fail(
      new FileFault("FileUnreadable", "The server named a file on its disk instead of a download", advice)
    )
  }
  if (isServed(local_server)) {
    const request = requestForServed(local_server, file_path)
    if (request !== undefined) return yield* fromServer(requests, request)
    return yield* fail(unreadable(file_name, "the server named a path outside local_server.folder"))
  }
  const opener = openerOf(transport, context, yield* Effect.scope)
  return { ...(yield* wait(async () => openPath(await pathForBot(local_server, file_path), opener))), wait }
})

/** Asks Telegram for a file, and refuses one that is too large. `ask` makes the call to `get_file`. */
export const findDownload: (
  requests: Requests,
  reference: FileReference,
  options: CallSettings | undefined,
  ask: (file_id: string) => Effect.Effect<unknown, TelegramError>
) => Effect.Effect<Download, TelegramError> = Effect.fnUntraced(function* (requests, reference, options, ask) {
  const { redact, local_server } = requests.workings
  const given = typeof reference === "string" ? { file_id: reference } : reference
  if (typeof given?.file_id !== "string") {
    const description = "The file must be a file_id, or have one. Of a photo's sizes, take one: photo.at(-1)"
    return yield* requests.fail("get_file", "InvalidCall", description)
  }
  const limit = downloadLimit(local_server !== false)
  const admit = (method: string, size: number | undefined, is_whole?: boolean): Effect.Effect<void, TelegramError> =>
    excess(given.file_name, size, limit, is_whole)?.toError(method, redact) ?? Effect.void

  yield* admit("get_file", given.file_size)
  const found = yield* Effect.mapError(ask(given.file_id), (error) => {
    const { method, reason, error_code, description } = error
    return reason._tag === "TooLarge"
      ? new TelegramError({ method, reason, error_code, description }, limit.fix)
      : error
  })
  const { file_unique_id = "", file_path, file_size } = (found ?? {}) as Partial<File>
  yield* admit("get_file", file_size)
  if (typeof file_path !== "string" || file_path === "") {
    return yield* requests.fail("get_file", "FileUnreadable", "The server offers no download of this file")
  }
  const file_name = given.file_name || redact(file_path.split(/[/\\]/).at(-1)!) || "file"

  const into: Download["into"] = (sink) => {
    let delivered = 0
    let is_in_sink = false
    const attempt = Effect.gen(function* () {
      const source = yield* isAbsolute(file_path)
        ? fromFolder(requests, file_path, file_name)
        : fromServer(requests, requests.requestFor(file_path))
      yield* admit(DOWNLOAD.name, source.size)
      const { chunks } = source
      const reader = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]()
      const next = source.wait(async () => reader.next())
      let read = 0
      for (let chunk = yield* next; !chunk.done; chunk = yield* next) {
        // Telegram promises no ranges, so a retry starts over and passes by what the sink has had.
        const fresh = chunk.value.subarray(delivered - Math.min(read, delivered))
        yield* admit(DOWNLOAD.name, (read += chunk.value.length), false)
        if (fresh.length === 0) continue
        is_in_sink = true
        yield* sink(fresh)
        is_in_sink = false
        delivered = read
      }
      if (read === delivered) return delivered
      return yield* Effect.fail({ maybe_sent: true, message: "the file was shorter than before" })
    })
    return Effect.suspend(() =>
      requests.downloadUnsafe(Effect.scoped(attempt), options, ({ method, reason }) => {
        const description = "The deadline passed before the file was read to its end"
        const advice = "Read or cancel it sooner, or raise file_timeout"
        return is_in_sink ? new TelegramError({ method, reason, description }, advice) : undefined
      })
    )
  }
  return { names: { file_id: given.file_id, file_unique_id, file_name }, file_size, into }
})
