import type { BotCommandScope } from "@telefect/api"

/** A command in one language. What is left out stays as in any other. */
export interface CommandTranslation {
  /** It works for every user. The menu has room only for Latin ones, and keeps the main name in place of others. */
  readonly name?: string | undefined
  readonly description?: string | undefined
  readonly usage?: string | undefined
}

/** A command as its rule declares it. */
export interface CommandDeclaration {
  /** In lower case, without its prefix. For a RegExp, how that was written. */
  readonly name: string
  /** The names after the first. */
  readonly aliases: ReadonlyArray<string>
  /** What the whole name has to match, if the command was given as a RegExp. */
  readonly pattern: RegExp | undefined
  readonly prefixes: ReadonlyArray<string>
  readonly description: string | undefined
  /** What follows the name: `<item> [count]`. */
  readonly usage: string | undefined
  /** By two-letter language code. */
  readonly languages: Readonly<Record<string, CommandTranslation>>
  readonly scopes: ReadonlyArray<BotCommandScope>
  /** Whether it matches only within its scopes. */
  readonly guard: boolean
  readonly is_ephemeral: boolean
}
