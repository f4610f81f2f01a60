import { dependenciesOf, fieldsOf, isTag, type Spec, type TypeRef, type TypeSpec } from "../spec.ts"
import { sentTypes } from "./declarations.ts"
import { docComment, seeTag } from "./doc-comment.ts"
import { hasEntities, receivedTypes } from "./formatted-fields.ts"
import { block, literal, moduleText } from "./module.ts"

interface Scope {
  readonly spec: Spec
  /** The Schemas that stand above this one in the module. Any other must be suspended. */
  readonly declared: ReadonlySet<string>
  readonly sent: boolean
  readonly received: boolean
}

const STRING_OR_FORMATTED = `const StringOrFormatted = Schema.Union([
  Schema.String,
  openStruct("FormattedText", {
    text: Schema.String,
    entities: Schema.optional(Schema.Array(Schema.suspend(() => MessageEntity)))
  })
])`

/** One Schema for each type and each method's result. Their annotations make the compiler check them. */
export function emitSchemas(spec: Spec): string {
  const sent = sentTypes(spec)
  const received = receivedTypes(spec)
  const declared = new Set<string>()
  const schemas = dependenciesFirst(spec).flatMap(([name, type]) => {
    if (type.kind === "file") return []
    const schema = definitionText(name, type, { spec, declared, sent: sent.has(name), received: received.has(name) })
    declared.add(name)
    return `${docComment(seeTag(name))}\nexport const ${name}: Schema.Codec<Api.${name}> = ${schema}`
  })
  const results = Object.entries(spec.methods).map(
    ([key, { result }]) => `${key}: ${schemaText(result, { spec, declared, sent: false, received: true })}`
  )
  const resultsType = `{ readonly [M in keyof Api.Methods]: Schema.Codec<Api.Methods[M]["result"]> }`
  return moduleText([
    [
      `import * as Schema from "effect/Schema"`,
      `import { InputFile } from "../input-file-schema.ts"`,
      `import { openStruct } from "../open-struct.ts"`,
      `import type * as Api from "./types.ts"`
    ].join("\n"),
    "export { InputFile }",
    ...("MessageEntity" in spec.types ? [STRING_OR_FORMATTED] : []),
    ...schemas,
    `${docComment("The Schema of each method's result, by snake_case name.")}\n` +
      block(`export const MethodResultSchemas: ${resultsType} = {`, results, "}", ",")
  ])
}

/**
 * Unions are entered first, so that a cycle is broken at a field rather than at a member: Schema picks a member by
 * its tag, and reports only that member's errors, when it can see the member itself.
 */
function dependenciesFirst(spec: Spec): Array<[string, TypeSpec]> {
  const ordered: Array<[string, TypeSpec]> = []
  const seen = new Set<string>()
  const visit = (name: string): void => {
    const type = spec.types[name]
    if (type === undefined || seen.has(name)) return
    seen.add(name)
    dependenciesOf(type).forEach(visit)
    ordered.push([name, type])
  }
  const names = Object.keys(spec.types)
  names.filter((name) => spec.types[name]?.kind === "union").forEach(visit)
  names.forEach(visit)
  return ordered
}

function definitionText(name: string, type: Exclude<TypeSpec, { kind: "file" }>, scope: Scope): string {
  if (type.kind === "union") {
    const members = mostSpecificFirst(type.members, scope.spec).map((member) => schemaText(member, scope))
    return block("Schema.Union([", members, "])", ",")
  }
  const fields = Object.entries(type.fields).map(([key, field]) => {
    const is_formatted = scope.sent && !scope.received && hasEntities(type.fields, key)
    const schema = is_formatted ? "StringOrFormatted" : schemaText(field.type, scope)
    return `${key}: ${field.required ? schema : `Schema.optional(${schema})`}`
  })
  return block(`openStruct(${literal(name)}, {`, fields, "})", ",")
}

/** The first member that fits wins, and unknown fields fit anything: a venue would pass for a location. */
function mostSpecificFirst(members: ReadonlyArray<TypeRef>, spec: Spec): Array<TypeRef> {
  const demands = (member: TypeRef): number => {
    const fields = member.kind === "named" ? Object.values(fieldsOf(spec.types, member.name)) : []
    return fields.filter((field) => field.required).length + fields.filter(isTag).length
  }
  return members.toSorted((a, b) => demands(b) - demands(a))
}

function schemaText(type: TypeRef, scope: Scope): string {
  if ("values" in type && type.values !== undefined) {
    const [only, ...others] = type.values
    return others.length === 0 ? `Schema.Literal(${literal(only)})` : `Schema.Literals(${literal(type.values)})`
  }
  switch (type.kind) {
    case "string":
      return "Schema.String"
    case "integer":
      return "Schema.Int"
    case "float":
      return "Schema.Finite"
    case "boolean":
      return "Schema.Boolean"
    case "file":
      return "InputFile"
    case "named":
      return scope.declared.has(type.name) ? type.name : `Schema.suspend(() => ${type.name})`
    case "array": {
      const array = `Schema.Array(${schemaText(type.items, scope)})`
      return scope.sent ? array : `Schema.mutable(${array})`
    }
    case "union": {
      const members = mostSpecificFirst(type.members, scope.spec).map((member) => schemaText(member, scope))
      return `Schema.Union([${members.join(", ")}])`
    }
  }
}
