// Only types are imported: the Schema brings its own code, so a bot without one loads none of it.
import type { AST } from "effect/SchemaAST"
import type { Issue } from "effect/SchemaIssue"
import * as Codec from "./codec.ts"
import type { ReadShape, SchemaLike } from "./shape.ts"

const idOf = (ast: AST): string | undefined => (ast.annotations?.representation as { id?: string } | undefined)?.id

/** An AST describes the decoded side, so a transformation's value is packed as handlers see it. */
const codecOf = (subject: string, ast: AST, path: string): Codec.Codec => {
  const inner = (child: AST): Codec.Codec => codecOf(subject, child, path)
  switch (ast._tag) {
    case "String":
    case "TemplateLiteral":
      return Codec.string()
    case "Number":
      return Codec.number()
    case "Boolean":
      return Codec.boolean()
    case "BigInt":
      return Codec.bigint()
    case "Literal":
      return Codec.literal(ast.literal)
    case "Null":
      return Codec.literal(null)
    case "Undefined":
    case "Void":
      return Codec.literal(undefined)
    case "Enum":
      return Codec.choice(ast.enums.map(([, value]) => Codec.literal(value)))
    case "Union":
      return Codec.choice(ast.types.map(inner))
    case "Arrays": {
      const { elements, rest } = ast
      if (rest.length === 0 && !elements.some(({ context }) => context?.isOptional)) {
        return Codec.tuple(elements.map(inner))
      }
      // A NonEmptyArray is one element and then a rest of the same type. The Schema checks the length.
      return Codec.list(Codec.choice([...elements, ...rest].map(inner)))
    }
    case "Objects":
      if (ast.indexSignatures.length > 0 || ast.propertySignatures.some(({ name }) => typeof name === "symbol")) break
      return Codec.record(
        ast.propertySignatures.map(({ name, type }) => ({
          name: String(name),
          codec: codecOf(subject, type, `${path}.${String(name)}`),
          is_optional: type.context?.isOptional === true
        }))
      )
    case "Declaration":
      if (idOf(ast) === "effect/schema/Date") return Codec.date()
      // A Schema.Class, whose `make` builds the instance from its fields.
      if (ast.annotations?.["~constructor"] !== undefined) return inner(ast.typeParameters[0]!)
  }
  const kind = idOf(ast)?.split("/").at(-1) ?? (ast._tag === "Objects" ? "Record" : ast._tag)
  throw new TypeError(
    `${subject}: ${path} is a Schema of the kind ${kind}, which cannot be packed. Use strings, numbers, bigints, booleans, literals and dates, in structs, unions, tuples and arrays.`
  )
}

/** Where the first fault lies, and what was expected there. `make` itself says only that validation failed. */
const explain = (issue: Issue | undefined, path: string): string => {
  switch (issue?._tag) {
    case "Pointer":
      return explain(issue.issue, [path, ...issue.path.map(String)].join("."))
    case "Composite":
    case "AnyOf":
      return explain(issue.issues[0], path)
    case "MissingKey":
      return `${path} is missing`
    case "Filter": {
      const { expected, message } = issue.filter.annotations ?? {}
      if (typeof message === "string") return `${path} fails a check (${message})`
      return typeof expected === "string" ? `${path} must be ${expected}` : `${path} fails a check`
    }
    default:
      return `${path} does not fit its Schema`
  }
}

/** Reads an Effect Schema. */
export const readSchema = (subject: string, schema: SchemaLike): ReadShape => ({
  codec: codecOf(subject, schema.ast as AST, "data"),
  make: (input, user) => {
    try {
      return schema.make(input as never)
    } catch (error) {
      const issue = (error as Error | undefined)?.cause as Issue | undefined
      throw new TypeError(`${user}: ${explain(issue, "data")}.`, { cause: error })
    }
  },
  admit: (unpacked) => {
    try {
      const made = schema.makeOption(unpacked as never)
      return made._tag === "Some" ? made.value : undefined
    } catch {
      // A check that throws on an odd value would let any user fail a turn with forged data.
      return undefined
    }
  }
})
