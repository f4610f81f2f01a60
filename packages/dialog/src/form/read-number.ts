import { knownLocale, tidy } from "./typing.ts"

const MAX_LENGTH = 64
const EXACT_DIGITS = 15

// In threes, or as in India. The Arabic separators have one meaning each.
const GROUPED = /^[1-9]\d{0,2}([ ',.٬])\d{3}(?:\1\d{3})*$|^[1-9]\d?([ ,٬])(?:\d\d\2)+\d{3}$/

const readWith = (text: string, point: "." | ","): number | undefined => {
  const [whole = "", fraction = "", ...more] = text.replace("٫", point).split(point)
  if (more.length > 0 || !/^\d*$/.test(fraction) || !(/^\d*$/.test(whole) || GROUPED.test(whole))) return undefined
  const digits = whole.replace(/\D/g, "")
  const value = Number(`${digits}.${fraction}`)
  const decimals = fraction.replace(/0+$/, "")
  const is_exact =
    decimals === "" ? Number.isSafeInteger(value) : (digits + decimals).replace(/^0+/, "").length <= EXACT_DIGITS
  return is_exact ? value : undefined
}

/** Spanish has a point in Mexico and a comma in Spain, and Telegram seldom gives the country. */
const pointOf = (locale: string | undefined): string | undefined =>
  locale === undefined || locale === "es"
    ? undefined
    : new Intl.NumberFormat(locale, { numberingSystem: "latn" })
        .formatToParts(0.5)
        .find(({ type }) => type === "decimal")?.value

/** What a typed number can mean: nothing, one value, or two if it is like `1,000` and the locale does not tell. */
export const readNumber = (typed: string, locale?: string): Array<number> => {
  const text = tidy(typed)
  if (text.length > MAX_LENGTH) return []
  const digits = text.replace(/^[+-] ?/, "")
  const signed = (value: number): number => (text.startsWith("-") && value !== 0 ? -value : value)
  const [with_point, with_comma] = [readWith(digits, "."), readWith(digits, ",")]
  const readings = [...new Set([with_point, with_comma])].filter((value) => value !== undefined)
  if (readings.length < 2) return readings.map(signed)
  const point = pointOf(knownLocale(locale))
  return (point === "." ? [with_point!] : point === "," ? [with_comma!] : readings).map(signed)
}

/** A number as the locale writes it, but without groups, so that it can be read in one way only. */
export const showNumber = (value: number, locale: string | undefined): string =>
  new Intl.NumberFormat(knownLocale(locale) ?? "en", { useGrouping: false, maximumFractionDigits: 20 }).format(value)
