import type { MethodName, MethodResult } from "@telefect/api"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { CallOptions, ClientConfig } from "./config.ts"
import type { DownloadedFile, FileReference, SavedFile, SaveTarget, StreamedFile } from "./files/download-types.ts"
import type { Params } from "./method.ts"
import { type CallArguments, openClient, readClientConfig, type TgBotClient } from "./service.ts"
import type { TelegramError } from "./telegram-error.ts"

/** Settings for one call that gives a Promise. */
export interface PromiseCallOptions extends CallOptions {
  /** Abandons the call, also while it waits to be retried. The Promise rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined
}

/** The Bot API with Promises. A call gives Telegram's result, or rejects with a `TelegramError`. */
export interface TgBotApi {
  /** Calls a method. */
  execute<M extends MethodName>(method: M, ...rest: CallArguments<M, PromiseCallOptions>): Promise<MethodResult<M>>
  /** Calls a method, or passes parameters, newer than these types. */
  executeUntyped(method: string, params?: Params, options?: PromiseCallOptions): Promise<unknown>
  /** Downloads a file into memory. Telegram allows 20 MB. */
  getFile(file: FileReference, options?: PromiseCallOptions): Promise<DownloadedFile>
  /** Downloads a file as a web stream, no faster than that is read. */
  streamFile(file: FileReference, options?: PromiseCallOptions): Promise<StreamedFile>
  /**
   * Downloads a file into a folder or to a path. It appears there whole or not at all, and replaces nothing unasked.
   *
   * ```ts
   * const { path } = await ctx.api.saveFile(update.document, { folder: "uploads" })
   * ```
   */
  saveFile(file: FileReference, target: SaveTarget, options?: PromiseCallOptions): Promise<SavedFile>
}

/** Runs one of the client's Effects for a caller who wants a Promise. */
export type Run = <A>(effect: Effect.Effect<A, TelegramError>, signal: AbortSignal | undefined) => Promise<A>

/** Runs an Effect until it ends or the signal aborts, rejecting with the signal's reason as `fetch` does. */
export const runWithSignal = async <A, E>(
  context: Context.Context<never>,
  effect: Effect.Effect<A, E>,
  signal: AbortSignal | undefined
): Promise<A> => {
  signal?.throwIfAborted()
  try {
    return await Effect.runPromiseWith(context)(effect, { signal })
  } catch (error) {
    throw signal?.aborted ? signal.reason : error
  }
}

/** Puts the Promise skin on the service. */
export const toPromises = (client: TgBotClient, run: Run): TgBotApi => {
  const start = <A>(
    options: PromiseCallOptions | undefined,
    call: (options: CallOptions | undefined) => Effect.Effect<A, TelegramError>
  ): Promise<A> => {
    if (options == null) return run(call(undefined), undefined)
    const { signal, ...rest } = options
    return run(call(rest), signal)
  }
  const executeUntyped: TgBotApi["executeUntyped"] = (method, params, options) =>
    start(options, (rest) => client.executeUntyped(method, params, rest))
  return {
    execute: executeUntyped as TgBotApi["execute"],
    executeUntyped,
    getFile: (file, options) => start(options, (rest) => client.getFile(file, rest)),
    streamFile: (file, options) => run(client.streamFile(file, options), options?.signal),
    saveFile: (file, target, options) => start(options, (rest) => client.saveFile(file, target, rest))
  }
}

/**
 * Makes a Bot API client. Throws a `ConfigError` if a setting is wrong. It needs no closing: idle connections do not
 * keep the process alive.
 *
 * ```ts
 * const client = makeTgBotClient({ bot_token })
 * const message = await client.execute("send_message", { chat_id, text: "Hello" })
 * ```
 */
export const makeTgBotClient = (config: ClientConfig): TgBotApi => {
  const context = Context.empty()
  const { client } = openClient(readClientConfig(config), context)
  return toPromises(client, (effect, signal) => runWithSignal(context, effect, signal))
}
