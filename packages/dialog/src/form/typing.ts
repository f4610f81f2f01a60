const DIGIT = /\p{Nd}/u

/** Unicode keeps each script's digits together, from zero to nine. */
const valueOf = (digit: string): string => {
  const point = digit.codePointAt(0)!
  let zero = point
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--
  return `${(point - zero) % 10}`
}

/** Typed text with Latin digits, plain spaces and dashes, and no invisible marks. NFKC would turn 2² into 22. */
export const tidy = (text: string): string =>
  text
    .replace(/[\p{Cf}\ufe0f\u20e3]/gu, "")
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\p{Nd}/gu, valueOf)
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[‘’ʼ]/g, "'")
    .replace(/\s+/g, " ")
    .trim()

/** `tidy`, without letter case and accents. */
export const fold = (text: string): string =>
  tidy(text)
    .toUpperCase()
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize()

/** The locale, if Intl knows it. Given any other, Intl would throw or go by the server's own. */
export const knownLocale = (locale: string | undefined): string | undefined => {
  try {
    const [known] = Intl.DateTimeFormat.supportedLocalesOf(locale?.replaceAll("_", "-") ?? [])
    return known && new Intl.Locale(known).baseName
  } catch {
    return undefined
  }
}
