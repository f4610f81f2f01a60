import type { Mark } from "./entity.ts"
import { Formatted, mentionOf, preOf } from "./formatted.ts"
import { customEmojiMark, type DateTimeFormat, dateTimeMark, linkMark, type Mentioned, mentionMark } from "./marks.ts"
import { concat, contentOf, type Formattable, isTemplate, marked, pieceOf } from "./pieces.ts"

/** Takes one value, or is a template's tag. */
export interface Formatter {
  (template: TemplateStringsArray, ...values: Array<Formattable>): Formatted
  (value: Formattable): Formatted
}

/** Takes a text and the entity's details. As a tag, it gives a function of the details. */
export interface DetailedFormatter<Details extends Array<unknown>> {
  (template: TemplateStringsArray, ...values: Array<Formattable>): (...details: Details) => Formatted
  (text: Formattable, ...details: Details): Formatted
}

const format = (args: ReadonlyArray<unknown>, mark?: Mark): Formatted => new Formatted(marked(contentOf(args), mark))

const detailed = <Details extends Array<unknown>>(
  args: ReadonlyArray<unknown>,
  markOf: (...details: Details) => Mark | undefined
): never => {
  const finish = (...details: Details): Formatted => format(args, markOf(...details))
  // The overloads of DetailedFormatter tell the two results apart.
  return (isTemplate(args[0]) ? finish : finish(...(args.slice(1) as Details))) as never
}

/**
 * Formatted text from a template, or from one value. Nothing in it is ever read as markup, so nothing needs escaping.
 * `fmt()` is empty, and starts a chain.
 *
 * ```ts
 * ctx.reply(fmt`Hello, ${bold(name)}! You wrote: ${blockquote(update)}`)
 * ```
 */
export const fmt: Formatter & (() => Formatted) = (...args: Array<unknown>) => format(args)

/** Bold text: `bold(name)`, or `` bold`Hello, ${name}` ``. */
export const bold: Formatter = (...args: Array<unknown>) => format(args, { type: "bold" })

/** Italic text. */
export const italic: Formatter = (...args: Array<unknown>) => format(args, { type: "italic" })

/** Underlined text. */
export const underline: Formatter = (...args: Array<unknown>) => format(args, { type: "underline" })

/** Text with a line through it. */
export const strikethrough: Formatter = (...args: Array<unknown>) => format(args, { type: "strikethrough" })

/** Text that is hidden until it is tapped. */
export const spoiler: Formatter = (...args: Array<unknown>) => format(args, { type: "spoiler" })

/** Inline code. Telegram shows no other formatting in it, and finds no links or mentions there. */
export const code: Formatter = (...args: Array<unknown>) => format(args, { type: "code" })

/** A block of code, highlighted if it has a language: `pre(source, "python")`. */
export const pre: Formatter & ((code: Formattable, language: string | undefined) => Formatted) = (
  ...args: Array<unknown>
) => new Formatted(preOf(args))

/** A quotation. One inside another becomes part of it. */
export const blockquote: Formatter = (...args: Array<unknown>) => format(args, { type: "blockquote" })

/** A quotation that shows only its first lines until it is tapped. */
export const expandableBlockquote: Formatter = (...args: Array<unknown>) =>
  format(args, { type: "expandable_blockquote" })

/**
 * A link: `link("Docs", url)`, or `` link`Docs`(url) ``. The address may come from a user: unless it is a sound `http`,
 * `https`, `tg`, `ton` or `tonsite` one, the text stays without a link.
 */
export const link: DetailedFormatter<[url: string | URL]> = (...args: Array<unknown>) => detailed(args, linkMark)

/** Mentions a user, who needs no username: `mention(user)` by name, `mention("you", user)`, or `` mention`you`(id) ``. */
export const mention: DetailedFormatter<[user: Mentioned]> &
  ((user: Mentioned & { readonly first_name: string }) => Formatted) = (...args: Array<unknown>) =>
  isTemplate(args[0]) ? detailed(args, mentionMark) : (new Formatted(mentionOf(args)) as never)

/** A custom emoji, with the ordinary one that is shown where it cannot be: `customEmoji("👍", id)`. */
export const customEmoji: DetailedFormatter<[custom_emoji_id: string]> = (...args: Array<unknown>) =>
  detailed(args, customEmojiMark)

/** A time that each reader sees in their own zone and language: `dateTime("at noon UTC", date, "wDt")`. A number is Unix seconds. */
export const dateTime: DetailedFormatter<[time: Date | number, format?: DateTimeFormat]> = (...args: Array<unknown>) =>
  detailed(args, dateTimeMark)

/** The items of a list with a separator, by default `", "`, between them. `false`, `null` and `undefined` are left out. */
export const join = (items: Iterable<Formattable>, separator: Formattable = ", "): Formatted => {
  if (typeof items !== "object" || items === null || !(Symbol.iterator in items)) {
    throw new TypeError('join needs a list and then a separator, as in join(names, "\\n").')
  }
  const between = pieceOf(separator)
  const pieces = Array.from(items).flatMap((item) => (item == null || item === false ? [] : [between, pieceOf(item)]))
  return new Formatted(concat(pieces.slice(1)))
}
