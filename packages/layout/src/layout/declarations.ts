import type { InlineQueryResult } from "@telefect/api"
import { plainValue, type TreeNode } from "../files/index.ts"
import { type DeclaredButton, readButton } from "./buttons.ts"
import { type DeclaredCommand, readCommands } from "./commands.ts"
import { Entry } from "./entry.ts"
import { type DeclaredKeyboard, readKeyboard } from "./keyboards.ts"
import { type LocaleOptions, type Locales, readLocales } from "./locales.ts"
import { readResult } from "./results.ts"
import type { Read } from "./scalars.ts"
import { type Environment, type LayoutSettings, readSettings } from "./settings.ts"
import type { Filling } from "./template.ts"

/** All that a file declares, checked. */
export interface Declarations {
  readonly file: string
  readonly locales: Locales
  readonly settings: (env: Environment) => LayoutSettings
  readonly config: unknown
  readonly commands: ReadonlyMap<string, DeclaredCommand>
  readonly buttons: ReadonlyMap<string, DeclaredButton>
  readonly keyboards: ReadonlyMap<string, DeclaredKeyboard>
  readonly results: ReadonlyMap<string, (filling: Filling) => InlineQueryResult>
}

// Nothing reads `anchors`: it is a place for what aliases stand for.
const SECTIONS = [
  "settings",
  "config",
  "commands",
  "buttons",
  "keyboards",
  "results",
  "locales",
  "default_locale",
  "time_zone",
  "anchors"
]

const untyped: Read<unknown> = (entry) => (entry.entries().size === 0 ? {} : plainValue(entry.node))

export const readDeclarations = (
  tree: TreeNode,
  options: LocaleOptions,
  readConfig: Read<unknown> = untyped
): Declarations => {
  const root = new Entry(tree)
  // An editor that is saving may leave a file empty for a moment, and a reload should not take that for a layout.
  if (root.kind === "empty") root.fail("is empty.")
  root.fields(SECTIONS)
  const each = <A>(section: string, read: (entry: Entry, name: string) => A) =>
    new Map(Array.from(root.at(section).entries(), ([name, entry]) => [name, read(entry, name)]))
  const settings = readSettings(root.at("settings"))
  const config = readConfig(root.at("config"))
  const locales = readLocales(root, options)
  const commands = readCommands(root.at("commands"), locales)
  const buttons = each("buttons", (entry, name) => readButton(name, entry, locales))
  const keyboards = each("keyboards", (entry) => readKeyboard(entry, buttons, locales))
  const results = each("results", (entry) => readResult(entry, keyboards, locales))
  return { file: tree.file, locales, settings, config, commands, buttons, keyboards, results }
}
