// Telegram tells nothing of a press but its text, so a reply button is found by what it says in any locale.
import { type MessageFormatElement, TYPE } from "@formatjs/icu-messageformat-parser"
import type { DeclaredButton } from "./buttons.ts"

type Elements = ReadonlyArray<MessageFormatElement>

/** The labels of one version of a layout, each with the name of its button. */
export interface Labels {
  readonly exact: ReadonlyMap<string, string>
  readonly patterns: ReadonlyArray<readonly [Elements, string]>
}

const from = (start: number, end: number): Array<number> =>
  Array.from({ length: end - start + 1 }, (_, step) => start + step)

/** Where in a text the elements can end, given where they can start. Nothing is tried twice, whatever a user types. */
const endsOf = (elements: Elements, text: string, starts: ReadonlyArray<number>): ReadonlyArray<number> =>
  elements.reduce((at, element) => {
    if (at.length === 0) return at
    switch (element.type) {
      case TYPE.literal: {
        const words = element.value.replace(/\s/g, "")
        return at.filter((start) => text.startsWith(words, start)).map((start) => start + words.length)
      }
      case TYPE.tag:
        return endsOf(element.children, text, at)
      case TYPE.plural:
      case TYPE.select:
        return [...new Set(Object.values(element.options).flatMap(({ value }) => endsOf(value, text, at)))].sort(
          (a, b) => a - b
        )
      case TYPE.number:
      case TYPE.pound: {
        const digit = text.slice(at[0]).search(/\p{N}/u)
        return digit === -1 ? [] : from(at[0]! + digit + 1, text.length)
      }
      default:
        return from(at[0]!, text.length)
    }
  }, starts)

/** Spaces do not count, since Telegram trims what is left beside an empty value. */
const fits = (elements: Elements, text: string): boolean => {
  const packed = text.replace(/\s/g, "")
  return endsOf(elements, packed, [0]).includes(packed.length)
}

/** Whether a label has no words of its own in some locale, so that any message would pass for it. */
export const isWild = ({ label }: DeclaredButton): boolean =>
  [...label.versions.values()].some((elements) => fits(elements, "\uE000111\uE000"))

/** Throws if two buttons that send the same kind of message share a label. */
export const readLabels = (buttons: ReadonlyArray<readonly [string, DeclaredButton]>): Labels => {
  const exact = new Map<string, string>()
  const patterns: Array<readonly [Elements, string]> = []
  for (const [name, button] of buttons) {
    const { label, aliases, entry } = button
    const is_fixed = label.slots.length === 0
    for (const to of is_fixed || isWild(button) ? [] : label.versions.keys()) {
      const sample = label.say({ to, values: {}, is_trial: true }).text
      const above = patterns.find(([elements]) => fits(elements, sample))?.[1]
      if (above !== undefined)
        entry.fail(`would be taken for buttons.${above}, whose text fits it too. Reword it, or move it above that.`)
    }
    if (!is_fixed && !isWild(button)) for (const elements of label.versions.values()) patterns.push([elements, name])
    const texts = is_fixed ? Array.from(label.versions.keys(), (to) => label.say({ to, values: {} }).text) : []
    for (const text of [...texts, ...aliases].map((text) => text.trim())) {
      const owner = exact.get(text) ?? name
      if (owner !== name) {
        entry.fail(
          `says ${JSON.stringify(text)}, and so does buttons.${owner}, so their presses could not be told apart. Use one button, or reword one.`
        )
      }
      exact.set(text, name)
    }
  }
  return { exact, patterns }
}

/** The button that a text is the label of. The newest version comes first, and in it an exact label. */
export const ownerOf = (versions: ReadonlyArray<Labels>, sent: string): string | undefined => {
  const text = sent.trim()
  for (const { exact, patterns } of versions) {
    const owner = exact.get(text) ?? patterns.find(([elements]) => fits(elements, text))?.[1]
    if (owner !== undefined) return owner
  }
  return undefined
}
