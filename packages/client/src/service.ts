import { platformTransport } from "#platform"
import type { MethodName, MethodParams, MethodResult } from "@telefect/api"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import { checked, group } from "./check.ts"
import { ConfigError } from "./config-error.ts"
import {
  callCheck,
  type CallOptions,
  type CallSettings,
  clientChecks,
  type ClientConfig,
  type ClientSettings
} from "./config.ts"
import type { DownloadedFile, FileReference, SavedFile, SaveTarget, StreamedFile } from "./files/download-types.ts"
import { findDownload } from "./files/download.ts"
import { asBytes, asStream } from "./files/receive.ts"
import { intercept } from "./interceptor.ts"
import type { Params } from "./method.ts"
import { Requests, type Terms } from "./request.ts"
import { type OwnedOptions, OWNER } from "./sender/call.ts"
import type { CallSender, Patience } from "./sender/sender.ts"
import { messageOf, type TelegramError } from "./telegram-error.ts"
import { diversion, Transport } from "./transport/transport.ts"

/** The arguments after a method's name. The parameters may be left out if none is required. */
export type CallArguments<M extends MethodName, Options> =
  Record<never, never> extends MethodParams<M>
    ? [params?: MethodParams<M>, options?: Options]
    : [params: MethodParams<M>, options?: Options]

/** Settings for `streamFile`. */
export interface StreamFileOptions extends CallOptions {
  /** Ends the download, whose stream then fails with the signal's reason. */
  readonly signal?: AbortSignal | undefined
}

/** The Bot API as an Effect service. Interrupting a call abandons its request. */
export interface TgBotClient {
  /** Calls a method. */
  execute<M extends MethodName>(
    method: M,
    ...rest: CallArguments<M, CallOptions>
  ): Effect.Effect<MethodResult<M>, TelegramError>
  /** Calls a method, or passes parameters, newer than these types. */
  executeUntyped(method: string, params?: Params, options?: CallOptions): Effect.Effect<unknown, TelegramError>
  /** Downloads a file into memory. Telegram allows 20 MB. */
  getFile(file: FileReference, options?: CallOptions): Effect.Effect<DownloadedFile, TelegramError>
  /** Downloads a file as a web stream, no faster than that is read. */
  streamFile(file: FileReference, options?: StreamFileOptions): Effect.Effect<StreamedFile, TelegramError>
  /** Downloads a file into a folder or to a path. It appears there whole or not at all, and replaces nothing unasked. */
  saveFile(file: FileReference, target: SaveTarget, options?: CallOptions): Effect.Effect<SavedFile, TelegramError>
}

/** Builds the service from its operations. */
export const serviceOf = (
  executeUntyped: TgBotClient["executeUntyped"],
  getFile: TgBotClient["getFile"],
  { streamFile, saveFile }: Pick<TgBotClient, "streamFile" | "saveFile">
): TgBotClient => ({
  execute: executeUntyped as TgBotClient["execute"],
  executeUntyped,
  getFile,
  streamFile,
  saveFile
})

/** A client, and the way to close its connections. */
export interface OpenClient {
  readonly client: TgBotClient
  readonly close: Effect.Effect<void>
  readonly sender: CallSender
}

const transportFor = (settings: ClientSettings, context: Context.Context<never>) => {
  const { proxy, transport } = settings
  const given = transport ?? Context.getOrUndefined(context, Transport)
  if (given === undefined && diversion.transport !== undefined)
    return { transport: diversion.transport, close: Effect.void }
  if (given === undefined) {
    const platform = platformTransport(settings)
    return { transport: platform, close: platform.close }
  }
  if (proxy === undefined) return { transport: given, close: Effect.void }
  throw new ConfigError({
    key: "proxy",
    message: "proxy belongs to the built-in transport, and another was given. Set the proxy in that transport instead."
  })
}

/** Makes a client that takes its clock from `context`. Throws a `ConfigError` if the settings do not fit together. */
export const openClient = (
  settings: ClientSettings,
  context: Context.Context<never>,
  patience?: Patience
): OpenClient => {
  if (settings.local_server !== false && settings.base_url.hostname === "api.telegram.org") {
    const message = 'local_server needs the base_url of your own Bot API server, such as "http://127.0.0.1:8081".'
    throw new ConfigError({ key: "local_server", message })
  }
  const { transport, close } = transportFor(settings, context)
  const requests = new Requests(settings, transport, context, patience)
  const { interceptors } = settings

  const withOptions = <A>(
    method: string,
    options: OwnedOptions | undefined,
    use: (options: Terms | undefined) => Effect.Effect<A, TelegramError>
  ): Effect.Effect<A, TelegramError> =>
    Effect.suspend(() => {
      let read: Terms | undefined
      try {
        const owner = options?.[OWNER]
        // Most of a bot's calls have an owner and nothing else.
        const is_plain = owner !== undefined && Object.keys(options!).length === 0
        read = is_plain ? { owner } : options && { ...callCheck(options, "options"), owner }
      } catch (error) {
        return requests.fail(method, "InvalidCall", messageOf(error))
      }
      return use(read)
    })

  const execute: TgBotClient["executeUntyped"] = (method, params = {}, options) =>
    withOptions(method, options, (read) =>
      interceptors.length === 0
        ? requests.callUnsafe(method, params, read)
        : intercept(
            interceptors,
            { method, params },
            (call) => requests.callUnsafe(call.method, call.params, read),
            requests.redact
          )
    )

  const find = (file: FileReference, options: CallOptions | undefined) =>
    withOptions("get_file", options, (read) =>
      findDownload(requests, file, read as CallSettings | undefined, (file_id) =>
        execute("get_file", { file_id }, options)
      )
    )
  const loadSaving = requests.workings.outside(Effect.promise(() => import("./files/save.ts")))

  const client = serviceOf(execute, (file, options) => Effect.flatMap(find(file, options), asBytes), {
    streamFile: (file, options) => {
      const { signal, ...rest } = options ?? {}
      return Effect.map(find(file, rest), (download) => asStream(download, context, signal))
    },
    saveFile: (file, target, options) =>
      Effect.flatMap(loadSaving, ({ save }) => save(requests, find(file, options), target))
  })
  const { sender } = requests
  return {
    client,
    sender,
    close: Effect.andThen(
      Effect.sync(() => sender.close()),
      close
    )
  }
}

/** Checks a client's configuration. */
export const readClientConfig = (config: ClientConfig): ClientSettings => group(clientChecks)(config, "")

const make = (config: ClientConfig): Effect.Effect<TgBotClient, ConfigError, Scope.Scope> =>
  Effect.contextWith((context: Context.Context<never>) =>
    checked(() => openClient(readClientConfig(config), context))
  ).pipe(
    Effect.tap(({ close }) => Effect.addFinalizer(() => close)),
    Effect.map(({ client }) => client)
  )

/** The key of the client service. Inside a bot's handlers it is always provided. */
export const TgBotClient: Context.Service<TgBotClient, TgBotClient> & {
  /** Makes a client whose connections close with the scope. */
  readonly make: (config: ClientConfig) => Effect.Effect<TgBotClient, ConfigError, Scope.Scope>
  /** The same as a Layer. */
  readonly layer: (config: ClientConfig) => Layer.Layer<TgBotClient, ConfigError>
} = Object.assign(Context.Service<TgBotClient>("telefect/TgBotClient"), {
  make,
  layer: (config: ClientConfig) => Layer.effect(TgBotClient, make(config))
})
