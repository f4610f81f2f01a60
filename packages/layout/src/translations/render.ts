import { type MessageFormatElement, type PluralElement, TYPE } from "@formatjs/icu-messageformat-parser"
import type { FormattedText } from "@telefect/api"
import { Check } from "@telefect/client"
import { fmt, type Formatted, join } from "@telefect/content"
import { IntlMessageFormat } from "intl-messageformat"
import { type Place, placeName } from "../files/index.ts"
import { TAGS } from "./tags.ts"

/** What goes into the `{slots}` of a message. Formatted text keeps its formatting, and all else is literal. */
export type MessageValues = Readonly<
  Record<string, string | number | bigint | boolean | Date | URL | FormattedText | null | undefined>
>

/** What a message is filled with. */
export interface Filling {
  readonly locale: string
  readonly values: MessageValues
  readonly place: Place
  readonly time_zone: string
}

type Elements = ReadonlyArray<MessageFormatElement>

// Intl puts these around numbers and dates in right-to-left locales. They would break a command or a link.
const DIRECTION_MARKS = /[\u061C\u200E\u200F\u202A-\u202E\u2066-\u2069]/g

const MAX_FORMATTERS = 1000
const formatters = new Map<string, unknown>()

/** Making an Intl formatter costs many times more than using it. */
const cached = <A>(key: ReadonlyArray<unknown>, make: () => A): A => {
  const name = JSON.stringify(key)
  if (formatters.size >= MAX_FORMATTERS) formatters.clear()
  if (!formatters.has(name)) formatters.set(name, make())
  return formatters.get(name) as A
}

const refuse = (name: string, accepts: string, { values, place }: Filling): TypeError =>
  new TypeError(`${placeName(place)}: {${name}} must be ${accepts}, but it is ${Check.show(values[name])}.`)

const valueOf = (name: string, { values, place }: Filling): MessageValues[string] => {
  if (name in values && (Object.hasOwn(values, name) || !(name in Object.prototype))) return values[name]
  throw new TypeError(`${placeName(place)}: This message needs the value {${name}}, which was not given.`)
}

const numberOf = (name: string, filling: Filling): number | bigint => {
  const value = valueOf(name, filling)
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isNaN(value))) return value
  // Databases give their large and exact numbers as strings.
  if (typeof value === "string" && /^-?\d+(?:\.\d+)?$/.test(value)) return value.includes(".") ? +value : BigInt(value)
  throw refuse(name, "a number", filling)
}

/** Formats one number, date or time through the library, which knows ICU's styles and skeletons. */
const localized = (element: MessageFormatElement, value: unknown, { locale, time_zone }: Filling): string => {
  const format = cached([locale, time_zone, element], () => {
    const formatters = {
      getNumberFormat: (_: unknown, options?: object) =>
        cached(["number", locale, options], () => new Intl.NumberFormat(locale, options)),
      getDateTimeFormat: (_: unknown, options?: object) =>
        cached(
          ["date", locale, time_zone, options],
          () => new Intl.DateTimeFormat(locale, { ...options, timeZone: time_zone })
        ),
      getPluralRules: () => new Intl.PluralRules(locale)
    }
    return new IntlMessageFormat([{ ...element, value: "value" } as MessageFormatElement], locale, {}, { formatters })
  })
  return `${format.format({ value })}`.replace(DIRECTION_MARKS, "")
}

const POUND: MessageFormatElement = { type: TYPE.number, value: "value", style: null }

const caseOf = ({ options, offset, pluralType }: PluralElement, count: number | bigint, locale: string): Elements => {
  const rules = cached(["plural", locale, pluralType], () => new Intl.PluralRules(locale, { type: pluralType }))
  return (options[`=${count}`] ?? options[rules.select(Number(count) - offset)] ?? options["other"]!).value
}

/** A value as it is. A number has no separators, since it may be an id in a command or a link. */
const literal = (name: string, filling: Filling): string | FormattedText => {
  const value = valueOf(name, filling)
  if (value == null) return ""
  if (value instanceof Date) throw refuse(name, `a text or a number (for a date, write {${name}, date})`, filling)
  if (value instanceof URL || (typeof value !== "object" && typeof value !== "function")) return String(value)
  if (typeof value.text === "string") return value
  throw refuse(name, "a text or a number", filling)
}

/** An address. One value may be the whole of it, or its start; any later one cannot add a path or a parameter. */
const addressOf = (elements: Elements, filling: Filling, count: number | bigint): string =>
  elements.reduce((address, element) => {
    const { text } = render([element], filling, count)
    const is_part = element.type === TYPE.argument && address !== ""
    return (address + (is_part ? encodeURIComponent(text.replace(/\p{Cs}/gu, "\uFFFD")) : text)).trimStart()
  }, "")

const pieceOf = (element: MessageFormatElement, filling: Filling, count: number | bigint): string | FormattedText => {
  switch (element.type) {
    case TYPE.literal:
      return element.value
    case TYPE.argument:
      return literal(element.value, filling)
    case TYPE.pound:
      return localized(POUND, count, filling)
    case TYPE.number:
      return localized(element, numberOf(element.value, filling), filling)
    case TYPE.date:
    case TYPE.time: {
      const value = valueOf(element.value, filling)
      const date = typeof value === "number" ? new Date(value) : value
      if (date instanceof Date && !Number.isNaN(date.getTime())) return localized(element, date, filling)
      throw refuse(element.value, "a Date, or milliseconds since 1970", filling)
    }
    case TYPE.select: {
      const name = String(valueOf(element.value, filling))
      return render(element.options[Object.hasOwn(element.options, name) ? name : "other"]!.value, filling, count)
    }
    case TYPE.plural: {
      const number = numberOf(element.value, filling)
      const shown = element.offset === 0 ? number : Number(number) - element.offset
      return render(caseOf(element, number, filling.locale), filling, shown)
    }
    case TYPE.tag: {
      const { target, apply } = TAGS.get(element.value.toLowerCase())!
      const inner = element.children.find((child) => child.type === TYPE.tag && child.value.toLowerCase() === target)
      const content = element.children.filter((child) => child !== inner)
      const address = inner?.type === TYPE.tag ? addressOf(inner.children, filling, count).trim() : ""
      return apply(render(content, filling, count), address)
    }
  }
}

/** Fills a parsed message. A value never passes through a parser, so it cannot become markup. */
export const render = (elements: Elements, filling: Filling, count: number | bigint = 0): Formatted =>
  elements.length === 1
    ? fmt(pieceOf(elements[0]!, filling, count))
    : join(
        elements.map((element) => pieceOf(element, filling, count)),
        ""
      )
