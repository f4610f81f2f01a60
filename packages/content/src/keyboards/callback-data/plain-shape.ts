import * as Predicate from "effect/Predicate"
import { mustBe, shown } from "../wording.ts"
import * as Codec from "./codec.ts"
import type { ReadShape } from "./shape.ts"

interface Field extends Codec.Field {
  /** What it takes, in words. */
  readonly accepts: string
}

const primitive = (type: unknown): Pick<Field, "codec" | "accepts"> | undefined => {
  switch (type) {
    case "string":
      return { codec: Codec.string(), accepts: "a string" }
    case "number":
      return { codec: Codec.number(Number.isFinite), accepts: "a finite number" }
    case "integer":
      return { codec: Codec.number(Number.isSafeInteger), accepts: "a whole number" }
    case "boolean":
      return { codec: Codec.boolean(), accepts: "true or false" }
    default:
      return undefined
  }
}

const isChoice = (value: unknown): boolean =>
  value == null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)

const readField = (subject: string, name: string, type: unknown): Field => {
  if (Array.isArray(type) && type.length > 0 && type.every(isChoice)) {
    const codec = Codec.choice(type.map(Codec.literal))
    return { name, codec, is_optional: type.includes(undefined), accepts: type.map(shown).join(" or ") }
  }
  const is_optional = typeof type === "string" && type.endsWith("?")
  const known = primitive(is_optional ? type.slice(0, -1) : type)
  if (known !== undefined) return { name, is_optional, ...known }
  const accepts = Predicate.hasProperty(type, "ast")
    ? "a plain type, unless the whole shape is a Schema.Struct"
    : '"string", "number", "integer" or "boolean", with a ? if it is optional, or a list of the values allowed'
  throw mustBe(`${subject}: the type of ${name}`, accepts, type)
}

/** Reads a shape such as `{ id: "integer", size: ["s", "m"] }`. */
export const readPlainShape = (subject: string, shape: object): ReadShape => {
  const fields = Object.entries(shape).map(([name, type]) => readField(subject, name, type))
  return {
    codec: Codec.record(fields),
    make: (input, user) => {
      if (!Predicate.isObject(input)) throw mustBe(`${user}: its data`, "an object", input)
      for (const { name, codec, is_optional, accepts } of fields) {
        const value = input[name]
        if (codec.write(value) !== undefined || (is_optional && value === undefined)) continue
        throw mustBe(`${user}: ${name} in its data`, accepts, value)
      }
      return input
    },
    admit: (unpacked) => unpacked
  }
}
