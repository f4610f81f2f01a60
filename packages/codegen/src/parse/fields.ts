import { CodegenError, reading } from "../error.ts"
import type { Field, Fields, TypeRef } from "../spec.ts"
import { parseDefault } from "./defaults.ts"
import { parseLimit } from "./limits.ts"
import { plain, type Table } from "./sections.ts"
import { parseType } from "./type-expression.ts"
import { integerValues, stringValues } from "./values.ts"

/** What the rest of the page says, which a single row depends on. */
export interface Vocabulary {
  readonly types: ReadonlySet<string>
  readonly parse_modes: ReadonlyArray<string>
  readonly update_kinds: ReadonlyArray<string>
}

/** One row of a table of fields or parameters. */
export interface Row {
  readonly name: string
  readonly type: string
  readonly required: boolean
  readonly description: string
}

const FIELD_COLUMNS = "Field, Type, Description"
const PARAMETER_COLUMNS = "Parameter, Type, Required, Description"

/** Whether a table defines fields or parameters. */
export function isDefinition(table: Table): boolean {
  return [FIELD_COLUMNS, PARAMETER_COLUMNS].includes(table.columns.join(", "))
}

/** The rows of a table of fields or parameters. */
export function readRows(table: Table): Array<Row> {
  if (!isDefinition(table)) {
    throw new CodegenError(`its table has the columns "${table.columns.join(", ")}". Teach parse/fields.ts the layout.`)
  }
  const seen = new Set<string>()
  return table.rows.map((cells) => {
    const [name = "", type = "", third = "", fourth] = cells
    const malformed = (why: string) =>
      new CodegenError(`the row "${name}" ${why}. Check the page; if it is right, teach parse/fields.ts the layout.`)
    if (cells.length !== table.columns.length) throw malformed(`has ${cells.length} cells`)
    if (!/^[a-z][a-z\d_]*$/.test(name)) throw malformed("has no snake_case name")
    if (seen.has(name)) throw malformed("occurs twice")
    seen.add(name)

    if (fourth === undefined) {
      const description = third.replace(/^⟨?Optional(?:⟩?\.|\.⟩) ?/, "")
      if (/^⟨?Optional\b/.test(description)) throw malformed("is marked optional in a new way")
      return { name, type: plain(type), required: description === third, description }
    }
    if (third !== "Yes" && third !== "Optional") throw malformed(`has "${third}" under Required`)
    return { name, type: plain(type), required: third === "Yes", description: fourth }
  })
}

/** The facts in each row. */
export function parseFields(rows: ReadonlyArray<Row>, vocabulary: Vocabulary): Fields {
  return Object.fromEntries(rows.map((row) => [row.name, reading(row.name, () => parseField(row, vocabulary))]))
}

function parseField(row: Row, vocabulary: Vocabulary): Field {
  const type = narrow(parseType(row.type, vocabulary.types), row, vocabulary)
  const members = type.kind === "union" ? type.members : [type]
  const limit = parseLimit(row.description, type)
  const fallback = parseDefault(row.description, type)
  return {
    type,
    required: row.required,
    ...(members.some((member) => member.kind === "file") && { takes_file: true }),
    ...(limit !== undefined && { limit }),
    ...(fallback !== undefined && { default: fallback })
  }
}

/** Adds to the Type column what only the description says. */
function narrow(type: TypeRef, { name, description }: Row, vocabulary: Vocabulary): TypeRef {
  if (type.kind === "string") {
    // Nested objects name an upload with an attach:// string; the client writes that string for an InputFile.
    if (description.includes("attach://")) return { kind: "union", members: [{ kind: "file" }, type] }
    if (/(?:^|_)parse_mode$/.test(name)) return { ...type, values: vocabulary.parse_modes, alias: "ParseMode" }
    const values = stringValues(description)
    return values === undefined ? type : { ...type, values }
  }
  if (type.kind === "integer") {
    const values = integerValues(description)
    return values === undefined ? type : { ...type, values }
  }
  if (type.kind === "array" && type.items.kind === "string" && name === "allowed_updates") {
    return { ...type, items: { kind: "string", values: vocabulary.update_kinds, alias: "UpdateKind" } }
  }
  return type
}
