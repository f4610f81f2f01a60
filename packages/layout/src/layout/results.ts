import type { InlineQueryResult } from "@telefect/api"
import { InlineResult } from "@telefect/content"
import type { Entry } from "./entry.ts"
import { type DeclaredKeyboard, referredBy } from "./keyboards.ts"
import type { Locales } from "./locales.ts"
import { numberOf, oneOf } from "./scalars.ts"
import { type Filling, readTemplate, readUrl } from "./template.ts"
import { readWording, tryOut, type Wording } from "./wording.ts"

type Builder = keyof typeof InlineResult

/** A builder, and the keys that are its arguments. A list of keys is one argument, an object. */
type Call = readonly [builder: Builder, ...args: Array<string | ReadonlyArray<string>>]

interface ResultType {
  readonly call?: Call
  /** The same for a result that has a `file_id`. */
  readonly cached?: Call
  readonly optional: ReadonlyArray<string>
}

const POINT = ["latitude", "longitude"]
const PICTURE = ["title", "caption", "thumbnail_url", "text"]

const TYPES: Readonly<Record<string, ResultType>> = {
  article: { call: ["article", "title", "text"], optional: ["description", "url", "thumbnail_url"] },
  photo: { call: ["photo", "url"], cached: ["cachedPhoto", "file_id"], optional: [...PICTURE, "description"] },
  gif: { call: ["gif", "url"], cached: ["cachedGif", "file_id"], optional: PICTURE },
  mpeg4_gif: { call: ["mpeg4Gif", "url"], cached: ["cachedMpeg4Gif", "file_id"], optional: PICTURE },
  video: {
    call: ["video", "title", "url"],
    cached: ["cachedVideo", "title", "file_id"],
    optional: [...PICTURE, "description"]
  },
  audio: { call: ["audio", "title", "url"], cached: ["cachedAudio", "file_id"], optional: ["caption", "text"] },
  voice: {
    call: ["voice", "title", "url"],
    cached: ["cachedVoice", "title", "file_id"],
    optional: ["caption", "text"]
  },
  document: {
    call: ["document", "title", "url"],
    cached: ["cachedDocument", "title", "file_id"],
    optional: [...PICTURE, "description"]
  },
  sticker: { cached: ["cachedSticker", "file_id"], optional: ["text"] },
  location: { call: ["location", "title", POINT], optional: ["thumbnail_url", "text"] },
  venue: { call: ["venue", "title", ["address", ...POINT]], optional: ["thumbnail_url", "text"] },
  contact: { call: ["contact", "first_name", "phone_number"], optional: ["last_name", "thumbnail_url", "text"] },
  game: { call: ["game", "game_short_name"], optional: [] }
}

const FORMATTED = ["text", "caption"]
const PLAIN = ["title", "description", "address", "first_name", "last_name"]
const RENAMED: Readonly<Record<string, string>> = { text: "input_message_content", keyboard: "reply_markup" }

type Field = (filling: Filling) => unknown

const degrees = (entry: Entry, limit: number): Field => {
  const template = readTemplate(entry)
  return (filling) => {
    const value = numberOf(template.fill(filling))
    return value !== undefined && Math.abs(value) <= limit
      ? value
      : entry.fail(`must be a number from -${limit} to ${limit}.`)
  }
}

export const readResult = (
  entry: Entry,
  keyboards: ReadonlyMap<string, DeclaredKeyboard>,
  locales: Locales
): ((filling: Filling) => InlineQueryResult) => {
  const given = entry.entries()
  const type = given.has("type") ? oneOf(...Object.keys(TYPES))(given.get("type")!) : "article"
  const { call, cached, optional } = TYPES[type]!
  const is_cached = cached !== undefined && (given.has("file_id") || call === undefined)
  const [builder, ...args] = is_cached ? cached : call!
  const taken = args.flat()
  const allowed = [...taken, ...optional.filter((key) => !is_cached || key !== "thumbnail_url"), "id", "keyboard"]
  entry.fields([...new Set(["type", ...allowed, ...(cached ? ["file_id"] : [])])])
  for (const key of builder === "video" ? [...taken, "thumbnail_url"] : taken) if (!given.has(key)) entry.lacks(key)

  const wordings: Array<Wording> = []
  const readField = (key: string, field: Entry): Field => {
    if (key === "keyboard") {
      const keyboard = referredBy(field, keyboards, "keyboard")
      return keyboard.kind === "inline"
        ? keyboard.build
        : field.fail("names a reply keyboard, but a result takes an inline one.")
    }
    if (POINT.includes(key)) return degrees(field, key === "latitude" ? 90 : 180)
    if (!FORMATTED.includes(key) && !PLAIN.includes(key))
      return (key.endsWith("url") ? readUrl(field) : readTemplate(field)).fill
    const wording = readWording(field, locales)
    wordings.push(wording)
    return FORMATTED.includes(key) ? wording.say : (filling) => wording.say(filling).text
  }
  const fields = [...given]
    .filter(([key]) => key !== "type")
    .map(([key, field]) => [key, readField(key, field)] as const)

  const build = (filling: Filling): InlineQueryResult => {
    const values = new Map(fields.map(([key, field]) => [key, field(filling)]))
    const objectOf = (keys: ReadonlyArray<string>) =>
      Object.fromEntries(keys.map((key) => [RENAMED[key] ?? key, values.get(key)]))
    const options = objectOf([...values.keys()].filter((key) => !taken.includes(key)))
    const make = InlineResult[builder] as (...args: Array<unknown>) => InlineQueryResult
    return entry.blame(() =>
      make(...args.map((arg) => (typeof arg === "string" ? values.get(arg) : objectOf(arg))), options)
    )
  }
  tryOut(entry, wordings, build)
  return build
}
