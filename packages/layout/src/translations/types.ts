import type { Ctx, Matcher, Middleware } from "@telefect/bot"
import type { Formatted } from "@telefect/content"
import type { MessageValues } from "./render.ts"

/** The messages of one locale, in ICU MessageFormat, by nested keys. */
export interface Messages {
  readonly [key: string]: string | Messages
}

/** One locale: its messages, or the content of a YAML or JSON file of them. */
export type LocaleSource = Messages | string | Uint8Array

/** The dotted keys of messages that were given as an object. For a file, any string. */
export type MessageKey<Source> = Source extends string | Uint8Array
  ? string
  : string extends keyof Source
    ? string
    : {
        [Key in keyof Source & (string | number)]: Source[Key] extends string
          ? `${Key}`
          : `${Key}.${MessageKey<Source[Key]>}`
      }[keyof Source & (string | number)]

/** A key that a locale lacks. */
export interface MissingKey {
  readonly locale: string
  readonly key: string
}

/** The options of `translations`. Give either `folder` or `locales`. */
export interface TranslationsOptions<Locales = Readonly<Record<string, LocaleSource>>, Default = string> {
  /** The locale for users whose own has no messages, and for keys that another locale lacks. */
  readonly default_locale: Default
  /** A folder of `en.yaml`, `pt-BR.json` and so on, or of a folder of files for each locale. */
  readonly folder?: string | URL | undefined
  /** The locales by language tag. It needs no file system. */
  readonly locales?: Locales | undefined
  /** Chooses a turn's locale. If it gives none that there is, the stored choice and the user's language are tried. */
  readonly resolve?: ((ctx: Ctx) => string | null | undefined | PromiseLike<string | null | undefined>) | undefined
  /** Whose choice `setLocale` stores: the user's (the default) or the chat's. With `false`, nothing is stored. */
  readonly remember?: "user" | "chat" | false | undefined
  /** What to do about the keys that a locale lacks, at load. Default: `"warn"`. */
  readonly on_missing?: "warn" | "throw" | "ignore" | ((missing: MissingKey) => void) | undefined
  /** The time zone of dates and times in messages. Default: `"UTC"`. */
  readonly time_zone?: string | undefined
}

/** While TypeScript is still working out a flow's result, it offers `never` for it, which no real input has. */
type Inferred<Input> = { [Key in keyof Input as [Input[Key]] extends [never] ? never : Key]: Input[Key] }

/** A turn, or a language tag for use outside one. */
export type LocaleOf = Pick<Ctx, "locale"> | string | undefined

/** A bot's translations, and the middleware that chooses each turn's locale: `bot.use(i18n)`. */
export interface Translations<Key extends string = string> extends Middleware {
  /** The locale that the others fall back to. */
  readonly default_locale: string
  /** The locales that there are, with the default one first. */
  readonly locales: ReadonlyArray<string>
  /** The keys that one locale has and another lacks, found at load. */
  readonly missing: ReadonlyArray<MissingKey>
  /** A message as formatted text, in the turn's locale or in a given one. Throws if no locale on the way has the key. */
  t(to: LocaleOf, key: Key, values?: MessageValues): Formatted
  /** A message without its formatting, for a button or a toast. */
  plain(to: LocaleOf, key: Key, values?: MessageValues): string
  /** A message for a flow, a form or a menu, which is worked out when it is shown. So may its values be. */
  lazy<Input = unknown>(
    key: Key,
    values?: MessageValues | ((input: Input & { readonly ctx: Ctx }) => MessageValues)
  ): (input: (Input | Inferred<Input>) & { readonly ctx: Ctx }) => Formatted
  /** Whether `t` would find the key, for one that is made at run time. */
  has(to: LocaleOf, key: string): key is Key & { readonly "~found": true }
  /** Which of `locales` answers a turn or a language tag. */
  localeOf(to: LocaleOf): string
  /** Stores a choice, which holds from this turn on. `undefined` goes back to the user's own language. */
  setLocale(ctx: Ctx, locale: string | undefined): Promise<void>
  /** The matcher for a message whose text is this one in any locale, as a reply button sends it. */
  hears(key: Key, values?: MessageValues): Matcher<{ readonly text?: string | undefined }, { readonly text: string }>
  /** A command's options in every language. `key` is its description, or has `description`, `usage` and `name` under it. */
  command(key: string): CommandWording
}

/** Options for `command`, in every language. */
export interface CommandWording {
  readonly description: string
  readonly usage?: string
  readonly languages: Readonly<Record<string, { name?: string; description?: string; usage?: string }>>
}
