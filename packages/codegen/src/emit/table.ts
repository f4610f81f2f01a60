import type { Fields, Spec } from "../spec.ts"
import { docComment } from "./doc-comment.ts"
import { block, literal, moduleText, unionLines } from "./module.ts"

/** The union of the types' names, in a module of its own so that the descriptors need not import the table. */
export function emitTypeNames(spec: Spec): string {
  const names = unionLines(Object.keys(spec.types).map(literal))
  return moduleText([`${docComment("The name of a Bot API type.")}\nexport type TypeName =${names}`])
}

/** The spec as data for use at run time. */
export function emitTable(spec: Spec): string {
  const methods = Object.entries(spec.methods).map(([key, { wire_name, params, result }]) => {
    const entries = [`wire_name: ${literal(wire_name)}`, fieldsText("params", params), `result: ${literal(result)}`]
    return block(`${key}: {`, entries, "}", ",")
  })
  const types = Object.entries(spec.types).map(([name, type]) => {
    const entries = [`kind: ${literal(type.kind)}`]
    if (type.kind === "object") entries.push(fieldsText("fields", type.fields))
    if (type.kind === "union") {
      if (type.discriminator !== undefined) entries.push(`discriminator: ${literal(type.discriminator)}`)
      entries.push(block("members: [", type.members.map(literal), "]", ","))
    }
    return block(`${name}: {`, entries, "}", ",")
  })
  return moduleText([
    [
      `import type { MethodDescriptor, TypeDefinition } from "../descriptors.ts"`,
      `import type { TypeName } from "./type-names.ts"`,
      `import type { Methods } from "./types.ts"`
    ].join("\n"),
    `${docComment("Every method, by snake_case name.")}\n` +
      block("export const METHODS: Readonly<Record<keyof Methods, MethodDescriptor>> = {", methods, "}", ","),
    `${docComment("Every type, by name.")}\n` +
      block("export const TYPES: Readonly<Record<TypeName, TypeDefinition>> = {", types, "}", ",")
  ])
}

function fieldsText(key: string, fields: Fields): string {
  const entries = Object.entries(fields).map(([name, field]) => `${name}: ${literal(field)}`)
  return block(`${key}: {`, entries, "}", ",")
}
