// Templates for what a program reads: data, URLs and ids. They have slots, and no locale.
import type { MessageValues } from "../translations/render.ts"
import type { LocaleOf } from "../translations/types.ts"
import type { Entry } from "./entry.ts"

/** For whom something is built, and what goes into its slots. */
export interface Filling {
  readonly to: LocaleOf
  readonly values: MessageValues
  /** Everything is built once at load, to find its mistakes then. Slots get stand-ins. */
  readonly is_trial?: boolean
}

/** The values for some slots. The stand-in `1` will do as a text, a number and a date. */
export const valuesFor = (
  { values, is_trial }: Filling,
  slots: Iterable<string>,
  stand_in: string | number = 1
): MessageValues =>
  is_trial ? { ...Object.fromEntries(Array.from(slots, (slot) => [slot, stand_in])), ...values } : values

export interface Template {
  readonly entry: Entry
  readonly slots: ReadonlyArray<string>
  fill(filling: Filling): string
}

const SLOT = /\{\s*([\p{L}\p{N}_]+)\s*\}/u

const valueOf = (entry: Entry, slot: string, values: MessageValues): string => {
  const value = Object.hasOwn(values, slot) ? values[slot] : undefined
  if (value instanceof URL || ["string", "number", "boolean", "bigint"].includes(typeof value))
    return `${value as string}`
  return entry.fail(
    value == null ? `was given no value for {${slot}}.` : `needs a string, a number or a boolean for {${slot}}.`
  )
}

/** The parts alternate: text, slot, text. */
const templateOf = (
  entry: Entry,
  parts: ReadonlyArray<string>,
  escape = (value: string): string => value
): Template => ({
  entry,
  slots: parts.filter((_, index) => index % 2 === 1),
  fill: (filling) =>
    parts
      .map((part, index) => (index % 2 === 0 ? part : escape(valueOf(entry, part, valuesFor(filling, [part])))))
      .join("")
})

const partsOf = (entry: Entry): Array<string> => {
  const parts = entry.text().split(SLOT)
  if (parts.some((part) => /[{}]/.test(part))) entry.fail("has a brace that is not part of a slot such as {id}.")
  return parts
}

/** A template that is one slot. */
export const slotTemplate = (slot: string, entry: Entry): Template => templateOf(entry, ["", slot, ""])

export const readTemplate = (entry: Entry): Template => templateOf(entry, partsOf(entry))

/** Values are percent-encoded, so none can add a parameter or leave its segment. A lone slot is a whole URL. */
export const readUrl = (entry: Entry): Template => {
  const parts = partsOf(entry)
  if (parts.length === 3 && parts[0] === "" && parts[2] === "") {
    const whole = templateOf(entry, parts)
    return {
      ...whole,
      fill: (filling) => whole.fill({ ...filling, values: valuesFor(filling, whole.slots, "https://example.com") })
    }
  }
  const sample = parts.map((part, index) => (index % 2 === 0 ? part : "1")).join("")
  if (!/^(?:https?|tg):\/\/\S+$/i.test(sample) || !URL.canParse(sample)) {
    entry.fail(
      "must be an address that starts with https://, http:// or tg:// and has no spaces, or one slot such as {link}."
    )
  }
  const template = templateOf(entry, parts, (value) => encodeURIComponent(value.toWellFormed()))
  return {
    ...template,
    fill: (filling) => {
      const url = template.fill(filling)
      // No encoding keeps a browser from resolving these.
      if (template.slots.length > 0 && /\/\.\.?(?:\/|$)/.test(url.split(/[?#]/)[0]!))
        entry.fail('cannot have "." or ".." as a part of its path.')
      return url
    }
  }
}
