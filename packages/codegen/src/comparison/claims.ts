import { CodegenError, reasonOf } from "../error.ts"
import type { Fields, Spec, TypeRef } from "../spec.ts"

/** What a parse says, by subject: `"sendMessage.text type"` is `"String"`. Two parses agree when these are equal. */
export type Claims = ReadonlyMap<string, string>

type Claim = readonly [subject: string, value: string]

/** The claims of our own parse. Literal values and limits are left out: the independent parse has none. */
export function ourClaims(spec: Spec): Claims {
  const methods = Object.values(spec.methods).flatMap(({ wire_name, params, result }): Array<Claim> => [
    [wire_name, "method"],
    [`${wire_name} result`, typeText(result)],
    ...ourFields(wire_name, params)
  ])
  const types = Object.entries(spec.types).flatMap(([name, type]): Array<Claim> => [
    [name, "type"],
    ...(type.kind === "object" ? ourFields(name, type.fields) : []),
    ...(type.kind === "union" ? memberClaims(name, type.members.map(typeText)) : [])
  ])
  return new Map([["version", `Bot API ${spec.version}`], ...methods, ...types])
}

/** The claims of an independent parse: JSON with `version`, `methods` and `types`, whose entries have `fields`. */
export function independentClaims(json: string): Claims {
  const root = record(parseJson(json), "the top level")
  const methods = Object.entries(record(root["methods"], "methods")).flatMap(([name, value]): Array<Claim> => {
    const method = record(value, name)
    const result = either(strings(method["returns"], `${name}.returns`))
    return [[name, "method"], [`${name} result`, result], ...independentFields(name, method["fields"])]
  })
  const types = Object.entries(record(root["types"], "types")).flatMap(([name, value]): Array<Claim> => {
    const type = record(value, name)
    const members = strings(type["subtypes"] ?? [], `${name}.subtypes`)
    return [[name, "type"], ...independentFields(name, type["fields"]), ...memberClaims(name, members)]
  })
  return new Map([["version", String(root["version"])], ...methods, ...types])
}

function ourFields(owner: string, fields: Fields): Array<Claim> {
  return Object.entries(fields).flatMap(([name, field]) =>
    fieldClaims(`${owner}.${name}`, typeText(field.type), field.required)
  )
}

function independentFields(owner: string, fields: unknown = []): Array<Claim> {
  if (!Array.isArray(fields)) throw malformed(`${owner}.fields`, "a list")
  return fields.flatMap((value: unknown) => {
    const { name, types, required } = record(value, `a field of ${owner}`)
    const subject = `${owner}.${String(name)}`
    if (typeof required !== "boolean") throw malformed(`${subject}.required`, "a boolean")
    return fieldClaims(subject, either(strings(types, `${subject}.types`)), required)
  })
}

function fieldClaims(subject: string, type: string, required: boolean): Array<Claim> {
  return [
    [`${subject} type`, type],
    [`${subject} presence`, required ? "required" : "optional"]
  ]
}

function memberClaims(union: string, members: ReadonlyArray<string>): Array<Claim> {
  return members.map((member) => [`${union} member ${member}`, "listed"])
}

const BUILT_IN = { string: "String", integer: "Integer", float: "Float", file: "InputFile" }

function typeText(type: TypeRef): string {
  switch (type.kind) {
    case "boolean":
      return type.values === undefined ? "Boolean" : "True"
    case "named":
      return type.name
    case "array":
      return `Array of ${type.items.kind === "union" ? `(${typeText(type.items)})` : typeText(type.items)}`
    case "union":
      return either(type.members.map(typeText))
    default:
      return BUILT_IN[type.kind]
  }
}

/** Alternatives in a fixed order, since their order means nothing. */
export function either(types: ReadonlyArray<string>): string {
  return types.toSorted().join(" or ")
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json)
  } catch (error) {
    throw malformed("the file", `JSON (${reasonOf(error)})`)
  }
}

function record(value: unknown, where: string): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw malformed(where, "an object")
  return { ...value }
}

function strings(value: unknown, where: string): Array<string> {
  if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value
  throw malformed(where, "a list of strings")
}

function malformed(where: string, expected: string): CodegenError {
  return new CodegenError(`In the independent parse, ${where} is not ${expected}. Check the second argument.`)
}
