import type { BotCommand, BotCommandScope } from "@telefect/api"
import { ConfigError } from "@telefect/client"
import type { CommandDeclaration } from "../model/command.ts"
import { type Audience, audienceOfScope, hingesOnAdmin, isPrivate, labelOf, rankOf, takesIn } from "./scope.ts"
import { wordingOf } from "./wording.ts"

const MAX_COMMANDS = 100

/** One of the lists that Telegram keeps. An empty one is one that should not be set. */
export interface MenuList {
  readonly scope: BotCommandScope
  /** `""` for every language that has no list of its own. */
  readonly language_code: string
  readonly commands: ReadonlyArray<BotCommand>
}

/** Whether a command belongs in the menu. */
export const isInMenu = ({ description, pattern, prefixes }: CommandDeclaration): boolean =>
  description !== undefined && pattern === undefined && prefixes.includes("/")

/** Whether two lists show the same. */
export const isSameList = (a: ReadonlyArray<BotCommand>, b: ReadonlyArray<BotCommand>): boolean =>
  a.length === b.length &&
  a.every(
    ({ command, description, is_ephemeral = false }, index) =>
      command === b[index]!.command &&
      description === b[index]!.description &&
      is_ephemeral === (b[index]!.is_ephemeral ?? false)
  )

/** Each of the scopes once, the broadest first. */
export const distinct = (scopes: ReadonlyArray<BotCommandScope>): Array<BotCommandScope> =>
  [...new Map(scopes.map((scope) => [labelOf(scope), scope])).values()].sort((a, b) => rankOf(a) - rankOf(b))

/** `""`, and every language that a command is translated into. */
export const languagesOf = (commands: ReadonlyArray<CommandDeclaration>): Array<string> => [
  ...new Set(["", ...commands.flatMap(({ languages }) => Object.keys(languages))])
]

/** A group's own list hides that for all administrators, so its administrators may need one of their own. */
export const withAdministrators = (scope: BotCommandScope): Array<BotCommandScope> =>
  scope.type === "chat" && !isPrivate(scope.chat_id)
    ? [scope, { type: "chat_administrators", chat_id: scope.chat_id }]
    : [scope]

const where = (scope: BotCommandScope, language: string): string =>
  `the menu of the scope "${labelOf(scope)}"${language === "" ? "" : ` in "${language}"`}`

const refuse = (message: string): ConfigError => new ConfigError({ key: "commands", message })

const listOf = (
  commands: ReadonlyArray<CommandDeclaration>,
  scope: BotCommandScope,
  audience: Audience,
  language: string
): Array<BotCommand> => {
  const entries = new Map<string, { readonly entry: BotCommand; readonly rank: number }>()
  for (const declared of commands) {
    const rank = Math.max(...declared.scopes.filter((own) => takesIn(own, audience)).map(rankOf))
    if (rank < 0) continue
    const { menu_name: command, description } = wordingOf(declared, language)
    const entry = { command, description: description!, ...(declared.is_ephemeral && { is_ephemeral: true }) }
    const rival = entries.get(command)
    if (rival === undefined || rank > rival.rank) entries.set(command, { entry, rank })
    // Equal ones are the same rule, added for edits too.
    else if (rank === rival.rank && !isSameList([entry], [rival.entry])) {
      throw refuse(
        `The command /${command} is described twice in ${where(scope, language)}. Describe it once, or give each rule a scope of its own.`
      )
    }
  }
  if (entries.size <= MAX_COMMANDS) return Array.from(entries.values(), ({ entry }) => entry)
  throw refuse(
    `There are ${entries.size} commands in ${where(scope, language)}; Telegram allows ${MAX_COMMANDS}. The first too many is /${[...entries.keys()][MAX_COMMANDS]}. Leave out some descriptions, or narrow some scopes.`
  )
}

/** The scopes of single members, whose lists depend on whether they are administrators. */
export const membersInQuestion = (commands: ReadonlyArray<CommandDeclaration>): Array<BotCommandScope> =>
  distinct(commands.flatMap(({ scopes }) => scopes)).filter(
    (scope) =>
      scope.type === "chat_member" && commands.some(({ scopes }) => hingesOnAdmin(scopes, audienceOfScope(scope)))
  )

/**
 * The lists that make up a bot's menu. Telegram shows the first list that it finds and merges nothing, so each holds the
 * commands of the broader scopes too. Throws a `ConfigError` for a list that Telegram would refuse.
 */
export const menuLists = (
  declared: ReadonlyArray<CommandDeclaration>,
  isAdministrator: (member: BotCommandScope) => boolean
): Array<MenuList> => {
  const commands = declared.filter(isInMenu)
  const languages = languagesOf(commands)
  const own = commands.flatMap(({ scopes }) => scopes)
  const has_admins = own.some(({ type }) => type === "all_chat_administrators")
  return distinct(has_admins ? own.flatMap(withAdministrators) : own).flatMap((scope) => {
    const known = audienceOfScope(scope)
    const audience = scope.type === "chat_member" ? { ...known, is_admin: isAdministrator(scope) } : known
    return languages
      .map((language_code) => ({ scope, language_code, commands: listOf(commands, scope, audience, language_code) }))
      .filter((list, index, lists) => index === 0 || !isSameList(list.commands, lists[0]!.commands))
  })
}
