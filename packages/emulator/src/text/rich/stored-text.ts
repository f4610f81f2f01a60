import type { MessageEntity, RichText } from "@telefect/api"
import { wellFormed } from "../../wire/params.ts"
import { badRequest } from "../../wire/refusal.ts"
import { detect } from "../detect.ts"
import { checkUrl, customEmojiMark, dateTimeMark, mentionOf } from "../links.ts"
import { mentionedUser } from "../mentions.ts"
import { repair } from "../repair.ts"
import { type Budget, deeper } from "./budget.ts"

type Formatting = Exclude<RichText, string | ReadonlyArray<unknown>>
type Piece = string | Formatting

/** Where in a message some text or a block stands. */
export interface Setting {
  readonly budget: Budget
  readonly depth: number
  /** Whether to look for URLs, commands and their like. Never inside code or a link. */
  readonly detects: boolean
}

/** JSON may have a number where a string is meant. */
export const asString = (sent: unknown): string => wellFormed(String(sent))

const storedUrl = (sent: string): string => {
  const checked = checkUrl(sent)
  if ("problem" in checked) throw badRequest("RICH_MESSAGE_URL_INVALID")
  return checked.url
}

const detectedPiece = (type: MessageEntity["type"], text: string): Formatting => {
  const name = text.slice(1)
  if (type === "mention") return { type, text, username: name }
  if (type === "hashtag") return { type, text, hashtag: name }
  if (type === "cashtag") return { type, text, cashtag: name }
  if (type === "bot_command") return { type, text, bot_command: name }
  return type === "email" ? { type: "email_address", text, email_address: text } : { type: "url", text, url: text }
}

const withDetected = (text: string): Array<Piece> => {
  const pieces: Array<Piece> = []
  let at = 0
  for (const { type, offset, length } of repair([], detect(text))) {
    pieces.push(text.slice(at, offset), detectedPiece(type, text.slice(offset, (at = offset + length))))
  }
  return [...pieces, text.slice(at)]
}

const stored = (sent: Formatting, outer: Setting): RichText => {
  const inside = (detects: boolean): RichText =>
    "text" in sent ? storedText(sent.text, { ...outer, depth: deeper(outer.depth), detects }) : ""
  const linked = <Type extends string, Key extends string>(type: Type, key: Key) =>
    ({ type, text: inside(false), [key]: asString(Reflect.get(sent, key)) }) as Formatting

  switch (sent.type) {
    case "anchor":
      return { type: sent.type, name: asString(sent.name) }
    case "mathematical_expression":
      return { type: sent.type, expression: outer.budget.text(asString(sent.expression)) }
    case "custom_emoji": {
      const { custom_emoji_id } = customEmojiMark(asString(sent.custom_emoji_id)) ?? {}
      if (custom_emoji_id === undefined) throw badRequest("invalid custom emoji identifier specified")
      return { type: sent.type, custom_emoji_id, alternative_text: outer.budget.text(asString(sent.alternative_text)) }
    }
    case "date_time": {
      const { unix_time, date_time_format = "" } =
        dateTimeMark(String(sent.unix_time), asString(sent.date_time_format)) ?? {}
      if (unix_time === undefined) throw badRequest("invalid date specified")
      return { type: sent.type, text: inside(false), unix_time, date_time_format }
    }
    case "text_mention": {
      const user = mentionedUser(mentionOf(Number(sent.user.id)).user!)
      return user === undefined ? inside(false) : { type: sent.type, text: inside(false), user }
    }
    case "url":
      return { type: sent.type, text: inside(false), url: storedUrl(asString(sent.url)) }
    case "email_address":
    case "phone_number":
    case "bank_card_number":
    case "hashtag":
    case "cashtag":
    case "bot_command":
      return linked(sent.type, sent.type)
    case "mention":
      return linked(sent.type, "username")
    case "anchor_link":
      return linked(sent.type, "anchor_name")
    case "reference":
      return linked(sent.type, "name")
    case "reference_link":
      return linked(sent.type, "reference_name")
    default:
      return { type: sent.type, text: inside(outer.detects && sent.type !== "code") }
  }
}

/** One flat list, in which no two strings are neighbours. */
const piecesOf = (texts: ReadonlyArray<unknown>): Array<Piece> => {
  const pieces: Array<Piece> = []
  for (const piece of texts.flat(Infinity)) {
    const last = pieces.at(-1)
    if (typeof piece === "object") pieces.push(piece as Formatting)
    else if (typeof last === "string") pieces[pieces.length - 1] = last + String(piece)
    else if (piece !== "") pieces.push(String(piece))
  }
  return pieces
}

/** Rich text as a Message has it: counted, checked, with its links found and without needless lists. */
export const storedText = (sent: RichText, setting: Setting): RichText => {
  const plain = (text: string): RichText => (setting.detects ? withDetected(text) : text)
  const pieces = piecesOf(
    piecesOf([sent]).map((piece) =>
      typeof piece === "string" ? plain(setting.budget.text(wellFormed(piece))) : stored(piece, setting)
    )
  )
  return pieces.length > 1 ? pieces : (pieces[0] ?? "")
}
