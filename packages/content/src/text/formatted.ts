import type { MessageEntity } from "@telefect/api"
import { type Edit, edited } from "./edits.ts"
import { between, type Mark, splitsPair, Stretches, type TextPart } from "./entity.ts"
import {
  customEmojiMark,
  type DateTimeFormat,
  dateTimeMark,
  linkMark,
  type Mentioned,
  mentionMark,
  preMark
} from "./marks.ts"
import { concat, contentOf, type Formattable, isTemplate, marked, pieceOf, type ValueOrTemplate } from "./pieces.ts"
import { isBlank, MAX_TEXT_LENGTH, splitText } from "./split.ts"

/** Reads the arguments of `pre`, of which a call's second is the language. */
export const preOf = (args: ReadonlyArray<unknown>): TextPart =>
  marked(contentOf(args), preMark(isTemplate(args[0]) ? undefined : args[1]))

/** Reads the arguments of `mention`: a text and a user, or a user alone, who is then shown by name. */
export const mentionOf = (args: ReadonlyArray<unknown>): TextPart => {
  const [first, second] = args
  const is_alone = args.length === 1 || (typeof first === "object" && first !== null && "first_name" in first)
  if (!is_alone) return marked(pieceOf(first), mentionMark(second as Mentioned))
  const { first_name, last_name } = Object(first) as Exclude<Mentioned, number>
  if (typeof first_name !== "string") {
    throw new TypeError('mention needs a user with a name, or a text and a user, as in mention("you", user_id).')
  }
  return marked(pieceOf(last_name ? `${first_name} ${last_name}` : first_name), mentionMark(first as Mentioned))
}

/** A position never falls inside a surrogate pair, which Telegram would refuse. */
const edge = (text: string, at: number): number => (splitsPair(text, at) ? at - 1 : at)

const matchesIn = (text: string, pattern: string | RegExp): IterableIterator<RegExpExecArray> =>
  text.matchAll(
    typeof pattern === "string"
      ? new RegExp(pattern.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"), "gu")
      : new RegExp(pattern, `${pattern.flags.replace("g", "")}g`)
  )

/** What takes the place of a match: a value, or a function of the matched text, with its formatting, and the match. */
type Replacement = Formattable | ((found: Formatted, match: RegExpExecArray) => Formattable)

/**
 * Formatted text, as `fmt` gives it. It never changes: each method gives a new one, and those named after an entity add
 * to the end. As JSON it is `{ text, entities }`, and as a string it is its text.
 *
 * ```ts
 * fmt("Total: ").bold(total).plain("\n").link("Receipt", url)
 * ```
 */
export class Formatted {
  readonly text: string
  readonly entities: ReadonlyArray<MessageEntity>

  constructor({ text, entities }: TextPart) {
    this.text = text
    this.entities = entities
  }

  /** Adds a value as it is, with any formatting of its own. */
  plain(...content: ValueOrTemplate): Formatted {
    return this.#add(contentOf(content))
  }

  bold(...content: ValueOrTemplate): Formatted {
    return this.#add(contentOf(content), { type: "bold" })
  }

  italic(...content: ValueOrTemplate): Formatted {
    return this.#add(contentOf(content), { type: "italic" })
  }

  underline(...content: ValueOrTemplate): Formatted {
    return this.#add(contentOf(content), { type: "underline" })
  }

  strikethrough(...content: ValueOrTemplate): Formatted {
    return this.#add(contentOf(content), { type: "strikethrough" })
  }

  spoiler(...content: ValueOrTemplate): Formatted {
    return this.#add(contentOf(content), { type: "spoiler" })
  }

  code(...content: ValueOrTemplate): Formatted {
    return this.#add(contentOf(content), { type: "code" })
  }

  pre(...content: ValueOrTemplate | [code: Formattable, language: string | undefined]): Formatted {
    return this.#add(preOf(content))
  }

  blockquote(...content: ValueOrTemplate): Formatted {
    return this.#add(contentOf(content), { type: "blockquote" })
  }

  expandableBlockquote(...content: ValueOrTemplate): Formatted {
    return this.#add(contentOf(content), { type: "expandable_blockquote" })
  }

  link(text: Formattable, url: string | URL): Formatted {
    return this.#add(pieceOf(text), linkMark(url))
  }

  mention(
    ...content: [user: Mentioned & { readonly first_name: string }] | [text: Formattable, user: Mentioned]
  ): Formatted {
    return this.#add(mentionOf(content))
  }

  customEmoji(emoji: Formattable, custom_emoji_id: string): Formatted {
    return this.#add(pieceOf(emoji), customEmojiMark(custom_emoji_id))
  }

  dateTime(text: Formattable, time: Date | number, format?: DateTimeFormat): Formatted {
    return this.#add(pieceOf(text), dateTimeMark(time, format))
  }

  /** As a string's `slice`, with the formatting. A position inside a surrogate pair moves to before it. */
  slice(start: number = 0, end?: number): Formatted {
    const at = (index: number | undefined): number => edge(this.text, this.text.slice(0, index).length)
    return new Formatted(between(this, at(start), at(end)))
  }

  /** Without the white space at its ends. */
  trim(): Formatted {
    return this.slice(this.text.length - this.text.trimStart().length, this.text.trimEnd().length)
  }

  /** The pieces between the matches of a separator, each with its formatting. */
  split(separator: string | RegExp): Array<Formatted> {
    const { text } = this
    const stretches = new Stretches(text, this.entities)
    const pieces: Array<TextPart> = []
    let start = 0
    for (const match of matchesIn(text, separator)) {
      const end = edge(text, match.index + match[0].length)
      if (end === start || match.index === text.length) continue
      pieces.push(stretches.take(start, edge(text, match.index)))
      start = end
    }
    return [...pieces, stretches.take(start, text.length)].map((piece) => new Formatted(piece))
  }

  /** Replaces the first match, or every match of a global RegExp. The replacement takes on the formatting around it. */
  replace(pattern: string | RegExp, replacement: Replacement): Formatted {
    return this.#replace(pattern, replacement, typeof pattern !== "string" && pattern.global)
  }

  /** Replaces every match. */
  replaceAll(pattern: string | RegExp, replacement: Replacement): Formatted {
    return this.#replace(pattern, replacement, true)
  }

  /**
   * Parts that each fit a message, or `limit` characters, leaving out any that is blank. A reply is split by itself:
   * this is for the bare client, for edits and for pages.
   */
  parts(limit: number = MAX_TEXT_LENGTH): Array<Formatted> {
    return splitText(this.text, this.entities, limit).flatMap((part) => (isBlank(part.text) ? [] : new Formatted(part)))
  }

  toString(): string {
    return this.text
  }

  #add(piece: TextPart, mark?: Mark): Formatted {
    return new Formatted(concat([this, marked(piece, mark)]))
  }

  #replace(pattern: string | RegExp, replacement: Replacement, is_every: boolean): Formatted {
    const stretches = new Stretches(this.text, this.entities)
    const edits: Array<Edit> = []
    for (const match of matchesIn(this.text, pattern)) {
      const [start, end] = [edge(this.text, match.index), edge(this.text, match.index + match[0].length)]
      const value =
        typeof replacement === "function" ? replacement(new Formatted(stretches.take(start, end)), match) : replacement
      edits.push({ start, end, piece: pieceOf(value) })
      if (!is_every) break
    }
    return new Formatted(edited(this, edits))
  }
}

/** Whether a value is formatted text that this package made. */
export const isFormatted = (value: unknown): value is Formatted => value instanceof Formatted
