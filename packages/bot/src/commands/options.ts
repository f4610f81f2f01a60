import { Check, ConfigError } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { oneOrMore, written } from "../match/matcher.ts"
import type { CommandDeclaration, CommandTranslation } from "../model/command.ts"
import {
  type ArgumentReader,
  checkArguments,
  type CommandArguments,
  USAGE_PHRASES,
  type UsagePhrases
} from "./arguments.ts"
import { isInMenu } from "./menu.ts"
import { folded } from "./parse.ts"
import { checkPhrases, type Say } from "./phrases.ts"
import { checkScope, type CommandScope } from "./scope.ts"
import { fitsMenu } from "./wording.ts"

/** How a command is shown and matched. */
export interface CommandOptions<
  Args extends CommandArguments | undefined = undefined,
  Captions extends boolean = false
> {
  /** Puts it in the menu and in `help()`. Up to 256 characters. */
  readonly description?: string | undefined
  /** Its name, description and usage in other languages, by two-letter code. */
  readonly languages?: Readonly<Record<string, CommandTranslation>> | undefined
  /** Who is shown it, and who may use it. Default: everyone. */
  readonly scope?: CommandScope | ReadonlyArray<CommandScope> | undefined
  /** With `false`, `scope` only decides who is shown it, and anyone may use it. Default: `true`. */
  readonly guard?: boolean | undefined
  /** What comes before its name. Only `"/"` can be in the menu. Default: `"/"`. */
  readonly prefix?: string | ReadonlyArray<string> | undefined
  /** Whether it also matches at the start of a caption. Default: `false`. */
  readonly captions?: Captions | undefined
  /** Parses the text after the name into the handler's `args`. If that fails, the user gets a usage reply instead. */
  readonly args?: Args
  /** What help and the usage reply show after the name; for a RegExp, in its place. Default: made from `args`. */
  readonly usage?: string | undefined
  /** Replaces phrases of the usage reply. */
  readonly phrases?: UsagePhrases | undefined
  /** Picked from a group's menu, it is seen only by its sender and the bot. Default: `false`. */
  readonly is_ephemeral?: boolean | undefined
}

/** A call of `command`, once checked. */
export interface CommandSpec {
  /** The rule's name: `command("/price")`. */
  readonly call: string
  readonly declaration: CommandDeclaration
  readonly captions: boolean
  readonly args: ArgumentReader | undefined
  readonly say: Say<UsagePhrases>
}

const MAX_DESCRIPTION = 256
const NAME = "The name in command()"

const anyName: Check.Check<string> = (value, key) => {
  if (typeof value === "string" && /^\/?[\p{L}\p{M}\p{N}_]{1,64}$/u.test(value)) return folded(value.replace("/", ""))
  throw Check.refuse(key, 'up to 64 letters, digits or "_"', value)
}

const slashName: Check.Check<string> = (value, key) => {
  if (typeof value === "string" && /^\/?\w{1,64}$/.test(value)) return anyName(value, key)
  const accepts =
    'up to 64 Latin letters, digits or "_" after the slash, as in "/start" (other scripts go under languages, and other prefixes under prefix)'
  throw Check.refuse(key, accepts, value)
}

const description: Check.Check<string> = (value, key) => {
  // Telegram trims it, and counts code points.
  const text = Check.string(value, key).trim()
  const { length } = [...text]
  if (length >= 1 && length <= MAX_DESCRIPTION) return text
  throw new ConfigError({ key, message: `${key} has ${length} characters; Telegram allows 1 to ${MAX_DESCRIPTION}.` })
}

const languages: Check.Check<CommandDeclaration["languages"]> = (value = {}, key) => {
  if (!Predicate.isObject(value)) throw Check.refuse(key, 'an object, as in { de: { description: "Hilfe" } }', value)
  const translation = Check.group<CommandTranslation>({
    name: Check.optional(anyName),
    description: Check.optional(description),
    usage: Check.optional(Check.string)
  })
  return Object.fromEntries(
    Object.entries(value).map(([code, given]) => {
      if (!/^[a-z]{2}$/.test(code))
        throw Check.refuse(`A language in ${key}`, 'two lower-case letters, as in "pt"', code)
      return [code, translation(given, `${key}.${code}`)]
    })
  )
}

const prefix: Check.Check<string> = (value, key) => {
  if (typeof value === "string" && /^\S{1,16}$/.test(value)) return value
  throw Check.refuse(key, 'up to 16 characters with no space, such as "!"', value)
}

const wholeName = (given: RegExp): RegExp => {
  if (/^\^?\\\//.test(given.source)) {
    throw Check.refuse(NAME, "a RegExp of the name alone, without its slash", "one with a slash")
  }
  return new RegExp(`^(?:${given.source})$`, `${given.flags.replace(/[giy]/g, "")}i`)
}

/** Refuses options that are each fine, but make no sense together. */
const checkTogether = (command: CommandDeclaration, call: string): void => {
  const refuse = (text: string) => new ConfigError({ key: call, message: `${call} ${text}` })
  const translations = Object.values(command.languages)
  if (command.description === undefined && translations.some(({ description }) => description !== undefined)) {
    throw refuse("has a description under languages, but none for other users. Add a description.")
  }
  if (command.pattern !== undefined && translations.some(({ name }) => name !== undefined)) {
    throw refuse("has a name under languages, but it is a RegExp. Put that name in the RegExp.")
  }
  if (!isInMenu(command)) return
  const long = [command, ...translations].find(({ name = "" }) => /^\w+$/.test(name) && !fitsMenu(name))?.name
  if (long !== undefined) {
    throw refuse(`cannot be in the menu: "${long}" has ${long.length} characters; Telegram allows 32. Shorten it.`)
  }
}

/** Checks the arguments of `command`. Throws a `ConfigError` that names the command. */
export const readCommand = (given: unknown, options: unknown): CommandSpec => {
  const own = Predicate.hasProperty(options, "prefix") ? options.prefix : undefined
  const prefixes = Check.orElse(oneOrMore(prefix), ["/"])(own, `The prefix of command(${written(given)})`)
  const is_pattern = given instanceof RegExp
  const names = is_pattern ? [String(given)] : oneOrMore(prefixes.includes("/") ? slashName : anyName)(given, NAME)
  const shown = names.map((name) => prefixes[0] + name)
  const call = `command(${written(is_pattern ? given : Array.isArray(given) ? shown : shown[0])})`
  const read = Check.group({
    description: Check.optional(description),
    languages,
    scope: Check.orElse(oneOrMore(checkScope), [{ type: "default" }]),
    guard: Check.orElse(Check.boolean, true),
    prefix: () => prefixes,
    captions: Check.orElse(Check.boolean, false),
    args: Check.optional(checkArguments),
    usage: Check.optional(Check.string),
    phrases: checkPhrases<UsagePhrases>("usage", USAGE_PHRASES),
    is_ephemeral: Check.orElse(Check.boolean, false)
  })(options, call)
  const declaration: CommandDeclaration = {
    name: names[0]!,
    aliases: names.slice(1),
    pattern: is_pattern ? wholeName(given) : undefined,
    prefixes,
    description: read.description,
    usage: read.usage ?? (is_pattern ? undefined : read.args?.usage),
    languages: read.languages,
    scopes: read.scope,
    guard: read.guard,
    is_ephemeral: read.is_ephemeral
  }
  checkTogether(declaration, call)
  return { call, declaration, captions: read.captions, args: read.args, say: read.phrases }
}
