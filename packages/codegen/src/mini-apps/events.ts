import { type Reading, type Row, unreadable } from "./rows.ts"
import type { Event, Type } from "./spec.ts"
import { boolean, nullable, object, oneOf, string } from "./types.ts"
import { listedValues } from "./values.ts"

/** What an event's row says its handler is given. */
export function parseEvent(row: Row, reading: Reading | undefined): Event {
  const payload = reading === undefined ? payloadOf(row) : reading.payload
  return { ...(payload && { payload }), ...(row.since && { since: row.since }) }
}

function payloadOf(row: Row): Type | undefined {
  if (/⟨eventHandler⟩ receives no parameters[.,]/.test(row.description)) return undefined
  const [, name, rest = ""] =
    row.description.match(/⟨eventHandler⟩ receives an object with the (?:single )?field ⟨(\w+)⟩(.*)/) ?? []
  const has_more = [...rest.matchAll(/\b(?:fields?|and) ⟨(\w+)⟩/g)].some(([, other]) => other !== name)
  const type = name === undefined || has_more ? undefined : fieldType(row, rest)
  if (type === undefined) throw unreadable(row, "what its handler is given")
  return object({ [`${name}`]: /\bnull\b/.test(rest) ? nullable(type) : type })
}

function fieldType(row: Row, text: string): Type | undefined {
  const values = listedValues(row)
  if (values !== undefined) return oneOf(...values)
  const name = text.match(/^ of type ⟨(\w+)⟩/)?.[1]
  if (name !== undefined) return { kind: "named", name }
  if (/^,? containing a boolean\b/.test(text)) return boolean
  return /^,? containing text\b/.test(text) ? string : undefined
}
