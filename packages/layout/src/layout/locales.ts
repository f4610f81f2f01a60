import { FileError } from "../files/index.ts"
import type { Catalog } from "../translations/catalog.ts"
import { catalogsOf, sourcesGiven, sourcesInFolder } from "../translations/load.ts"
import { canonicalTag } from "../translations/locale.ts"
import { readOptions } from "../translations/options.ts"
import type { ParsedMessage } from "../translations/parse.ts"
import { translationsOf } from "../translations/translations.ts"
import type { Translations, TranslationsOptions } from "../translations/types.ts"
import { type Entry, refuse } from "./entry.ts"

export interface LocaleOptions extends Pick<TranslationsOptions, "locales" | "resolve" | "remember" | "on_missing"> {
  /** Whether the layout was read from a path, so that there can be a folder beside it. */
  readonly is_path: boolean
}

export interface Locales {
  readonly i18n: Translations
  readonly default_locale: string
  readonly time_zone: string
  /** If not, the languages are those that each text is written in. */
  readonly is_declared: boolean
  /** Those of the default locale. */
  keys(): Array<string>
  /** A message in each locale that has it. */
  messagesOf(key: string): Map<string, ParsedMessage>
}

export const tagOf = (name: string, entry: Entry): string =>
  canonicalTag(name) ??
  entry.fail('is not a language tag, such as "en" or "pt-BR". To name a translation, write { t: key }.')

const timeZone = (entry: Entry): string => {
  const timeZone = entry.text()
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone
  } catch {
    return refuse(entry, "a time zone, such as Europe/Berlin")
  }
}

const folderBeside = (entry: Entry): string => {
  const folder = entry.text().replaceAll("\\", "/")
  return /^(?:\/|[a-z]:\/)/i.test(folder) ? folder : entry.place.file.replace(/[^/\\]*$/, "") + folder
}

const sourcesBeside = (section: Entry, folder: string) => {
  try {
    return sourcesInFolder(folder)
  } catch (error) {
    if (!(error instanceof FileError) || error.file !== folder) throw error
    return section.fail(`names a folder that cannot be used. ${error.reason}`)
  }
}

const sourcesInline = (section: Entry) =>
  Array.from(section.entries(), ([name, entry]) => {
    if (entry.kind === "scalar") refuse(entry, "a map of messages")
    return [tagOf(name, entry), entry.node] as const
  })

export const readLocales = (root: Entry, { is_path, locales: given, ...options }: LocaleOptions): Locales => {
  const stated = root.entries()
  const [section, main] = [root.at("locales"), root.at("default_locale")]
  const default_locale = stated.has("default_locale")
    ? (canonicalTag(main.text()) ?? refuse(main, 'a language tag, such as "en" or "pt-BR"'))
    : "en"
  const time_zone = stated.has("time_zone") ? timeZone(root.at("time_zone")) : "UTC"
  const checked = readOptions({ ...options, locales: given, default_locale, time_zone })
  const folder = given === undefined && section.kind === "scalar" ? folderBeside(section) : undefined
  if (folder !== undefined && !is_path) {
    section.fail("names a folder, but this layout was not read from a path. Give parseLayout the option locales.")
  }
  const sources = given
    ? sourcesGiven(given)
    : folder === undefined
      ? sourcesInline(section)
      : sourcesBeside(section, folder)
  const is_declared = sources.length > 0
  if (is_declared && !sources.some(([tag]) => tag === default_locale)) {
    const found = [...new Set(sources.map(([tag]) => tag))].join(", ")
    const blamed = stated.has("default_locale") ? main : section
    blamed.fail(
      `leaves the default locale, "${default_locale}", with no messages. Set default_locale to one of ${found}.`
    )
  }
  const catalogs = is_declared
    ? catalogsOf(sources, default_locale, time_zone)
    : new Map<string, Catalog>([[default_locale, new Map()]])
  return {
    i18n: translationsOf(catalogs, checked),
    default_locale,
    time_zone,
    is_declared,
    keys: () => [...catalogs.get(default_locale)!.keys()],
    messagesOf: (key) =>
      new Map(
        [...catalogs].flatMap(([tag, catalog]) => {
          const found = catalog.get(key)
          return found === undefined ? [] : [[tag, found.format] as const]
        })
      )
  }
}
