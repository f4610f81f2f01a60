import type { Ctx, Localization, Middleware, RuleInput } from "@telefect/bot"
import { Check, ConfigError } from "@telefect/client"
import type { Formatted } from "@telefect/content"
import * as Predicate from "effect/Predicate"
import type { Catalog } from "./catalog.ts"
import { memoryFor } from "./choice.ts"
import { catalogsOf, sourcesGiven, sourcesInFolder } from "./load.ts"
import { canonicalTag, type Fallback, fallbacksFor, languageOf } from "./locale.ts"
import { missingKeys, PHRASES, reportMissing, unknownKey } from "./missing.ts"
import { type CheckedOptions, readOptions } from "./options.ts"
import type { MessageValues } from "./render.ts"
import type { CommandWording, LocaleOf, LocaleSource, MessageKey, Translations, TranslationsOptions } from "./types.ts"

// Telegram trims what a button sends.
const asSent = (text: string): string => text.trim().normalize()

/**
 * Loads a bot's translations. Throws a `FileError` or a `ConfigError` at once if they cannot be used.
 *
 * ```ts
 * const i18n = translations({ default_locale: "en", folder: "locales" })
 * createBot()
 *   .use(i18n)
 *   .onMessage(({ text }) => [text(({ ctx }) => ctx.reply(i18n.t(ctx, "cart.items", { count: 3 })))])
 * ```
 */
export const translations = <
  const Default extends string,
  Locales extends Readonly<Record<string, LocaleSource>> = Readonly<Record<string, string>>
>(
  options: TranslationsOptions<Locales, Default>
): Translations<Default extends keyof Locales ? MessageKey<Locales[Default]> : string> => {
  const checked = readOptions(options)
  const { folder, locales, default_locale, time_zone } = checked
  if ((folder === undefined) === (locales === undefined)) {
    throw new ConfigError({
      key: "translations().folder",
      message: "translations() needs folder or locales, and not both."
    })
  }
  const sources = folder === undefined ? sourcesGiven(locales!) : sourcesInFolder(folder)
  return translationsOf(catalogsOf(sources, canonicalTag(default_locale)!, time_zone), checked) as never
}

