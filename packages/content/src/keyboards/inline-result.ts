import type * as Api from "@telefect/api"
import * as Predicate from "effect/Predicate"
import { byteLength, digest } from "./bytes.ts"
import { mustBe, shown } from "./wording.ts"

/** The message that a chosen result posts: a text, or any of Telegram's `InputMessageContent`. */
type Content = string | Api.FormattedText | Api.InputMessageContent

/** The fields of a result that its builder's arguments have not `Given`. */
export type InlineResultOptions<Result, Given extends PropertyKey = never> = {
  readonly [K in keyof Result as Exclude<K, Given | "type" | "id">]?:
    | (K extends "input_message_content" ? Content : Result[K])
    | undefined
} & {
  /** What `chosen_inline_result` will call it: up to 64 bytes. Default: a hash of the result. */
  readonly id?: string | number | undefined
}

type Untitled<Result, Field extends string> = (source: string, options?: InlineResultOptions<Result, Field>) => Result

type Titled<Result, Field extends string> = (
  title: string,
  source: string,
  options?: InlineResultOptions<Result, Field | "title">
) => Result

/** The builders of inline results, one for each type. A `source` is a URL, or for the cached types a `file_id`. */
export interface InlineResultBuilders {
  /** A line in the list that posts `content`. */
  readonly article: (
    title: string,
    content: Content,
    options?: InlineResultOptions<Api.InlineQueryResultArticle, "title" | "input_message_content">
  ) => Api.InlineQueryResultArticle
  /** A JPEG. Like the next two, it is its own thumbnail unless it is given a `thumbnail_url`. */
  readonly photo: Untitled<Api.InlineQueryResultPhoto, "photo_url">
  readonly gif: Untitled<Api.InlineQueryResultGif, "gif_url">
  /** A video without sound. */
  readonly mpeg4Gif: Untitled<Api.InlineQueryResultMpeg4Gif, "mpeg4_url">
  /** An MP4 file. A page with a player needs `mime_type: "text/html"` and an `input_message_content`. */
  readonly video: (
    title: string,
    source: string,
    options: InlineResultOptions<Api.InlineQueryResultVideo, "title" | "video_url"> & { readonly thumbnail_url: string }
  ) => Api.InlineQueryResultVideo
  readonly audio: Titled<Api.InlineQueryResultAudio, "audio_url">
  readonly voice: Titled<Api.InlineQueryResultVoice, "voice_url">
  /** A PDF, or a ZIP if its name or its `mime_type` says so. Telegram fetches no other kind. */
  readonly document: Titled<Api.InlineQueryResultDocument, "document_url">
  readonly location: (
    title: string,
    point: Pick<Api.Location, "latitude" | "longitude">,
    options?: InlineResultOptions<Api.InlineQueryResultLocation, "title" | "latitude" | "longitude">
  ) => Api.InlineQueryResultLocation
  readonly venue: (
    title: string,
    place: Pick<Api.InlineQueryResultVenue, "address" | "latitude" | "longitude">,
    options?: InlineResultOptions<Api.InlineQueryResultVenue, "title" | "address" | "latitude" | "longitude">
  ) => Api.InlineQueryResultVenue
  readonly contact: (
    first_name: string,
    phone_number: string,
    options?: InlineResultOptions<Api.InlineQueryResultContact, "first_name" | "phone_number">
  ) => Api.InlineQueryResultContact
  readonly game: (
    game_short_name: string,
    options?: InlineResultOptions<Api.InlineQueryResultGame, "game_short_name">
  ) => Api.InlineQueryResultGame
  readonly cachedPhoto: Untitled<Api.InlineQueryResultCachedPhoto, "photo_file_id">
  readonly cachedGif: Untitled<Api.InlineQueryResultCachedGif, "gif_file_id">
  readonly cachedMpeg4Gif: Untitled<Api.InlineQueryResultCachedMpeg4Gif, "mpeg4_file_id">
  readonly cachedSticker: Untitled<Api.InlineQueryResultCachedSticker, "sticker_file_id">
  readonly cachedAudio: Untitled<Api.InlineQueryResultCachedAudio, "audio_file_id">
  readonly cachedVideo: Titled<Api.InlineQueryResultCachedVideo, "video_file_id">
  readonly cachedVoice: Titled<Api.InlineQueryResultCachedVoice, "voice_file_id">
  readonly cachedDocument: Titled<Api.InlineQueryResultCachedDocument, "document_file_id">
}

