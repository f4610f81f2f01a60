import { Check } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type * as Schema from "effect/Schema"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { lazily } from "./lazily.ts"

/** A schema whose values are `A`: an Effect Schema that needs no services, or a Standard Schema (Zod, Valibot, ArkType). */
export type AnySchema<A = unknown> = Schema.ConstraintDecoder<A> | StandardSchemaV1<unknown, A>

/** What a schema decodes to. */
export type SchemaOutput<S> =
  S extends Schema.ConstraintDecoder<infer A> ? A : S extends StandardSchemaV1<unknown, infer A> ? A : never

/** A value, or the first thing that is wrong with the input. */
export type Decoded<A> =
  | { readonly ok: true; readonly value: A }
  | {
      readonly ok: false
      /** Where and what: `cities.0: Expected string`. */
      readonly issue: string
      /** Empty if the input is wrong as a whole. */
      readonly path: ReadonlyArray<PropertyKey>
      /** The schema's own words. */
      readonly message: string
    }

/** Whether a value is an Effect Schema. Unlike `Schema.isSchema`, it loads nothing. */
export const isEffectSchema = (value: unknown): value is Schema.ConstraintDecoder<unknown> =>
  Predicate.hasProperty(value, "~effect/Schema/Schema")

const isStandardSchema = (value: unknown): value is StandardSchemaV1 =>
  Predicate.hasProperty(value, "~standard") && Predicate.hasProperty(value["~standard"], "validate")

/** Whether a value is a schema of either kind. */
export const isSchema = (value: unknown): value is AnySchema => isEffectSchema(value) || isStandardSchema(value)

/** Checks an option that takes a schema. */
export const checkSchema: Check.Check<AnySchema> = /* @__PURE__ */ Check.when(
  "an Effect Schema or a Standard Schema",
  isSchema
)

type Validate = (schema: Schema.ConstraintDecoder<unknown>, input: unknown) => Promise<StandardSchemaV1.Result<unknown>>

// Never "effect/Schema" itself: a bundler that does not split would put all of it into every bot.
const validator = /* @__PURE__ */ lazily(async (): Promise<Validate> => {
  const { decodeUnknownEffect, makeFormatterStandardSchemaV1 } = await import("./effect-parser.ts")
  const outcomes = { onFailure: makeFormatterStandardSchemaV1(), onSuccess: (value: unknown) => ({ value }) }
  return (schema, input) => Effect.runPromise(Effect.match(decodeUnknownEffect(schema)(input), outcomes))
})

/** Decodes an input. It rejects only if the schema's own code throws. */
export const decodeWith = async <A>(schema: AnySchema<A>, input: unknown): Promise<Decoded<A>> => {
  const result = isStandardSchema(schema)
    ? await schema["~standard"].validate(input)
    : await (
        await validator()
      )(schema, input)
  if (!result.issues) return { ok: true, value: result.value as A }
  const { message = "Invalid value", path: segments = [] } = result.issues[0] ?? {}
  const path = Array.from(segments, (segment) => (typeof segment === "object" ? segment.key : segment))
  return { ok: false, issue: path.length === 0 ? message : `${path.map(String).join(".")}: ${message}`, path, message }
}
