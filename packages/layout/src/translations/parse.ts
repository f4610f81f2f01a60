import { type MessageFormatElement, parse, TYPE } from "@formatjs/icu-messageformat-parser"
import { Check } from "@telefect/client"
import { FileError, type Place } from "../files/index.ts"
import { TAGS } from "./tags.ts"

type Elements = ReadonlyArray<MessageFormatElement>

/** A message's syntax, checked, and the names of its values. */
export interface ParsedMessage {
  readonly elements: Elements
  readonly slots: ReadonlySet<string>
}

const MAX_MESSAGE_DEPTH = 32
const PLURAL_CASE = /^(?:zero|one|two|few|many|other|=-?\d+)$/
const AS_TEXT = "To show a brace or an angle bracket, put it in apostrophes: '{', '<' or '<item>'."

const REASONS: ReadonlyArray<readonly [RegExp, string]> = [
  [/MISSING_OTHER/, 'A plural or a select has no case "other". Add other {…}.'],
  [/DUPLICATE/, "A plural or a select has the same case twice."],
  [/UNCLOSED_TAG|UNMATCHED_CLOSING_TAG/, `A tag is not closed, or is closed by another. ${AS_TEXT}`],
  [/TAG/, `A tag is malformed. Tags have no attributes: a link is <a>Text<url>https://…</url></a>. ${AS_TEXT}`],
  [/ARGUMENT_TYPE/, "After a value's name and a comma comes number, date, time, plural, selectordinal or select."],
  [/SELECTOR|OPTIONS|OFFSET/, "The cases are malformed. Write them as in {count, plural, one {# tea} other {# teas}}."],
  [/CLOSING_BRACE/, `A "{" is not closed. In YAML, a message with " #" in it needs "quotes". ${AS_TEXT}`],
  [/(?:EMPTY|MALFORMED)_ARGUMENT/, `A value is written as {name}, with letters, digits and "_" only. ${AS_TEXT}`]
]

/**
 * In ICU, an apostrophe before `{` or `<` starts a quotation, so `l'{item}` and `'{name}'` would lose their values
 * without a word. Here only a pair around the signs themselves quotes: `'{'`, or `'<item>'`.
 */
const keepApostrophes = (source: string): string =>
  source.replace(/'[{}<>#]+'|'<[^{}<>']*>'|''|'(?=[{}<>#])/g, (found) => (found === "'" ? "''" : found))

const tooDeep = (place: Place): FileError =>
  new FileError(place, `This message is nested more than ${MAX_MESSAGE_DEPTH} levels deep, which is the limit.`)

const syntaxOf = (source: string, place: Place): Elements => {
  try {
    return parse(keepApostrophes(source))
  } catch (cause) {
    const { message } = cause as Error
    if (/call stack|recursion/i.test(message)) throw tooDeep(place)
    const reason = REASONS.find(([pattern]) => pattern.test(message))?.[1]
    const hint = /[\u00A0\u202F\u3000]/.test(source)
      ? " It has a no-break or wide space, which only text may have."
      : ""
    throw new FileError(place, (reason ?? `This is not a valid ICU message: ${message}.`) + hint, { cause })
  }
}

/** The text of elements that have no slots or tags. */
const fixedText = (elements: Elements | undefined): string | undefined =>
  elements?.every((element) => element.type === TYPE.literal)
    ? elements
        .map(({ value }) => value)
        .join("")
        .trim()
    : undefined

/** Parses an ICU message, and refuses what could only fail or mislead once it is used. */
export const parseMessage = (source: string, place: Place): ParsedMessage => {
  const slots = new Set<string>()
  const refuse = (reason: string) => new FileError(place, reason)

  const check = (elements: Elements, depth: number): void => {
    if (depth > MAX_MESSAGE_DEPTH) throw tooDeep(place)
    for (const element of elements) {
      if (element.type === TYPE.literal || element.type === TYPE.pound) continue
      if (element.type !== TYPE.tag) slots.add(element.value)
      if (element.type === TYPE.plural || element.type === TYPE.select) {
        for (const [name, { value }] of Object.entries(element.options)) {
          if (element.type === TYPE.plural && !PLURAL_CASE.test(name)) {
            throw refuse(`A plural has no case "${name}". Use zero, one, two, few, many, other, or a number as in =0.`)
          }
          check(value, depth + 1)
        }
      } else if (element.type === TYPE.tag) {
        const tag = TAGS.get(element.value.toLowerCase())
        if (tag === undefined) {
          throw refuse(
            `There is no tag <${element.value}> here. The tags are ${[...TAGS.keys()].join(", ")}. ${AS_TEXT}`
          )
        }
        const children = element.children.map((child) =>
          child.type === TYPE.tag && child.value.toLowerCase() === tag.target ? child.children : child
        )
        const targets = children.filter(Array.isArray).length
        if (tag.target !== undefined && targets !== 1 && !(targets === 0 && tag.is_target_optional)) {
          const [outer, inner] = [element.value, tag.target]
          throw refuse(
            `<${outer}> needs one <${inner}> in it: <${outer}>Text<${inner}>{${inner}}</${inner}></${outer}>.`
          )
        }
        const fixed = fixedText(children.find((child) => Array.isArray(child)))
        if (fixed !== undefined && tag.fixed_target?.fits(fixed) === false) {
          throw refuse(
            `The <${tag.target}> of <${element.value}> must be ${tag.fixed_target.accepts}, in digits, but it is ${Check.show(fixed)}.`
          )
        }
        check(children.flat(), depth + 1)
      } else if (element.type !== TYPE.argument && element.style != null && typeof element.style === "object") {
        const options: object = element.style.parsedOptions
        try {
          if (element.type === TYPE.number) Intl.NumberFormat("en", options)
          else Intl.DateTimeFormat("en", options)
        } catch (cause) {
          throw refuse(`This style cannot be used: ${(cause as Error).message}.`)
        }
      } else if (element.type !== TYPE.argument && typeof element.style === "string") {
        const styles = element.type === TYPE.number ? ["integer", "percent"] : ["short", "medium", "long", "full"]
        const example = element.type === TYPE.number ? "::currency/EUR" : "::yMMMd"
        if (!styles.includes(element.style)) {
          throw refuse(
            `There is no style "${element.style}". Use ${styles.join(", ")}, or a skeleton as in ${example}.`
          )
        }
      }
    }
  }

  const elements = syntaxOf(source, place)
  check(elements, 0)
  return { elements, slots }
}
