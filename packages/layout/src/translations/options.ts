import { Check } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { canonicalTag } from "./locale.ts"
import type { TranslationsOptions } from "./types.ts"

/** The options, with their defaults. */
export interface CheckedOptions extends TranslationsOptions {
  readonly remember: NonNullable<TranslationsOptions["remember"]>
  readonly on_missing: NonNullable<TranslationsOptions["on_missing"]>
  readonly time_zone: string
}

const isTimeZone = (value: unknown): boolean => {
  try {
    return typeof value === "string" && Boolean(new Intl.DateTimeFormat("en", { timeZone: value }))
  } catch {
    return false
  }
}

const option = <Name extends keyof TranslationsOptions, const Default = undefined>(
  accepts: string,
  guard: (value: unknown) => boolean,
  fallback?: Default
) => Check.orElse(Check.when<NonNullable<TranslationsOptions[Name]>>(accepts, guard), fallback as Default)

/** Checks the options of `translations`. */
export const readOptions = (options: unknown): CheckedOptions =>
  Check.group({
    default_locale: Check.when<string>(
      'a language tag, such as "en"',
      (value) => typeof value === "string" && canonicalTag(value) !== undefined
    ),
    folder: option<"folder">("a path or a file: URL", (value) => typeof value === "string" || value instanceof URL),
    locales: option<"locales">("an object of locales, by language tag", Predicate.isObject),
    resolve: option<"resolve">("a function of ctx", Predicate.isFunction),
    remember: option<"remember", "user">(
      '"user", "chat" or false',
      (value) => value === "user" || value === "chat" || value === false,
      "user"
    ),
    on_missing: option<"on_missing", "warn">(
      '"warn", "throw", "ignore" or a function',
      (value) => value === "warn" || value === "throw" || value === "ignore" || Predicate.isFunction(value),
      "warn"
    ),
    time_zone: option<"time_zone", "UTC">('a time zone, such as "Europe/Berlin"', isTimeZone, "UTC")
  })(options, "translations()")
