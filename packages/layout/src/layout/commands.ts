import { type CommandOptions, type CommandScope, helpersFor } from "@telefect/bot"
import type { Entry } from "./entry.ts"
import type { Locales } from "./locales.ts"
import { chatId, flag, group, integer, listOf, oneOf, type Read, text } from "./scalars.ts"
import { readFixed } from "./wording.ts"

/** What a layout says of a command, as options for `command` or `help`. */
export type LayoutCommand = Pick<
  CommandOptions,
  "description" | "usage" | "languages" | "scope" | "guard" | "prefix" | "is_ephemeral"
>

export interface DeclaredCommand {
  /** Its own, and then its aliases. */
  readonly names: ReadonlyArray<string>
  readonly options: LayoutCommand
}

/** A command's name is the same with or without its slash, and in any letter case. */
export const commandName = (name: string): string => name.replace(/^\//, "").toLowerCase()

const GENERAL = ["default", "all_private_chats", "all_group_chats", "all_chat_administrators"] as const

const scopeKeys = group({
  type: oneOf(...GENERAL, "chat", "chat_administrators", "chat_member"),
  chat_id: listOf(chatId),
  user_id: integer(1)
})

/** `chat_id` may be a list, such as an alias of the owners in `config`. */
const scope: Read<Array<unknown>> = (entry) => {
  if (entry.kind !== "map") return [oneOf(...GENERAL)(entry)]
  const { type = entry.lacks("type"), chat_id, ...rest } = scopeKeys(entry)
  return chat_id?.map((chat_id) => ({ type, chat_id, ...rest })) ?? [{ type, ...rest }]
}

const languageOf = (tag: string): string => tag.split("-")[0]!

/** Telegram's menus know languages only, so `pt-BR` speaks for `pt` unless that has words of its own. */
const languagesOf = (texts: Readonly<Record<string, Map<string, string> | undefined>>, main: string) => {
  const languages: Record<string, Record<string, string>> = {}
  for (const [field, versions] of Object.entries(texts)) {
    for (const [tag, words] of [...(versions ?? [])].sort(([a], [b]) => a.length - b.length)) {
      const code = languageOf(tag)
      if (code.length === 2 && (field === "name" || code !== languageOf(main)))
        (languages[code] ??= {})[field] ??= words
    }
  }
  return languages
}

const readCommand = (name: string, entry: Entry, locales: Locales): DeclaredCommand => {
  const fixed = (field: Entry) => readFixed(field, locales)
  const keys = group({
    description: fixed,
    usage: fixed,
    name: (field) => readFixed(field, locales, false),
    aliases: listOf(text),
    scope: (field) => (field.kind === "list" ? field.items() : [field]).flatMap(scope) as Array<CommandScope>,
    guard: flag,
    prefix: listOf(text),
    is_ephemeral: flag
  })
  const given: ReturnType<typeof keys> = entry.kind === "scalar" ? { description: fixed(entry) } : keys(entry)
  const { description, usage, name: names, aliases = [], ...rest } = given
  const main = locales.default_locale
  const languages = languagesOf({ name: names, description, usage }, main)
  return {
    names: [name, ...aliases.map(commandName)],
    options: { ...rest, description: description?.get(main), usage: usage?.get(main), languages }
  }
}

export const readCommands = (section: Entry, locales: Locales): Map<string, DeclaredCommand> => {
  const commands = new Map<string, DeclaredCommand>()
  const owners = new Map<string, Entry>()
  for (const [key, entry] of section.entries()) {
    const command = readCommand(commandName(key), entry, locales)
    const { names, options } = command
    entry.blame(() => helpersFor("message").command(names, options))
    const translated = Object.values(options.languages!).flatMap(({ name }) => name ?? [])
    for (const name of new Set([...names, ...translated.map(commandName)])) {
      const owner = owners.get(name)
      if (owner !== undefined)
        entry.fail(`answers to "${name}", and so does ${owner.path} on line ${owner.place.line}. Rename one.`)
      owners.set(name, entry)
    }
    commands.set(names[0]!, command)
  }
  return commands
}
