import { CodegenError } from "../error.ts"
import { type Fields, namesIn, type Spec, type TypeRef } from "../spec.ts"
import { docComment, fieldFacts, seeTag } from "./doc-comment.ts"
import { hasEntities, reachableFrom, receivedTypes } from "./formatted-fields.ts"
import { block, literal, moduleText, unionLines } from "./module.ts"

/** Names that the api package or its generated modules use for something else. */
const RESERVED = [
  "Array",
  "ReadonlyArray",
  "Readonly",
  "Record",
  "NonNullable",
  "Schema",
  "Api",
  "FileContent",
  "FileSource",
  "FormattedText",
  "Methods",
  "MethodName",
  "MethodParams",
  "MethodResult",
  "MethodResultSchemas",
  "SendMethodName",
  "DestinationParam",
  "ParseMode",
  "UpdateKind",
  "UpdatePayload"
]

/** The types that a bot can send. Their arrays are readonly, so that `as const` data is accepted. */
export function sentTypes(spec: Spec): ReadonlySet<string> {
  const params = Object.values(spec.methods).flatMap((method) => Object.values(method.params))
  const names = params.flatMap((param) => namesIn(param.type))
  return reachableFrom(spec, names)
}

/** Every type, the parameters of every method, and the `Methods` map. */
export function emitDeclarations(spec: Spec): string {
  const methods = Object.entries(spec.methods)
  const taken = [...RESERVED, ...methods.map(([, method]) => paramsName(method.wire_name))]
  const clash = taken.find((name) => Object.hasOwn(spec.types, name))
  if (clash !== undefined) {
    throw new CodegenError(`${clash}: the api package already uses this name. Rename ours, in emit/declarations.ts.`)
  }

  const sent = sentTypes(spec)
  const received = receivedTypes(spec)
  const types = Object.entries(spec.types).flatMap(([name, type]) => {
    if (type.kind === "file") return []
    if (type.kind === "object") {
      return `${docComment(seeTag(name))}\n${interfaceText(name, name, type.fields, sent.has(name), received.has(name))}`
    }
    const facts = type.discriminator === undefined ? [] : [`Narrow it by \`${type.discriminator}\`.`]
    const members = type.members.map((member) => typeText(member, sent.has(name)))
    return `${docComment(...facts, seeTag(name))}\nexport type ${name} =${unionLines(members)}`
  })
  const params = methods.map(([key, { wire_name, params }]) => {
    const doc = docComment(`The parameters of \`${key}\`.`, seeTag(wire_name))
    return `${doc}\n${interfaceText(paramsName(wire_name), wire_name, params, true, false)}`
  })
  const entries = methods.map(([key, { wire_name, result }]) => {
    const entry = `${key}: { params: ${paramsName(wire_name)}; result: ${typeText(result, false)} }`
    return `${docComment(seeTag(wire_name))}\n${entry}`
  })

  return moduleText([
    `import type { FormattedText } from "../formatted-text.ts"\nimport type { InputFile } from "../input-file.ts"`,
    `${docComment("A markup language for text.", seeTag("formatting-options"))}\n` +
      `export type ParseMode =${unionLines(spec.parse_modes.map(literal))}`,
    `${docComment("A kind of update: the field of an Update that holds its payload.", seeTag("Update"))}\n` +
      `export type UpdateKind =${unionLines(spec.update_kinds.map(literal))}`,
    ...types,
    ...params,
    `${docComment("The parameters and result of each method, by snake_case name.")}\n` +
      block("export interface Methods {", entries, "}")
  ])
}

function paramsName(wireName: string): string {
  return `${wireName.charAt(0).toUpperCase()}${wireName.slice(1)}Params`
}

function interfaceText(name: string, anchor: string, fields: Fields, sent: boolean, received: boolean): string {
  const lines = Object.entries(fields).map(([key, field]) => {
    const type = sent && !received && hasEntities(fields, key) ? "string | FormattedText" : typeText(field.type, sent)
    const doc = docComment([...fieldFacts(field), seeTag(anchor)].join(" "))
    return `${doc}\n${field.required ? `${key}: ${type}` : `${key}?: ${type} | undefined`}`
  })
  return block(`export interface ${name} {`, lines, "}")
}

function typeText(type: TypeRef, sent: boolean): string {
  switch (type.kind) {
    case "string":
      return type.alias ?? type.values?.map(literal).join(" | ") ?? "string"
    case "integer":
      return type.values?.join(" | ") ?? "number"
    case "boolean":
      return type.values?.join(" | ") ?? "boolean"
    case "float":
      return "number"
    case "file":
      return "InputFile"
    case "named":
      return type.name
    case "array":
      return `${sent ? "ReadonlyArray" : "Array"}<${typeText(type.items, sent)}>`
    case "union":
      return type.members.map((member) => typeText(member, sent)).join(" | ")
  }
}
