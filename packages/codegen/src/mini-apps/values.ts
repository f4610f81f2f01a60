import { stringValues } from "../parse/values.ts"
import { type Row, unreadable } from "./rows.ts"

// `- ⟨soft⟩, meaning`, `- paid – meaning` and `UNSUPPORTED – meaning`.
const ITEM = /(?<=[:,.] )(?:- ⟨(\w+)⟩,|- (\w+) –|([A-Z][A-Z_]+) –) /g
const BULLET = /(?<=[:,.] )(?:- |[A-Z][A-Z_]+\b)/g
const EITHER = /\b[Ee]ither ⟨(\w+)⟩[^.⟨]* or ⟨(\w+)⟩[^.⟨]*\./
const OPENS_LIST = /\b(?:one of (?:these|the) [\w ]+|(?:possible|supported) values[^.:]*):/i
const MENTIONS_CHOICE =
  /\b(?:one (?:or more )?of (?:these|the following)|(?:possible|supported) values|keywords?)\b|\beither [⟨“]/i

/** Every string that a row's description allows, if it lists them. It fails on a list that it can only half read. */
export function listedValues(row: Row): Array<string> | undefined {
  const { description } = row
  const opening = description.match(OPENS_LIST)
  if (opening?.index !== undefined) {
    const list = description.slice(opening.index)
    const items = [...list.matchAll(ITEM)].map((match) => match.slice(1).join(""))
    if (items.length === 0 || items.length !== list.match(BULLET)?.length)
      throw unreadable(row, "which values it lists")
    return items
  }
  const values = description.match(EITHER)?.slice(1) ?? stringValues(description)
  if (values === undefined && MENTIONS_CHOICE.test(description)) throw unreadable(row, "which values it lists")
  return values
}
