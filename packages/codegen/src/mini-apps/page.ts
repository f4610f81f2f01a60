import { CodegenError, reading as naming } from "../error.ts"
import { plain, type Section } from "../parse/sections.ts"
import { parseEvent } from "./events.ts"
import { parseField } from "./fields.ts"
import { parseMethod } from "./methods.ts"
import { CHAPTER, notThePage, readOutline } from "./outline.ts"
import { type Reading, type Readings, readRow, type Row } from "./rows.ts"
import {
  type Definition,
  type Event,
  EVENTS_ANCHOR,
  type Field,
  type Method,
  type MiniAppSpec,
  type Type
} from "./spec.ts"
import { typesWithin } from "./types.ts"

const MEMBER_COLUMNS = "Field, Type, Description"
const EVENT_COLUMNS = "eventType, Description"

/** Reads the facts off the Mini Apps page. It fails naming every member and event that it cannot understand. */
export function parsePage(html: string, readings: Readings): MiniAppSpec {
  const { version, public_keys, sections, anchors } = readOutline(html)
  const failures: Array<string> = []
  const seen = new Set<string>()

  // Going on after a failure lets one run report all that a new release needs.
  const attempt = (subject: string, step: () => void) => {
    try {
      naming(subject, () => {
        if (seen.has(subject)) throw new CodegenError("it is defined twice. Check the page.")
        seen.add(subject)
        step()
      })
    } catch (error) {
      if (!(error instanceof CodegenError)) throw error
      failures.push(error.message)
    }
  }
  const eachRow = (owner: string, section: Section, columns: string, step: (row: Row, reading?: Reading) => void) => {
    for (const cells of rowsOf(section, columns)) {
      const key = `${owner}.${plain(cells[0] ?? "").replace(/\(.*| NEW$/, "")}`
      attempt(key, () => {
        if (cells.length !== columns.split(", ").length)
          throw new CodegenError(`it has ${cells.length} cells. Check the page.`)
        const row = readRow(cells)
        step(row, current(readings[key], row))
      })
    }
  }

  const types: Record<string, Definition> = {}
  const events: Record<string, Event> = {}
  for (const section of sections) {
    const name = section.title === CHAPTER ? "WebApp" : section.title
    if (section.tables.length === 0 && name.includes(" ")) continue
    attempt(name, () => {
      const anchor = section.title.toLowerCase().replaceAll(" ", "-")
      if (!anchors.has(anchor)) throw new CodegenError(`the page has no anchor "${anchor}" to link to. Check the page.`)
      if (anchor === EVENTS_ANCHOR) {
        return eachRow(
          "events",
          section,
          EVENT_COLUMNS,
          (row, reading) => (events[row.name] = parseEvent(row, reading))
        )
      }
      if (!/^[A-Z]\w*$/.test(name))
        throw new CodegenError("it has a table but no name. Teach mini-apps/page.ts the layout.")
      const fields: Record<string, Field> = {}
      const methods: Record<string, Method> = {}
      types[name] = { anchor, fields, methods }
      const chains = chainedType(name, section)
      eachRow(name, section, MEMBER_COLUMNS, (row, reading) => {
        if ((row.type === "Function") !== (row.signature !== undefined)) {
          throw new CodegenError("only one of its name and its type says that it is a function. Check the page.")
        }
        if (row.signature === undefined) fields[row.name] = parseField(row, reading)
        else methods[row.name] = parseMethod(row, reading, chains)
      })
    })
  }

  const spec = { version, public_keys, types, events }
  for (const key of Object.keys(readings)) {
    if (!seen.has(key)) failures.push(`${key}: the page no longer has it. Remove it from mini-apps/readings.ts.`)
  }
  failures.push(...undefinedNames(spec, seen))
  if (failures.length > 0) throw new CodegenError(failures.join("\n"))
  if (Object.keys(events).length === 0) throw notThePage("it lists no events")
  return spec
}

function rowsOf({ tables }: Section, columns: string): ReadonlyArray<ReadonlyArray<string>> {
  const [table] = tables
  if (tables.length === 1 && table?.columns.join(", ") === columns) return table.rows
  throw new CodegenError(`it must have one table, with the columns "${columns}". Teach mini-apps/page.ts the layout.`)
}

function current(reading: Reading | undefined, row: Row): Reading | undefined {
  if (reading === undefined || reading.digest === row.digest) return reading
  throw new CodegenError(
    `the page has changed since its entry in mini-apps/readings.ts was written. Compare them, then set its digest to "${row.digest}".`
  )
}

function chainedType(name: string, { paragraphs }: Section): Type | undefined {
  const notes = paragraphs.map(plain).filter((paragraph) => /\b(?:return|chain(?:ed|ing|able))/i.test(paragraph))
  if (notes.length === 0) return undefined
  if (notes.every((note) => note.startsWith(`All these methods return the ${name} object`)))
    return { kind: "named", name }
  throw new CodegenError("cannot tell what its methods return. Teach mini-apps/page.ts the wording.")
}

/** A failure for each mention of a type or an event that is not among the `defined`. */
function undefinedNames({ types, events }: MiniAppSpec, defined: ReadonlySet<string>): Array<string> {
  const check = (subject: string, used: ReadonlyArray<Type | undefined>) =>
    used
      .flatMap(typesWithin)
      .flatMap((type) => (type.kind === "named" ? [type.name] : "event" in type ? [`events.${type.event}`] : []))
      .filter((name) => !defined.has(name))
      .map(
        (name) =>
          `${subject}: the page does not define "${name}". If it is a new built-in, add it to mini-apps/fields.ts.`
      )
  return [
    ...Object.entries(types).flatMap(([owner, { fields, methods }]) => [
      ...Object.entries(fields).flatMap(([name, { type }]) => check(`${owner}.${name}`, [type])),
      ...Object.entries(methods).flatMap(([name, { params, returns }]) =>
        check(`${owner}.${name}`, [{ kind: "callback", params }, returns])
      )
    ]),
    ...Object.entries(events).flatMap(([name, { payload }]) => check(`events.${name}`, [payload]))
  ]
}
