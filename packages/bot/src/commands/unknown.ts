import type { Message } from "@telefect/api"
import { Check } from "@telefect/client"
import { matcher } from "../match/matcher.ts"
import type { CommandDeclaration } from "../model/command.ts"
import { Found, type RuleInput } from "../model/rule.ts"
import type { WithCommand } from "./command.ts"
import { nearest } from "./nearest.ts"
import { type TypedCommand, typedCommandOf } from "./parse.ts"
import { answerWith, checkPhrases, type CommandPhrase } from "./phrases.ts"
import type { ReadyMade } from "./ready-made.ts"
import { withAudience } from "./scope.ts"
import { languageOf, namesOf, prefixOf, wordingOf } from "./wording.ts"

/** What a handler of `unknownCommand` gets. */
export type WithSuggestion = WithCommand & {
  /** The user's command that is most like it, with its prefix, if any is. */
  readonly suggestion: string | undefined
}

/** The phrases of the reply to an unknown command, which is one or the other. An empty one means silence. */
export interface UnknownCommandPhrases {
  /** Default: `"I don't know {command}."` */
  readonly unknown?: CommandPhrase<"command"> | undefined
  /** Default: `"I don't know {command}. Did you mean {suggestion}?"` */
  readonly did_you_mean?: CommandPhrase<"command" | "suggestion"> | undefined
}

/** What `unknownCommand` says. */
export interface UnknownCommandOptions {
  readonly phrases?: UnknownCommandPhrases | undefined
}

const PHRASES = {
  unknown: "I don't know {command}.",
  did_you_mean: "I don't know {command}. Did you mean {suggestion}?"
}

const answersTo = (command: CommandDeclaration, { prefix, word, name }: TypedCommand): boolean =>
  command.prefixes.includes(prefix) && (command.pattern?.test(word) ?? namesOf(command).includes(name))

/** Once a bot describes its commands, those that it does not describe are its secrets. */
const advertised = (commands: ReadonlyArray<CommandDeclaration>): ReadonlyArray<CommandDeclaration> => {
  const described = commands.filter(({ description }) => description !== undefined)
  return (described.length > 0 ? described : commands).filter(({ pattern }) => pattern === undefined)
}

const isUnknown = (input: RuleInput<Message>) => {
  const { update, ctx } = input
  if (update.text === undefined) return false
  const prefixes = new Set(["/", ...ctx.commands.flatMap(({ prefixes }) => prefixes)])
  const typed = typedCommandOf(update, prefixes, ctx.me.username)
  // In a group, a bare command may well be for another bot.
  if (typed === undefined || (update.chat.type !== "private" && !typed.is_addressed)) return false
  return withAudience(input, ctx.commands, (isForSender) => {
    if (ctx.commands.some((command) => answersTo(command, typed) && (!command.guard || isForSender(command))))
      return false
    const language = languageOf(ctx)
    const candidates = advertised(ctx.commands)
      .filter(isForSender)
      .flatMap((command) => {
        const prefix = prefixOf(command, typed.prefix)
        return [wordingOf(command, language).name, command.name, ...command.aliases].map((name) => ({ prefix, name }))
      })
    const best = nearest(typed.name, candidates)
    // "+1" and ".5" are only talk, unless they look like a command or name the bot.
    if (best === undefined && typed.prefix !== "/" && !typed.is_addressed) return false
    const suggestion = best && best.prefix + best.name
    return new Found({ command: typed.prefix + typed.name, args: typed.args, suggestion })
  })
}

/** The rule that answers a command which the sender does not have. */
export const unknownCommand = (options: unknown): ReadyMade<WithSuggestion> => {
  const checks = { phrases: checkPhrases<UnknownCommandPhrases>("unknown_command", PHRASES) }
  const { phrases: say } = Check.group(checks)(options, "unknownCommand()")
  return {
    match: matcher<Message>({ name: "unknownCommand()", cases: [["text"]] }, isUnknown),
    handle: async (input) => {
      const { ctx, command, suggestion } = input
      const text =
        suggestion === undefined ? say(ctx, "unknown", { command }) : say(ctx, "did_you_mean", { command, suggestion })
      return answerWith(input, [await text])
    }
  }
}
