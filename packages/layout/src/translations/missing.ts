import { ConfigError } from "@telefect/client"
import type { Catalog } from "./catalog.ts"
import { languageOf, relativesOf } from "./locale.ts"
import type { MissingKey, TranslationsOptions } from "./types.ts"

/** The built-in phrases are under this key. */
export const PHRASES = "telefect."

const MAX_LISTED = 10

/** The keys for which a locale's users would get another language, or an error. The first catalog is the default. */
export const missingKeys = (catalogs: ReadonlyMap<string, Catalog>): Array<MissingKey> => {
  const locales = [...catalogs.keys()]
  const defaults = catalogs.get(locales[0]!)!
  const isEnglish = (locale: string) => languageOf(locale) === "en"
  // A command may have a name of its own in just some languages.
  const isExtraName = (key: string) =>
    key.endsWith(".name") && !defaults.has(key) && defaults.has(key.replace(/name$/, "description"))
  const keys = new Set(
    [...catalogs].flatMap(([locale, catalog]) =>
      [...catalog.keys()].filter((key) => (key.startsWith(PHRASES) ? !isEnglish(locale) : !isExtraName(key)))
    )
  )
  return locales.flatMap((locale) => {
    const own = relativesOf(locale, locales).map((relative) => catalogs.get(relative)!)
    return [...keys]
      .filter((key) => !(key.startsWith(PHRASES) && isEnglish(locale)) && !own.some((catalog) => catalog.has(key)))
      .map((key) => ({ locale, key }))
  })
}

/** Does with the missing keys what `on_missing` says. */
export const reportMissing = (
  missing: ReadonlyArray<MissingKey>,
  on_missing: NonNullable<TranslationsOptions["on_missing"]>
): void => {
  if (typeof on_missing === "function") return missing.forEach((each) => on_missing(each))
  if (on_missing === "ignore" || missing.length === 0) return
  const lines = [...new Set(missing.map(({ locale }) => locale))].map((locale) => {
    const keys = missing.flatMap((each) => (each.locale === locale ? each.key : []))
    const rest = keys.length > MAX_LISTED ? ` and ${keys.length - MAX_LISTED} more` : ""
    return `\n  ${locale}: ${keys.slice(0, MAX_LISTED).join(", ")}${rest}`
  })
  const message = `Some translations are missing. Add them, or set on_missing to "ignore".${lines.join("")}`
  if (on_missing === "throw") throw new ConfigError({ key: "translations().on_missing", message })
  // No bot is running yet, so there is no log to write to.
  console.warn(message)
}

/** The error for a key that is used, and that no locale on the way has. */
export const unknownKey = (
  key: string,
  tried: ReadonlyArray<string>,
  catalogs: ReadonlyMap<string, Catalog>
): Error => {
  const inner = tried.flatMap((locale) => [...catalogs.get(locale)!.keys()]).find((each) => each.startsWith(`${key}.`))
  const fix =
    inner === undefined ? "Add it, or correct the key." : `It is a group: use a key in it, such as "${inner}".`
  return new TypeError(`There is no message "${key}" in ${tried.join(" or ")}. ${fix}`)
}
