export { backoff } from "./backoff.ts"
export * as Check from "./check.ts"
export { ConfigError } from "./config-error.ts"
export { type CallOptions, clientChecks, type ClientConfig, type ClientSettings, type RetryConfig } from "./config.ts"
export type { ApiCall, Interceptor } from "./interceptor.ts"
export { MESSAGE_EFFECTS } from "./message-effects.ts"
export type { Params } from "./method.ts"
export { makeTgBotClient, type PromiseCallOptions, runWithSignal, type TgBotApi, toPromises } from "./promise.ts"
export type { TelegramErrorReason } from "./reason.ts"
export { type Entry, Roster } from "./roster.ts"
export { type DownloadedFile, type FileReference, openClient, serviceOf, TgBotClient } from "./service.ts"
export { messageOf, TelegramError } from "./telegram-error.ts"
export { IsDeadline, Timer } from "./timer.ts"
export { type Redact, redactor } from "./token.ts"
export { fetchTransport } from "./transport/fetch.ts"
export { httpClientTransport } from "./transport/http-client.ts"
export {
  type StreamedBody,
  Transport,
  type TransportFailure,
  type TransportRequest,
  type TransportResponse
} from "./transport/transport.ts"
