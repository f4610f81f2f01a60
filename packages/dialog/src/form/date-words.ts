import { fold } from "./typing.ts"

/** What a word in a date stands for. A word such as "of" stands for nothing. */
export interface Meaning {
  readonly month?: number
  readonly weekday?: number
}

/** How dates are written in a locale. All its words are folded, and English ones are among them. */
export interface DateWords {
  readonly meanings: ReadonlyMap<string, Meaning>
  /** Matches a number, a known word or, failing those, any one character that is no separator. */
  readonly token: RegExp
  /** "Tomorrow" and its like, with their distance from today. */
  readonly relative: ReadonlyMap<string, number>
  /** What comes first before a year. Undefined if the locale does not tell. */
  readonly first: "day" | "month" | undefined
  readonly is_gregorian: boolean
}

const MAX_CACHED = 200
const cache = /* @__PURE__ */ new Map<string | undefined, DateWords>()

const formatOf = (locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { ...options, calendar: "gregory", numberingSystem: "latn", timeZone: "UTC" })

const meaningsOf = (locale: string) => {
  const found: Record<"filler" | "weekday" | "month", Array<[string, Meaning]>> = { filler: [], weekday: [], month: [] }
  for (const width of ["long", "short"] as const) {
    // Many languages inflect the names in a date, and people write them either way.
    const inDate = { weekday: width, day: "numeric", month: width, year: "numeric" } as const
    for (const format of [inDate, { month: width }, { weekday: width }].map((parts) => formatOf(locale, parts))) {
      for (let month = 1; month <= 12; month++) {
        const date = new Date(Date.UTC(2026, month - 1, 1))
        for (const { type, value } of format.formatToParts(date)) {
          const word = fold(value).replace(/\.$/, "")
          if (type === "weekday") found.weekday.push([word, { weekday: date.getUTCDay() }])
          else if (type === "month" && !/\d/.test(word)) found.month.push([word, { month }])
          else for (const filler of word.match(/[^\d\s.,/-]+/g) ?? []) found.filler.push([filler, {}])
        }
      }
    }
  }
  return found
}

const relativeOf = (locale: string): Array<readonly [string, number]> => {
  const format = new Intl.RelativeTimeFormat(locale, { numeric: "auto" })
  return [-2, -1, 0, 1, 2].map((days) => [fold(format.format(days, "day")), days])
}

/** English has the month first in some countries only, and Telegram seldom gives the country. */
const firstOf = (locale: string | undefined): DateWords["first"] => {
  if (locale === undefined || locale === "en") return undefined
  const { type } = formatOf(locale, {})
    .formatToParts(0)
    .find((part) => part.type !== "literal")!
  return type === "day" || type === "month" ? type : undefined
}

/** The words of a locale that Intl knows, or of none. */
export const dateWords = (locale: string | undefined): DateWords => {
  const cached = cache.get(locale)
  if (cached !== undefined) return cached
  const locales = locale === undefined ? ["en"] : ["en", locale]
  const found = locales.map(meaningsOf)
  // Of two meanings, the later wins: 日 follows every day, and is also short for Sunday.
  const meanings = new Map<string, Meaning>([
    ...found.flatMap(({ weekday }) => weekday),
    ...["of", "the", "st", "nd", "rd", "th", "er", "º"].map((word) => [word, {}] as const),
    ...found.flatMap(({ filler }) => filler),
    ["sept", { month: 9 }],
    ...found.flatMap(({ month }) => month)
  ])
  const known = [...meanings.keys()]
    .toSorted((a, b) => b.length - a.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"))
  const words: DateWords = {
    meanings,
    token: new RegExp(`\\d+|${known.join("|")}|[^ .,/-]`, "gu"),
    relative: new Map(locales.flatMap(relativeOf)),
    first: firstOf(locale),
    is_gregorian: new Intl.DateTimeFormat(locale ?? "en").resolvedOptions().calendar === "gregory"
  }
  if (cache.size >= MAX_CACHED) cache.clear()
  cache.set(locale, words)
  return words
}
