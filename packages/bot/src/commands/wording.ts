import type { CommandDeclaration } from "../model/command.ts"
import type { Ctx } from "../model/ctx.ts"

/** Whether Telegram's menu takes a name. */
export const fitsMenu = (name: string): boolean => /^[a-z\d_]{1,32}$/.test(name)

/** Every name that a command answers to. */
export const namesOf = ({ name, aliases, languages, pattern }: CommandDeclaration): Array<string> =>
  pattern === undefined ? [name, ...aliases, ...Object.values(languages).flatMap(({ name }) => name ?? [])] : []

/** The sender's language as menus know it: `"pt"` for `"pt-br"`, and `""` if there is none. */
export const languageOf = (ctx: Ctx): string => ctx.locale?.split("-")[0]!.toLowerCase() ?? ""

/** A command as the users of one language know it. */
export interface Wording {
  readonly name: string
  /** `name`, unless the menu does not take it. */
  readonly menu_name: string
  readonly description: string | undefined
  readonly usage: string | undefined
}

/** A command in a language, or in none (`""`). */
export const wordingOf = (command: CommandDeclaration, language: string): Wording => {
  const own = Object.hasOwn(command.languages, language) ? command.languages[language]! : {}
  const { name = command.name, description = command.description, usage = command.usage } = own
  return { name, menu_name: fitsMenu(name) ? name : command.name, description, usage }
}

/** The prefix to show a command with: the one that the user typed, if the command has it. */
export const prefixOf = ({ prefixes }: CommandDeclaration, typed: string): string =>
  prefixes.includes(typed) ? typed : prefixes[0]!
