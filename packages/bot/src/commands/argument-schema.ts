import * as Predicate from "effect/Predicate"
import type { AST } from "effect/SchemaAST"
import { type AnySchema, isEffectSchema, isSchema } from "../model/schema.ts"

/** A word as a number, if it is written as people write one: `Number` would also take "", "0x1f" and "Infinity". */
export const numberOf = (word: string): number | undefined => {
  const value = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)$/.test(word) ? Number(word) : NaN
  // Beyond this, an id would silently become its neighbour.
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : undefined
}

const encodedOf = (ast: AST): AST => (ast.encoding === undefined ? ast : encodedOf(ast.encoding.at(-1)!.to))

/** The `typeof` of each kind of input that an Effect Schema takes. */
const inputsOf = (ast: AST): Array<string> => {
  const encoded = encodedOf(ast)
  if (encoded._tag === "Union") return encoded.types.flatMap(inputsOf)
  return [encoded._tag === "Literal" ? typeof encoded.literal : encoded._tag.toLowerCase()]
}

/** What to give a schema for a word. An Effect Schema tells what it takes, so `Schema.Int` works as it is. */
export const inputFor = (schema: AnySchema): ((word: string) => unknown) => {
  const inputs = isEffectSchema(schema) ? inputsOf(schema.ast) : []
  return (word) => {
    if (inputs.includes("number") && numberOf(word) !== undefined) return numberOf(word)
    if (inputs.includes("bigint") && /^-?\d+$/.test(word)) return BigInt(word)
    if (inputs.includes("boolean") && /^(?:true|false)$/i.test(word)) return word.toLowerCase() === "true"
    return word
  }
}

/** Whether a schema does without its word. `is_field` says that it is part of an object's schema, whose keys can be optional. */
export const isOptional = (schema: AnySchema, is_field: boolean): boolean => {
  if (isEffectSchema(schema)) {
    return (
      inputsOf(schema.ast).includes("undefined") || (is_field && encodedOf(schema.ast).context?.isOptional === true)
    )
  }
  // A Standard Schema can only be tried. One that throws, or has to think about it, wants its word.
  try {
    const result = schema["~standard"].validate(undefined)
    if (!Predicate.isPromiseLike(result)) return !result.issues
    result.then(undefined, () => {})
    return false
  } catch {
    return false
  }
}

/** The fields of an object's schema, under the names that Effect, Zod and Valibot give them. */
export const fieldsOf = (schema: AnySchema): Readonly<Record<string, AnySchema>> | undefined =>
  ["fields", "shape", "entries"]
    .map((key) => (schema as unknown as Record<string, unknown>)[key])
    .find(
      (fields): fields is Record<string, AnySchema> =>
        Predicate.isObject(fields) && Object.values(fields).every(isSchema)
    )
