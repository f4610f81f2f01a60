import { ConfigError } from "@telefect/client"
import { FileError, type FolderEntry, parseYaml, pathOf, readFolder, readYaml, type TreeNode } from "../files/index.ts"
import { addMessages, type Catalog, treeOfObject } from "./catalog.ts"
import { canonicalTag } from "./locale.ts"

const EXTENSION = /\.(?:ya?ml|json)$/i
const MAX_FOLDER_DEPTH = 8

const filesIn = (entry: FolderEntry, depth: number = 0): Array<string> => {
  const file = entry.path
  if (entry.is_folder) {
    if (depth < MAX_FOLDER_DEPTH) return readFolder(file).flatMap((inner) => filesIn(inner, depth + 1))
    throw new FileError({ file }, `It is more than ${MAX_FOLDER_DEPTH} folders deep, which is the limit.`)
  }
  if (/\.(?:ya?ml|json)\.txt$/i.test(file)) {
    throw new FileError({ file }, 'Its name ends in ".txt", which Notepad adds and Windows hides. Remove that ending.')
  }
  return EXTENSION.test(file) ? [file] : []
}

/** One file's messages, and the locale that they are for. */
type Source = readonly [locale: string, tree: TreeNode]

/** The files of a folder: `en.yaml`, or any in `en/`. */
export const sourcesInFolder = (folder: string | URL): Array<Source> => {
  const sources = readFolder(folder).flatMap((entry) =>
    filesIn(entry).map((file): Source => {
      const locale = canonicalTag(entry.is_folder ? entry.name : entry.name.replace(EXTENSION, ""))
      if (locale !== undefined) return [locale, readYaml(file)]
      const reason =
        'Its name is not a language tag, such as "en" or "pt-BR". Rename it, or move it out of this folder.'
      throw new FileError({ file: entry.path }, reason)
    })
  )
  if (sources.length > 0) return sources
  throw new FileError({ file: pathOf(folder) }, "It has no locale file, such as en.yaml or pt-BR.json.")
}

/** The `locales` option. */
export const sourcesGiven = (locales: object): Array<Source> =>
  Object.entries(locales).map(([name, given]: [string, unknown]): Source => {
    const [locale, file] = [canonicalTag(name), `locales.${name}`]
    if (locale === undefined || given == null) {
      const fault = locale === undefined ? 'is not a language tag, such as "en" or "pt-BR"' : "has no messages"
      throw new ConfigError({ key: `translations().${file}`, message: `translations().locales: "${name}" ${fault}.` })
    }
    const is_file = typeof given === "string" || given instanceof Uint8Array
    return [locale, is_file ? parseYaml(given, file) : treeOfObject(given, file)]
  })

/** Every locale's catalog, with the default one first. */
export const catalogsOf = (
  sources: ReadonlyArray<Source>,
  default_locale: string,
  time_zone: string
): ReadonlyMap<string, Catalog> => {
  const found = [...new Set(sources.map(([locale]) => locale))]
  if (!found.includes(default_locale)) {
    throw new ConfigError({
      key: "translations().default_locale",
      message: `translations().default_locale is "${default_locale}", which has no messages. The locales are: ${found.join(", ") || "none"}.`
    })
  }
  const catalogs = new Map([default_locale, ...found].map((locale): [string, Catalog] => [locale, new Map()]))
  for (const [locale, tree] of sources) addMessages(catalogs.get(locale)!, tree, time_zone)
  return catalogs
}
