import type { Message } from "@telefect/api"
import { Check } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { withVerdict } from "../match/logic.ts"
import { matcher, traitsOf } from "../match/matcher.ts"
import type { CommandDeclaration } from "../model/command.ts"
import { Found, type RuleInput } from "../model/rule.ts"
import { commandMatcher } from "./command.ts"
import { type CommandOptions, readCommand } from "./options.ts"
import { answerWith, checkPhrases, type CommandPhrase } from "./phrases.ts"
import type { ReadyMade } from "./ready-made.ts"
import { rankOf, withAudience } from "./scope.ts"
import { languageOf, prefixOf, wordingOf } from "./wording.ts"

/** A command as help shows it to one user. */
export interface HelpEntry {
  /** `/order <item> [count]`. A translated name that cannot be tapped follows the one that can: `/order, /заказ <item>`. */
  readonly command: string
  readonly description: string
}

/** What a handler of `help` gets. */
export type WithHelp = {
  /** The commands with a description that are for this user in this chat, in the order of their rules. */
  readonly commands: ReadonlyArray<HelpEntry>
}

/** The phrases of the generated help. */
export interface HelpPhrases {
  /** Default: `"Commands:"` */
  readonly header?: CommandPhrase | undefined
  /** Default: `"{command} — {description}"` */
  readonly line?: CommandPhrase<"command" | "description"> | undefined
  /** Default: none. */
  readonly footer?: CommandPhrase | undefined
  /** In place of them all, if there is nothing to list. Default: `"There are no commands here."` */
  readonly empty?: CommandPhrase | undefined
}

/** How the help command is shown and matched, and what it says. */
export interface HelpOptions extends Omit<CommandOptions, "args" | "captions" | "description" | "phrases"> {
  /** Default: `"/help"`. */
  readonly name?: string | ReadonlyArray<string> | undefined
  /** With `false`, it is listed nowhere. Default: `"Show the commands"`. */
  readonly description?: string | false | undefined
  readonly phrases?: HelpPhrases | undefined
}

const PHRASES = {
  header: "Commands:",
  line: "{command} — {description}",
  footer: "",
  empty: "There are no commands here."
}

const KEYS = ["name", "description", "languages", "scope", "guard", "prefix", "usage", "phrases", "is_ephemeral"]

/** How a command is written, if there is a way to. */
const synopsisOf = (command: CommandDeclaration, language: string): string | undefined => {
  const { name, menu_name, usage } = wordingOf(command, language)
  if (command.pattern !== undefined) return usage
  const prefix = prefixOf(command, "/")
  const names = prefix === "/" && name !== menu_name ? `/${menu_name}, /${name}` : prefix + name
  return usage ? `${names} ${usage}` : names
}

const listed = (input: RuleInput<Message>) => {
  const described = input.ctx.commands.filter(({ description }) => description !== undefined)
  const language = languageOf(input.ctx)
  return withAudience(input, described, (isForSender) => {
    // As in the menu, of two rules for one name the narrower scope is shown.
    const entries = new Map<string, { readonly entry: HelpEntry; readonly rank: number }>()
    for (const declared of described) {
      const rank = Math.max(...declared.scopes.filter((scope) => isForSender({ scopes: [scope] })).map(rankOf))
      const command = synopsisOf(declared, language)
      const key = prefixOf(declared, "/") + declared.name
      if (command === undefined || rank <= (entries.get(key)?.rank ?? -1)) continue
      entries.set(key, { entry: { command, description: wordingOf(declared, language).description! }, rank })
    }
    return new Found({ commands: Array.from(entries.values(), ({ entry }) => entry) })
  })
}

/** The rule that answers `/help`. */
export const help = (options: unknown = {}): ReadyMade<WithHelp> => {
  if (!Predicate.isObject(options)) throw Check.refuse("The options of help()", "an object", options)
  Check.refuseOtherKeys(options, KEYS, "help().")
  const { name = "/help", description = "Show the commands", phrases, ...rest } = options
  const say = checkPhrases<HelpPhrases>("help", PHRASES)(phrases, "help().phrases")
  const asks = commandMatcher(
    readCommand(name, { ...rest, description: description === false ? undefined : description })
  )
  return {
    match: matcher<Message>({ ...traitsOf(asks), name: "help()" }, (input) =>
      withVerdict(asks(input as never), (verdict) => verdict && listed(input))
    ),
    handle: async (input) => {
      const { ctx, commands } = input
      if (commands.length === 0) return answerWith(input, [await say(ctx, "empty")])
      const lines = await Promise.all(commands.map((entry) => say(ctx, "line", { ...entry })))
      return answerWith(input, [await say(ctx, "header"), ...lines, await say(ctx, "footer")])
    }
  }
}
