import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import { settle } from "../model/eventually.ts"
import { lazily } from "../model/lazily.ts"
import { type AnySchema, decodeWith, isEffectSchema } from "../model/schema.ts"
import type { Codec } from "../model/session.ts"
import type * as Codecs from "./effect-schema.ts"

/** The longest JSON of one session or event. */
const MAX_VALUE: number = 2 ** 20

const schemas = /* @__PURE__ */ lazily(() => import("./effect-schema.ts"))

/** Where a value holds something that JSON would change, and what that is. */
const misfit = (value: unknown, depth: number): readonly [path: string, what: string] | undefined => {
  if (typeof value === "number") return Number.isFinite(value) ? undefined : ["", `${value}`]
  if (typeof value === "string" || typeof value === "boolean" || value === null || value === undefined) return undefined
  if (typeof value !== "object") return ["", `a ${typeof value}`]
  if (depth > 100) return ["", "too deep, or holds itself"]
  const prototype = Object.getPrototypeOf(value) as object | null
  if (prototype !== Object.prototype && prototype !== Array.prototype && prototype !== null)
    return ["", `a ${prototype.constructor.name}`]
  for (const key in value) {
    const inner = misfit((value as Record<string, unknown>)[key], depth + 1)
    if (inner !== undefined) return [`.${key}${inner[0]}`.slice(0, 80), inner[1]]
  }
  return undefined
}

const bounded = (json: string): Effect.Effect<string, Error> =>
  json.length <= MAX_VALUE
    ? Effect.succeed(json)
    : Effect.fail(
        new Error(`it takes ${json.length} characters, and the limit is ${MAX_VALUE}. Keep large data elsewhere`)
      )

const plain: Codec<never> = {
  encode: (value) => {
    const found = misfit(value, 0)
    if (found === undefined) return bounded(JSON.stringify(value ?? null))
    return Effect.fail(
      new Error(`data${found[0]} is ${found[1]}, which JSON cannot hold. Store plain values, or give it a schema`)
    )
  },
  decode: (json) => Effect.succeed(json as never)
}

const ofEffect = <A>(schema: Schema.Codec<A, unknown>): Codec<A> => {
  let json: Schema.Codec<A, unknown> | undefined
  const using = <B>(use: (module: typeof Codecs, codec: Schema.Codec<A, unknown>) => Effect.Effect<B, unknown>) =>
    Effect.flatMapEager(settle(schemas()) as Effect.Effect<typeof Codecs, unknown>, (module) =>
      use(module, (json ??= module.toCodecJson(schema)))
    )
  return {
    encode: (value) =>
      Effect.flatMap(
        using((module, codec) => module.encodeUnknownEffect(codec)(value)),
        (encoded) => bounded(JSON.stringify(encoded))
      ),
    decode: (stored) => using((module, codec) => module.decodeUnknownEffect(codec)(stored))
  }
}

/** A Standard Schema only reads. So what JSON makes of a value is saved, provided that the schema can read that back. */
const ofStandard = <A>(schema: AnySchema<A>): Codec<A> => {
  const decode = (json: unknown): Effect.Effect<A, unknown> =>
    Effect.flatMap(Effect.tryPromise({ try: () => decodeWith(schema, json), catch: (error) => error }), (result) =>
      result.ok ? Effect.succeed(result.value) : Effect.fail(new Error(result.issue))
    )
  return {
    decode,
    encode: (value) =>
      Effect.flatMap(Effect.try({ try: () => JSON.stringify(value ?? null), catch: (error) => error }), (json) =>
        Effect.andThen(decode(JSON.parse(json)), bounded(json))
      )
  }
}

/** The codec for a schema, or for plain JSON values if there is none. */
export const codecFor = <A>(schema: AnySchema<A> | undefined): Codec<A> => {
  if (schema === undefined) return plain as Codec<A>
  return isEffectSchema(schema) ? ofEffect(schema as unknown as Schema.Codec<A, unknown>) : ofStandard(schema)
}

/** Turns values into plain JSON and back, exactly as a session does, for a plugin that keeps a user's values in its own. */
export const jsonCodec = <A>(
  schema?: AnySchema<A>
): { encode(value: A): Promise<unknown>; decode(json: unknown): Promise<A> } => {
  const codec = codecFor(schema)
  return {
    encode: async (value) => JSON.parse(await Effect.runPromise(codec.encode(value))),
    decode: (json) => Effect.runPromise(codec.decode(json))
  }
}
