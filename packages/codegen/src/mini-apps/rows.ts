import { createHash } from "node:crypto"
import { CodegenError } from "../error.ts"
import { plain } from "../parse/sections.ts"
import type { Field, Type } from "./spec.ts"

/** One row of a table of members or of events. */
export interface Row {
  readonly name: string
  /** What a method has between its brackets. */
  readonly signature: string | undefined
  /** The Type column. Events have none. */
  readonly type: string
  /** What follows the marks that the other fields stand for. */
  readonly description: string
  readonly optional: boolean
  readonly readonly: boolean
  readonly since: string | undefined
  /** Changes whenever the row's words do. */
  readonly digest: string
}

/** What a row says in words that the parser does not follow. It holds only while the row has this `digest`. */
export interface Reading {
  readonly digest: string
  /** For a field: the facts that its description would have been searched for. */
  readonly field?: Partial<Field>
  /** For a method: the types of some parameters. A key that ends in `?` makes one optional. */
  readonly params?: Readonly<Record<string, Type>>
  readonly returns?: Type
  /** For an event. */
  readonly payload?: Type
}

/** Readings by `Type.member`, or by `events.name`. */
export type Readings = Readonly<Record<string, Reading>>

/** Splits a row into its name, its marks and its description. */
export function readRow(cells: ReadonlyArray<string>): Row {
  // Telegram takes the badge off after a while, which changes nothing.
  const title = plain(cells[0] ?? "").replace(/ NEW$/, "")
  const type = cells.length > 2 ? plain(cells[1] ?? "") : ""
  const prose = cells.at(-1) ?? ""
  const [, name, signature] = title.match(/^([A-Za-z]\w*)(?:\((.*)\))?$/) ?? []
  if (name === undefined) throw new CodegenError("cannot read this name. Teach mini-apps/rows.ts the layout.")

  const [marks = "", mark, since] = prose.match(/^(?:⟨(Optional|Readonly)(?:⟩\.|\.⟩) )?(?:Bot API ([\d.]+)\+ )?/) ?? []
  const description = prose.slice(marks.length)
  if (/^⟨?(?:Optional|Read-?only|Bot API)\b/i.test(description)) {
    throw new CodegenError("it is marked in a new way. Teach mini-apps/rows.ts the layout.")
  }
  const digest = createHash("sha256")
    .update([title, type, plain(prose)].join("\n"))
    .digest("hex")
    .slice(0, 8)
  return {
    name,
    signature,
    type,
    description,
    optional: mark === "Optional",
    readonly: mark === "Readonly",
    since,
    digest
  }
}

/** The error for a row that needs a reading. */
export function unreadable(row: Row, what: string): CodegenError {
  return new CodegenError(
    `cannot tell ${what}. Give it an entry in mini-apps/readings.ts, with digest "${row.digest}".`
  )
}
