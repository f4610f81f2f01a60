import { CodegenError } from "../error.ts"
import { fieldsOf, isTag, type Spec, type TypeRef, type TypeSpec } from "../spec.ts"
import { parseFields, readRows, type Vocabulary } from "./fields.ts"
import { plain, type Section } from "./sections.ts"
import { parseType } from "./type-expression.ts"

/** Reads a type's section: a table makes an object, and a list makes a union. */
export function parseDefinition(section: Section, vocabulary: Vocabulary): TypeSpec {
  if (section.title === "InputFile") return { kind: "file" }
  const [table] = section.tables
  const [list] = section.lists
  const [introduction = ""] = section.paragraphs
  if (section.tables.length + section.lists.length > 1) {
    throw new CodegenError("it has more than one table or list. Teach parse/types.ts which one counts.")
  }
  if (table !== undefined) return { kind: "object", fields: parseFields(readRows(table), vocabulary) }
  if (list !== undefined) {
    // Members that are not objects have no section to link to, so the introduction names them.
    const unlisted = plain(introduction).match(/(?<=\ban? )(?:Array of \w+|String|Integer|Float|Boolean)\b/g) ?? []
    const members = [...unlisted, ...list.map(plain)].map((member) => parseType(member, vocabulary.types))
    return { kind: "union", members }
  }
  if (/\bno information\b/.test(introduction)) return { kind: "object", fields: {} }
  throw new CodegenError(
    "it has no fields and no members, and does not say that it holds no information. Teach parse/types.ts the layout."
  )
}

/**
 * The field that has a fixed value in each object of a union, if there is one. Members may share a value.
 * It fails when only some members have a string there, since the others' wording must have been missed.
 */
export function findDiscriminator(members: ReadonlyArray<TypeRef>, types: Spec["types"]): string | undefined {
  const objects = members.flatMap((member) => (member.kind === "named" ? [member.name] : []))
  const tags = objects.flatMap((name) =>
    Object.entries(fieldsOf(types, name)).flatMap(([key, field]) =>
      isTag(field) && field.type.kind === "string" ? [key] : []
    )
  )
  const untagged = (key: string) => objects.filter((name) => !isTag(fieldsOf(types, name)[key]))
  const discriminator = tags.find((key) => untagged(key).length === 0)
  const [candidate] = tags
  if (discriminator === undefined && candidate !== undefined) {
    throw new CodegenError(
      `"${candidate}" has no fixed value in ${untagged(candidate).join(", ")}, unlike in the other members. ` +
        "Teach parse/values.ts the wording."
    )
  }
  return discriminator
}
