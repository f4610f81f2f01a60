// What users read: one message for everyone, one for each locale, or the key of a translation.
import type { MessageFormatElement } from "@formatjs/icu-messageformat-parser"
import type { Formatted } from "@telefect/content"
import { canonicalTag, languageOf, relativesOf } from "../translations/locale.ts"
import { compileMessage } from "../translations/message.ts"
import type { LocaleOf } from "../translations/types.ts"
import type { Entry } from "./entry.ts"
import { type Locales, tagOf } from "./locales.ts"
import { hintFor } from "./near-miss.ts"
import { type Filling, valuesFor } from "./template.ts"

export interface Wording {
  readonly entry: Entry
  readonly slots: ReadonlyArray<string>
  /** Its syntax in each locale that it has. */
  readonly versions: ReadonlyMap<string, ReadonlyArray<MessageFormatElement>>
  say(filling: Filling): Formatted
}

const isKey = (entry: Entry): boolean => entry.kind === "map" && entry.entries().has("t")

/** The entry for each locale of a text that is written in place. */
const byLocale = (entry: Entry, locales: Locales, needs_default: boolean = true): Map<string, Entry> => {
  const entries = entry.kind === "map" ? [...entry.entries()] : []
  // An unquoted `{name}` is a map whose one value is empty, and `text()` says how to mend that.
  if (entries.every(([, version]) => version.kind === "empty")) entry.text()
  if (entries.length === 0) return new Map([[locales.default_locale, entry]])
  const versions = new Map(entries.map(([name, version]) => [tagOf(name, version), version]))
  for (const [tag, version] of versions) {
    if (!locales.is_declared || locales.i18n.locales.some((known) => languageOf(known) === languageOf(tag))) continue
    version.fail(
      `is in a language that this layout has no locale for. ${hintFor(tag, locales.i18n.locales, "locales")}`
    )
  }
  if (needs_default && !versions.has(locales.default_locale)) {
    entry.fail(`has no text for "${locales.default_locale}", the default_locale. Add one, or change that.`)
  }
  return versions
}

const closest = (to: LocaleOf, tags: ReadonlyArray<string>): string | undefined => {
  const wanted = canonicalTag(typeof to === "string" ? to : (to?.locale ?? ""))
  return wanted === undefined || tags.length === 1 ? undefined : relativesOf(wanted, tags)[0]
}

/** `Order #{id}` would be cut short without a word. A comment that is meant has a space after its sign. */
const prose = (entry: Entry): string => {
  const { node } = entry
  if (node.kind !== "scalar" || !/^#(?:[^\s#]| \{)/.test(node.comment ?? "")) return entry.text()
  return entry.fail('has a "#" in it, where YAML starts a comment. Put the whole text in "quotes".')
}

const translated = (entry: Entry, locales: Locales): Wording => {
  const reference = entry.fields(["t"]).t!
  const key = reference.text()
  const messages = locales.messagesOf(key)
  if (!messages.has(locales.default_locale)) {
    reference.fail(
      `names a key that the locale "${locales.default_locale}" lacks. ${hintFor(key, locales.keys(), "keys")}`
    )
  }
  const slots = [...new Set([...messages.values()].flatMap(({ slots }) => [...slots]))]
  return {
    entry,
    slots,
    versions: new Map(Array.from(messages, ([tag, { elements }]) => [tag, elements])),
    say: (filling) => locales.i18n.t(filling.to, key, valuesFor(filling, slots))
  }
}

export const readWording = (entry: Entry, locales: Locales): Wording => {
  if (isKey(entry)) return translated(entry, locales)
  const written = [...byLocale(entry, locales)]
  const messages = new Map(written.map(([tag, one]) => [tag, compileMessage(prose(one), one.place, locales.time_zone)]))
  const slots = [...new Set([...messages.values()].flatMap(({ slots }) => [...slots]))]
  return {
    entry,
    slots,
    versions: new Map(Array.from(messages, ([tag, { elements }]) => [tag, elements])),
    say: (filling) => {
      const tag = closest(filling.to, [...messages.keys()]) ?? locales.default_locale
      return messages.get(tag)!(tag, valuesFor(filling, slots))
    }
  }
}

/** A text with no slots, in each locale. Written in place it is no message, since a usage is full of `<brackets>`. */
export const readFixed = (entry: Entry, locales: Locales, needs_default: boolean = true): Map<string, string> => {
  if (!isKey(entry))
    return new Map(Array.from(byLocale(entry, locales, needs_default), ([tag, one]) => [tag, prose(one)]))
  const { slots, versions, say } = translated(entry, locales)
  if (slots.length > 0) entry.fail(`names a message with the slot {${slots[0]}}, which nothing could fill here.`)
  return new Map(Array.from(versions.keys(), (tag) => [tag, say({ to: tag, values: {} }).text]))
}

/** Builds something in every locale that its texts have, so that a mistake in any is found at load. */
export const tryOut = (entry: Entry, wordings: ReadonlyArray<Wording>, build: (filling: Filling) => unknown): void => {
  for (const to of new Set([undefined, ...wordings.flatMap(({ versions }) => [...versions.keys()])])) {
    entry.blame(() => build({ to, values: {}, is_trial: true }))
  }
}
