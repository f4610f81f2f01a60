import type { MessageEntity } from "@telefect/api"
import { readCharacter } from "./character-references.ts"
import { readEndTag, readStartTag, type StartTag } from "./html-tags.ts"
import { customEmojiMark, dateTimeMark, isDateTimeFormat, linkMark } from "./links.ts"
import { atByte, cannotParse, type FormattedText, type Mark, Output, type Source } from "./markup.ts"

const TAGS: ReadonlyMap<string, MessageEntity["type"]> = new Map([
  ["b", "bold"],
  ["strong", "bold"],
  ["i", "italic"],
  ["em", "italic"],
  ["u", "underline"],
  ["ins", "underline"],
  ["s", "strikethrough"],
  ["strike", "strikethrough"],
  ["del", "strikethrough"],
  ["tg-spoiler", "spoiler"],
  ["span", "spoiler"],
  ["a", "text_link"],
  ["code", "code"],
  ["pre", "pre"],
  ["blockquote", "blockquote"],
  ["tg-emoji", "custom_emoji"],
  ["tg-time", "date_time"]
])

const LANGUAGE = "language-"

interface OpenTag extends StartTag {
  readonly offset: number
}

const markOf = ({ name, attributes, offset }: OpenTag, output: Output): Mark | undefined => {
  const attribute = (key: string): string => attributes.get(key) ?? ""
  switch (name) {
    case "a":
      return linkMark(attribute("href") || output.linkText(offset))
    case "blockquote":
      return { type: attributes.has("expandable") ? "expandable_blockquote" : "blockquote" }
    case "code": {
      const language = attribute("class").startsWith(LANGUAGE) ? attribute("class").slice(LANGUAGE.length) : ""
      return { type: "code", ...(language !== "" && { language }) }
    }
    case "tg-emoji": {
      const mark = customEmojiMark(attribute("emoji-id"))
      if (mark === undefined) throw cannotParse("Invalid custom emoji identifier specified")
      return mark
    }
    case "tg-time":
      if (!isDateTimeFormat(attribute("format"))) throw cannotParse("Invalid date format used")
      return dateTimeMark(attribute("unix"), attribute("format"))
    default:
      return { type: TAGS.get(name)! }
  }
}

/** A `pre` and a `code` with a language, either way round and over the same text, are one block. */
const close = (tag: OpenTag, output: Output): void => {
  if (tag.offset === output.length) return
  const mark = markOf(tag, output)
  const inner = output.entities.at(-1)
  const pair = inner?.offset === tag.offset && inner.length === output.length - tag.offset ? [inner, mark] : []
  const language = pair.find((half) => half?.type === "code")?.language
  if (language === undefined || !pair.some((half) => half?.type === "pre")) return output.mark(tag.offset, mark)
  output.entities.pop()
  output.mark(tag.offset, { type: "pre", language })
}

const withoutLoneLanguage = (entity: MessageEntity): MessageEntity =>
  entity.type === "code" ? { type: "code", offset: entity.offset, length: entity.length } : entity

/** Parses `parse_mode: "HTML"`, or throws Telegram's refusal. The entities are yet to be repaired. */
export const parseHtml = (source: Source): FormattedText => {
  const output = new Output()
  const open: Array<OpenTag> = []
  let has_surrogate_reference = false

  for (let at = 0; at < source.length;) {
    if (source.charAt(at) !== "<") {
      const [text, next] = readCharacter(source, at)
      has_surrogate_reference ||= next > at + 1 && !text.isWellFormed()
      output.write(text)
      at = next
    } else if (source.charAt(at + 1) === "/") {
      const innermost = open.pop()
      if (innermost === undefined) throw cannotParse(`Unexpected end tag ${atByte(source, at)}`)
      const { name, end } = readEndTag(source, at)
      if (name !== "" && name !== innermost.name) {
        throw cannotParse(
          `Unmatched end tag ${atByte(source, at)}, expected "</${innermost.name}>", found "</${name}>"`
        )
      }
      close(innermost, output)
      at = end
    } else {
      const tag = readStartTag(source, at, (name) => TAGS.has(name))
      if (tag.name === "span" && tag.attributes.get("class") !== "tg-spoiler") {
        throw cannotParse(`Tag "span" must have class "tg-spoiler" ${atByte(source, at)}`)
      }
      open.push({ ...tag, offset: output.length })
      at = tag.end
    }
  }

  const unclosed = open.at(-1)
  if (unclosed !== undefined) throw cannotParse(`Can't find end tag corresponding to start tag "${unclosed.name}"`)
  // Each reference becomes UTF-8 by itself, so even two that would make a pair are invalid.
  if (has_surrogate_reference) {
    throw cannotParse(
      "Text contains invalid Unicode characters after decoding HTML entities, check for unmatched surrogate code units"
    )
  }
  const { text, entities } = output.finish()
  return { text, entities: entities.map(withoutLoneLanguage) }
}
