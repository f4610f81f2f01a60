import type { Message } from "@telefect/api"
import { type AnyMatcher, matcher } from "../match/matcher.ts"
import type { CommandDeclaration } from "../model/command.ts"
import type { Traits } from "../model/program.ts"
import { Found, type RuleInput } from "../model/rule.ts"
import type { ArgumentReader } from "./arguments.ts"
import type { CommandSpec } from "./options.ts"
import { typedCommandOf } from "./parse.ts"
import { answerWith } from "./phrases.ts"
import { withAudience } from "./scope.ts"
import { languageOf, namesOf, wordingOf } from "./wording.ts"

/** What a command's handler gets. */
export type WithCommand<Args = string> = {
  /** The name that was used, in lower case, with its prefix and without any `@name`: `"!ban"`. */
  readonly command: string
  /** The text after it, trimmed, or what the `args` option has made of that. */
  readonly args: Args
}

type Find = (input: RuleInput<Message>) => WithCommand | undefined

const finderOf = ({ declaration, captions }: CommandSpec): Find => {
  const { prefixes, pattern } = declaration
  const names = namesOf(declaration)
  const is_plain = !captions && prefixes.join() === "/" && names.length > 0 && names.every((name) => /^\w+$/.test(name))
  // A bot may try fifty of these on each update, so they share what `ctx` has parsed once.
  if (is_plain) {
    const wanted = names.map((name) => `/${name}`)
    return ({ ctx }) => {
      const { command } = ctx
      return command !== undefined && wanted.includes(command) ? { command, args: ctx.args } : undefined
    }
  }
  return ({ update, ctx }) => {
    const typed = captions || update.text !== undefined ? typedCommandOf(update, prefixes, ctx.me.username) : undefined
    if (typed === undefined) return undefined
    const match = pattern?.exec(typed.word)
    if (!match && !names.includes(typed.name)) return undefined
    return { command: typed.prefix + typed.name, args: typed.args, ...(match && { match }) }
  }
}

const isGuarded = ({ guard, scopes }: CommandDeclaration): boolean =>
  guard && !scopes.some(({ type }) => type === "default")

const traitsOf = ({ call, declaration, captions }: CommandSpec): Traits => {
  const { prefixes, pattern, name } = declaration
  const names = pattern === undefined ? namesOf(declaration) : [name]
  const cases = prefixes
    .flatMap((prefix) => names.map((name) => prefix + name))
    .flatMap((command) => [[`command=${command}`, "text"], ...(captions ? [[`captioned=${command}`, "caption"]] : [])])
  return {
    name: call,
    covers: isGuarded(declaration) ? [] : cases.map(([tag]) => tag!),
    cases,
    commands: [declaration]
  }
}

const parsed = async (spec: CommandSpec, reader: ArgumentReader, found: WithCommand): Promise<Found> => {
  const reading = await reader.read(found.args)
  if (reading.phrase === undefined) return new Found({ ...found, args: reading.value }, undefined, found.args)
  const { declaration, say } = spec
  return new Found(found, async (input) => {
    const { ctx } = input
    const own = declaration.pattern === undefined ? wordingOf(declaration, languageOf(ctx)).usage : undefined
    return answerWith(input, [
      await say(ctx, reading.phrase, reading.values),
      await say(ctx, "usage", { command: found.command, usage: own ?? reader.usage })
    ])
  })
}

/** The matcher of a command: first its name, then its scope, and only then its arguments. */
export const commandMatcher = (spec: CommandSpec): AnyMatcher => {
  const { declaration, args } = spec
  const find = finderOf(spec)
  const is_guarded = isGuarded(declaration)
  const accept = (found: WithCommand) =>
    args === undefined ? new Found(found, undefined, found.args) : parsed(spec, args, found)
  return matcher<Message>(traitsOf(spec), (input) => {
    const found = find(input)
    if (found === undefined) return false
    if (!is_guarded) return accept(found)
    return withAudience(input, [declaration], (isForSender) => isForSender(declaration) && accept(found))
  })
}
