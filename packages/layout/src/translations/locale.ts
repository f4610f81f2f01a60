const TAG = /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i

/** A language tag in its standard spelling (`pt_br` is `pt-BR`), or undefined if it is none. */
export const canonicalTag = (given: string): string | undefined => {
  const tag = given.trim().replaceAll("_", "-")
  try {
    return tag.length <= 35 && TAG.test(tag) ? new Intl.Locale(tag).baseName : undefined
  } catch {
    return undefined
  }
}

/** The language of a tag. Telegram's apps call Norwegian by either of its codes. */
export const languageOf = (tag: string): string => tag.split("-")[0]!.replace(/^no$/, "nb")

/** Those of `locales` that are in a tag's language, nearest first: for `pt-BR`, itself, then `pt`, then `pt-PT`. */
export const relativesOf = (tag: string, locales: ReadonlyArray<string>): Array<string> => {
  const wanted = new Intl.Locale(tag).maximize()
  const nearness = (locale: string): number => {
    const { region } = new Intl.Locale(locale)
    const { script } = new Intl.Locale(locale).maximize()
    if (locale === tag) return 16
    const by_region = region === undefined ? 2 : region !== wanted.region ? 0 : tag.includes(`-${region}`) ? 4 : 1
    return (script === wanted.script ? 8 : 0) + by_region
  }
  return locales.filter((locale) => languageOf(locale) === languageOf(tag)).sort((a, b) => nearness(b) - nearness(a))
}

/** Where the messages for one language tag come from. */
export interface Fallback {
  /** The tag itself, with its region, if there are messages in its language. Or else the default locale. */
  readonly tag: string
  /** Whether there are messages in its language. */
  readonly is_known: boolean
  /** The locales in the language of `tag`. There is at least one. */
  readonly own: ReadonlyArray<string>
  /** Those, and then the default ones. */
  readonly messages: ReadonlyArray<string>
  /** Those, and then the English ones: a built-in phrase never falls to a third language. */
  readonly phrases: ReadonlyArray<string>
}

const MAX_REMEMBERED = 500

/** Gives the fallback for any string, sound or not. The first of `locales` is the default. */
export const fallbacksFor = (locales: ReadonlyArray<string>): ((given: string | undefined) => Fallback) => {
  const default_locale = locales[0]!
  const remembered = new Map<string, Fallback>()
  const find = (given: string): Fallback => {
    const wanted = canonicalTag(given) ?? canonicalTag(given.split(/[-_.]/)[0]!)
    const is_known = wanted !== undefined && relativesOf(wanted, locales).length > 0
    const tag = is_known ? wanted : default_locale
    const own = relativesOf(tag, locales)
    const before = (last: string) => [...new Set([...own, ...relativesOf(last, locales)])]
    return { tag, is_known, own, messages: before(default_locale), phrases: before("en") }
  }
  return (given = "") => {
    if (remembered.size >= MAX_REMEMBERED) remembered.clear()
    if (!remembered.has(given)) remembered.set(given, find(given))
    return remembered.get(given)!
  }
}
