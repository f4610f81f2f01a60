import { platformTransport } from "#platform"
import type { File, MethodName, MethodParams, MethodResult } from "@telefect/api"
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
import { intercept } from "./interceptor.ts"
import type { Params } from "./method.ts"
import { Requests } from "./request.ts"
import type { Patience } from "./retry.ts"
import { messageOf, type TelegramError } from "./telegram-error.ts"
import { Timer } from "./timer.ts"
import { Transport } from "./transport/transport.ts"

/** The arguments after a method's name. The parameters may be left out if none is required. */
export type CallArguments<M extends MethodName, Options> =
  Record<never, never> extends MethodParams<M>
    ? [params?: MethodParams<M>, options?: Options]
    : [params: MethodParams<M>, options?: Options]

/** A file's id, or anything that has one: a document, a photo size, a sticker. */
export type FileReference = string | { readonly file_id: string; readonly file_name?: string | undefined }

/** A file with its content. It can be sent as it is, and holds no URL. */
export interface DownloadedFile {
  readonly file_id: string
  readonly file_unique_id: string
  readonly file_size: number
  /** As the sender named it, so check it before using it in a path. */
  readonly file_name: string
  readonly file_content: Uint8Array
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
  /** Downloads a file, which Telegram allows up to 20 MiB. */
  getFile(file: FileReference, options?: CallOptions): Effect.Effect<DownloadedFile, TelegramError>
}

/** Builds the service from its two operations. */
export const serviceOf = (
  executeUntyped: TgBotClient["executeUntyped"],
  getFile: TgBotClient["getFile"]
): TgBotClient => ({
  execute: executeUntyped as TgBotClient["execute"],
  executeUntyped,
  getFile
})

/** A client, and the way to close its connections. */
export interface OpenClient {
  readonly client: TgBotClient
  readonly close: Effect.Effect<void>
}

const transportFor = ({ base_url, proxy, transport }: ClientSettings, context: Context.Context<never>) => {
  const given = transport ?? Context.getOrUndefined(context, Transport)
  if (given === undefined) {
    const platform = platformTransport(base_url.origin, proxy)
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
  const { transport, close } = transportFor(settings, context)
  const requests = new Requests(settings, transport, new Timer(context), patience)
  const { interceptors } = settings

  const withOptions = <A>(
    method: string,
    options: CallOptions | undefined,
    use: (options: CallSettings | undefined) => Effect.Effect<A, TelegramError>
  ): Effect.Effect<A, TelegramError> =>
    Effect.suspend(() => {
      let read: CallSettings | undefined
      try {
        read = options && callCheck(options, "options")
      } catch (error) {
        return requests.fail(method, "InvalidCall", messageOf(error))
      }
      return use(read)
    })

  const execute: TgBotClient["executeUntyped"] = (method, params = {}, options) =>
    withOptions(method, options, (read) =>
      interceptors.length === 0
        ? requests.call(method, params, read)
        : intercept(
            interceptors,
            { method, params },
            (call) => requests.call(call.method, call.params, read),
            requests.redact
          )
    )

  const getFile = Effect.fnUntraced(function* (reference: FileReference, options?: CallOptions) {
    const { file_id, file_name } =
      typeof reference === "string" ? { file_id: reference, file_name: undefined } : reference
    const { file_unique_id, file_path = "" } = (yield* execute("get_file", { file_id }, options)) as File
    // Such a path holds the token, so it is not quoted.
    if (file_path === "" || /^(\/|[a-z]:\\)/i.test(file_path)) {
      return yield* requests.fail(
        "get_file",
        "FileUnreadable",
        'The server offers no download of this file. One in --local mode keeps files on its own disk: read the file_path that execute("get_file") gives'
      )
    }
    const file_content = yield* withOptions("get_file", options, (read) => requests.download(file_path, read))
    const name = file_name ?? file_path.slice(file_path.lastIndexOf("/") + 1)
    return { file_id, file_unique_id, file_size: file_content.length, file_name: name, file_content }
  })

  return { client: serviceOf(execute, getFile), close }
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
