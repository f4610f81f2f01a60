import { dateWords } from "./date-words.ts"
import { fold, knownLocale } from "./typing.ts"

/** The days, as `2026-04-03`, that a typed date can mean. Unless it is sure, even a single one must be confirmed. */
export interface DateReading {
  readonly days: ReadonlyArray<string>
  readonly is_sure: boolean
}

type Parts = readonly [year: string | undefined, month: string, day: string]

const MAX_LENGTH = 100
const DAY = 86_400_000
const NONE: DateReading = { days: [], is_sure: false }

/** Whether a value is a day of the calendar, written as `2026-04-03`. */
export const isDay = (value: unknown): value is string =>
  typeof value === "string" && /^[1-9]\d{3}-\d\d-\d\d$/.test(value) && dayOf(new Date(value)) === value

/** The day of a moment in UTC. */
export const dayOf = (date: Date): string | undefined => (date.toJSON() as string | null)?.slice(0, 10)

/** The day that it is in a time zone. */
export const dayIn = (timeZone: string, now: number): string => {
  const parts = new Intl.DateTimeFormat("en", { timeZone, year: "numeric", month: "2-digit", day: "2-digit" })
  const found = Object.fromEntries(parts.formatToParts(now).map(({ type, value }) => [type, value]))
  return `${found["year"]}-${found["month"]}-${found["day"]}`
}

/** A day with its month's name, which can be read in one way only. */
export const showDay = (day: string, locale: string | undefined): string =>
  new Date(day).toLocaleDateString(knownLocale(locale) ?? "en", {
    dateStyle: "long",
    calendar: "gregory",
    timeZone: "UTC"
  })

const arrangements = (numbers: ReadonlyArray<string>, month: number | undefined): Array<Parts> => {
  const [a, b, c] = numbers
  if (a === undefined || numbers.length > (month === undefined ? 3 : 2)) return []
  if (month !== undefined) return b !== undefined && a.length === 4 ? [[a, `${month}`, b]] : [[b, `${month}`, a]]
  if (b === undefined) return []
  if (c !== undefined && a.length === 4) return [[a, b, c]]
  const year_last: Array<Parts> = [
    [c, b, a],
    [c, a, b]
  ]
  return c !== undefined && a.length === 2 && c.length <= 2 ? [...year_last, [a, b, c]] : year_last
}

const yearsOf = (year: string | undefined, now: number): Array<number | string> => {
  if (year === undefined) return [now, now + 1]
  return year.length === 2 ? [`20${year}`, `19${year}`] : [year]
}

/** Reads a date in English or in the locale's language. `today` is a day such as `2026-04-03`. */
export const readDate = (typed: string, today: string, given?: string): DateReading => {
  const text = fold(typed)
  if (text.length > MAX_LENGTH) return NONE
  const { meanings, token, relative, first, is_gregorian } = dateWords(knownLocale(given))
  const distance = relative.get(text.replace(/[.!]$/, ""))
  if (distance !== undefined) return { days: [dayOf(new Date(Date.parse(today) + distance * DAY))!], is_sure: true }

  const tokens = text.match(token) ?? []
  const numbers = tokens.filter((each) => /^\d+$/.test(each))
  const words = tokens.filter((each) => !/^\d+$/.test(each)).map((word) => meanings.get(word))
  const months = words.flatMap((word) => word?.month ?? [])
  const weekdays = words.flatMap((word) => word?.weekday ?? [])
  if (words.includes(undefined) || months.length > 1) return NONE

  const daysOf = ([year, month, day]: Parts): Array<string> =>
    yearsOf(year, Number.parseInt(today))
      .map((each) => `${each}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`)
      .filter((each) => isDay(each) && weekdays.every((weekday) => new Date(each).getUTCDay() === weekday))
  const all = arrangements(numbers, months[0]).map(daysOf)
  const usual = all.length > 1 && first !== undefined ? all[first === "day" ? 0 : 1]! : []
  const days = [...new Set(usual.length > 0 ? usual : all.flat())]
  // Where another calendar is in use, 1405 or 2569 may be one of its years.
  const has_year = numbers.some(({ length }) => length === 4) && (is_gregorian || /^(19|20)/.test(days[0] ?? ""))
  return { days, is_sure: days.length === 1 && has_year }
}
