export { backoff } from "./backoff.ts"
export * as Check from "./check.ts"
export { ConfigError } from "./config-error.ts"
export { type CallOptions, clientChecks, type ClientConfig, type ClientSettings, type RetryConfig } from "./config.ts"
export { isInputFile } from "./files/content.ts"
export { describeFile, type FileDescription, reviveFile } from "./files/description.ts"
export type { DownloadedFile, FileReference, SavedFile, SaveTarget, StreamedFile } from "./files/download-types.ts"
export { fileFromPath, type PathFileOptions } from "./files/from-path.ts"
export { fileFromUrl, type UrlFileOptions } from "./files/from-url.ts"
export type { SharedFolder } from "./files/local-server.ts"
export { reusableFile, type ReusableFileOptions } from "./files/reusable.ts"
export type { ApiCall, Interceptor } from "./interceptor.ts"
export { MESSAGE_EFFECTS } from "./message-effects.ts"
export { methodOf, type Params } from "./method.ts"
export type { SimulatedTransport } from "./outside.ts"
export { makeTgBotClient, type PromiseCallOptions, runWithSignal, type TgBotApi, toPromises } from "./promise.ts"
export type { TelegramErrorReason } from "./reason.ts"
export { onOutcome } from "./on-outcome.ts"
export { Roster } from "./roster.ts"
export { ShortStayMap } from "./short-stay-map.ts"
export { Spacing, USUAL_RATE } from "./sender/budget.ts"
export { type CallOwner, costOf, type OwnedOptions, OWNER, type Priority } from "./sender/call.ts"
export { isOutage } from "./sender/outage.ts"
export type { CallSender } from "./sender/sender.ts"
export { type OpenClient, openClient, serviceOf, type StreamFileOptions, TgBotClient } from "./service.ts"
export { messageOf, TelegramError } from "./telegram-error.ts"
export { IsDeadline, Timer } from "./timer.ts"
export { type Redact, redactor } from "./token.ts"
export { fetchTransport } from "./transport/fetch.ts"
export { httpClientTransport } from "./transport/http-client.ts"
export { collect } from "./transport/streaming.ts"
export {
  diversion,
  type StreamedBody,
  type StreamedResponse,
  Transport,
  type TransportFailure,
  type TransportRequest,
  type TransportResponse
} from "./transport/transport.ts"
