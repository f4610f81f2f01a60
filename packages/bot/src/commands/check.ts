import { ConfigError } from "@telefect/client"
import type { CommandDeclaration } from "../model/command.ts"
import { menuLists } from "./menu.ts"
import { namesOf } from "./wording.ts"

// A translated name works for every user, so only one command can have it.
const checkTranslatedNames = (commands: ReadonlyArray<CommandDeclaration>): void => {
  for (const command of commands) {
    for (const [language, { name }] of Object.entries(command.languages)) {
      if (name === undefined || name === command.name) continue
      const other = commands.find(
        (other) =>
          other.name !== command.name &&
          namesOf(other).includes(name) &&
          other.prefixes.some((prefix) => command.prefixes.includes(prefix))
      )
      if (other === undefined) continue
      throw new ConfigError({
        key: "commands",
        message: `The command "${command.name}" is called "${name}" in "${language}", but "${other.name}" has that name too. Rename one of them.`
      })
    }
  }
}

/** Checks a whole bot's commands together. Throws a `ConfigError`. */
export const checkCommands = (commands: ReadonlyArray<CommandDeclaration>): void => {
  checkTranslatedNames(commands)
  menuLists(commands, () => true)
}