/** The translations of locales that are compiled already. */
export const translationsOf = (catalogs: ReadonlyMap<string, Catalog>, options: CheckedOptions): Translations => {
  const { resolve, remember, on_missing } = options
  const default_locale = canonicalTag(options.default_locale)!
  const locales = [...catalogs.keys()]
  const missing = missingKeys(catalogs)
  reportMissing(missing, on_missing)
  const fallbackFor = fallbacksFor(locales)
  const memory = memoryFor(remember, default_locale)

  const fallbackOf = (to: LocaleOf): Fallback => {
    if (to == null || typeof to === "string") return fallbackFor(to ?? undefined)
    if (Predicate.hasProperty(to, "locale")) return fallbackFor(to.locale)
    throw Check.refuse("The first argument of a translation", "ctx or a language tag", to)
  }

  const find = (tag: string, among: ReadonlyArray<string>, key: string, values?: MessageValues) => {
    for (const locale of among) {
      const message = catalogs.get(locale)!.get(key)
      // Plurals must follow the language that the message is in. Within it, numbers follow the user's region.
      if (message !== undefined) return message.format(languageOf(locale) === languageOf(tag) ? tag : locale, values)
    }
    return undefined
  }

  const has = (among: ReadonlyArray<string>, key: string) => among.some((locale) => catalogs.get(locale)!.has(key))

  /** A key that is declared ahead of its use fails then, and not in some user's turn. */
  const checkKey = (key: string): void => {
    const { messages } = fallbackFor(default_locale)
    if (!has(messages, key)) throw unknownKey(key, messages, catalogs)
  }

  const t = (to: LocaleOf, key: string, values?: MessageValues): Formatted => {
    if (typeof key !== "string") throw new TypeError('A translation takes ctx and then a key: i18n.t(ctx, "hello").')
    const { tag, messages } = fallbackOf(to)
    const text = find(tag, messages, key, values)
    if (text === undefined) throw unknownKey(key, messages, catalogs)
    return text
  }

  /** The first of the tags that there are messages for. */
  const localization = (...wanted: ReadonlyArray<string | null | undefined>): Localization => {
    const { tag, phrases } = fallbackFor(wanted.find((each) => each && fallbackFor(each).is_known) ?? undefined)
    return { locale: tag, phrase: (key, values) => find(tag, phrases, PHRASES + key, values)?.text }
  }

  /** Sets a turn's locale, and gives the user's language as it was stored. */
  const localize = async (ctx: Ctx): Promise<string | undefined> => {
    const told = ctx.sender?.user?.language_code
    // If the store or the resolver fails, the apology is still in the user's language.
    ctx.localize(localization(told))
    const { chosen, language } = await memory.recall(ctx)
    // A timer carries the language that its user had when it was set.
    const own = ctx.event === undefined ? (told ?? language) : (language ?? told)
    ctx.localize(localization(chosen, own))
    if (resolve === undefined) return language
    const resolved: unknown = await resolve(ctx)
    if (resolved != null && typeof resolved !== "string") {
      throw new TypeError(
        `translations().resolve must give a language tag or nothing, but gave ${Check.show(resolved)}.`
      )
    }
    ctx.localize(localization(resolved, chosen, own))
    return language
  }

  const middleware: Middleware = async ({ ctx }, next) => {
    const language = await localize(ctx)
    await next()
    // Only now, so that the user's other chats and urgent rules do not wait for a slow handler that holds the row.
    await memory.note(ctx, language)
  }

  const setLocale = async (ctx: Ctx, locale: string | undefined): Promise<void> => {
    // Without the middleware, the choice would be stored and never read.
    ctx.get(middleware)
    if (locale !== undefined && (typeof locale !== "string" || !fallbackFor(locale).is_known)) {
      throw new TypeError(`setLocale takes one of ${locales.join(", ")}, but it was given ${Check.show(locale)}.`)
    }
    await memory.choose(ctx, locale && fallbackFor(locale).tag)
    if (locale === undefined) await localize(ctx)
    else ctx.localize(localization(locale))
  }

  const hears = (key: string, values?: MessageValues) => {
    checkKey(key)
    const texts = new Set(locales.map((locale) => asSent(t(locale, key, values).text)))
    const test = ({ update: { text }, ctx }: RuleInput<{ readonly text?: string | undefined }>): boolean =>
      typeof text === "string" &&
      (texts.has(asSent(text)) || (values !== undefined && asSent(text) === asSent(t(ctx, key, values).text)))
    return Object.assign(test, { "~traits": { name: `hears(${JSON.stringify(key)})` } })
  }

  const command = (key: string): CommandWording => {
    const is_group = !has(fallbackFor(default_locale).own, key)
    checkKey(is_group ? `${key}.description` : key)
    const wordingIn = (language: string): Record<string, string> => {
      const { tag, own } = fallbackFor(language)
      const fields = (is_group ? ["name", "description", "usage"] : ["description"]).flatMap((field) => {
        const text = find(tag, own, is_group ? `${key}.${field}` : key)?.text.trim()
        return text === undefined ? [] : [[field, text]]
      })
      return Object.fromEntries(fields)
    }
    const { name, ...main } = wordingIn(default_locale)
    // Telegram's menus know only two-letter codes.
    const codes = [...new Set(locales.map((locale) => locale.split("-")[0]!))].filter((code) => code.length === 2)
    const languages = codes
      .map((code) => [code, code === default_locale.split("-")[0] ? name && { name } : wordingIn(code)] as const)
      .filter(([, wording]) => Object.keys(wording ?? {}).length > 0)
    return { ...main, languages: Object.fromEntries(languages) } as CommandWording
  }

  const methods: Pick<Translations, keyof Translations> = {
    default_locale,
    locales,
    missing,
    t,
    plain: (to, key, values) => t(to, key, values).text,
    lazy: (key, values) => {
      checkKey(key)
      return (input) => t(input.ctx, key, typeof values === "function" ? values(input as never) : values)
    },
    has: ((to, key) => has(fallbackOf(to).messages, key)) as Translations["has"],
    localeOf: (to) => fallbackOf(to).own[0]!,
    setLocale,
    hears,
    command
  }
  return Object.assign(middleware, methods) as never
}