type Fields = Readonly<Record<string, unknown>>

const MAX_ID_BYTES = 64

const contentOf = (content: unknown): unknown =>
  typeof content === "string" || Predicate.hasProperty(content, "text") ? { message_text: content } : content

/** The same result gets the same id in every answer, and after a restart. */
const hashOf = (result: Fields): string => {
  const json = JSON.stringify(result)
  return [digest(json), digest(json, json.length)].map((half) => half.toString(36).padStart(7, "0")).join("")
}

const checkId = (id: unknown, { title, type }: Fields): string => {
  const name = title === undefined ? `The ${String(type)} result` : `Result ${shown(title)}`
  if (typeof id !== "number" && (typeof id !== "string" || id === "")) {
    throw mustBe(`${name}: its id`, "a number, or a string that is not empty", id)
  }
  const bytes = byteLength(String(id))
  if (bytes <= MAX_ID_BYTES) return String(id)
  throw new RangeError(
    `${name}: its id is ${bytes} bytes; Telegram allows ${MAX_ID_BYTES}. Shorten it, or leave it out.`
  )
}

const make = <Result>(type: string, own: Fields, options: object = {}): Result => {
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
  const { id, input_message_content: content, ...fields }: Fields = { type, ...own, ...given }
  const result = content === undefined ? fields : { ...fields, input_message_content: contentOf(content) }
  return { ...result, id: id === undefined ? hashOf(result) : checkId(id, result) } as Result
}

const ownThumbnail = (url: string, thumbnail_mime_type: string, options?: { thumbnail_url?: unknown }): Fields =>
  options?.thumbnail_url === undefined ? { thumbnail_url: url, thumbnail_mime_type } : {}

/**
 * Builds the results that answer an inline query, with their ids filled in.
 *
 * ```ts
 * ctx.answerInline([InlineResult.article("Shrug", "🤷", { description: "Posts a shrug" })])
 * ```
 */
export const InlineResult: InlineResultBuilders = {
  article: (title, input_message_content, options) => make("article", { title, input_message_content }, options),
  photo: (photo_url, options) => make("photo", { photo_url, thumbnail_url: photo_url }, options),
  gif: (gif_url, options) => make("gif", { gif_url, ...ownThumbnail(gif_url, "image/gif", options) }, options),
  mpeg4Gif: (mpeg4_url, options) =>
    make("mpeg4_gif", { mpeg4_url, ...ownThumbnail(mpeg4_url, "video/mp4", options) }, options),
  video: (title, video_url, options) => make("video", { title, video_url, mime_type: "video/mp4" }, options),
  audio: (title, audio_url, options) => make("audio", { title, audio_url }, options),
  voice: (title, voice_url, options) => make("voice", { title, voice_url }, options),
  document: (title, document_url, options) => {
    const mime_type = /^[^?#]*\.zip(?:[?#]|$)/i.test(document_url) ? "application/zip" : "application/pdf"
    return make("document", { title, document_url, mime_type }, options)
  },
  location: (title, { latitude, longitude }, options) => make("location", { title, latitude, longitude }, options),
  venue: (title, { address, latitude, longitude }, options) =>
    make("venue", { title, address, latitude, longitude }, options),
  contact: (first_name, phone_number, options) => make("contact", { first_name, phone_number }, options),
  game: (game_short_name, options) => make("game", { game_short_name }, options),
  cachedPhoto: (photo_file_id, options) => make("photo", { photo_file_id }, options),
  cachedGif: (gif_file_id, options) => make("gif", { gif_file_id }, options),
  cachedMpeg4Gif: (mpeg4_file_id, options) => make("mpeg4_gif", { mpeg4_file_id }, options),
  cachedSticker: (sticker_file_id, options) => make("sticker", { sticker_file_id }, options),
  cachedAudio: (audio_file_id, options) => make("audio", { audio_file_id }, options),
  cachedVideo: (title, video_file_id, options) => make("video", { title, video_file_id }, options),
  cachedVoice: (title, voice_file_id, options) => make("voice", { title, voice_file_id }, options),
  cachedDocument: (title, document_file_id, options) => make("document", { title, document_file_id }, options)
}
