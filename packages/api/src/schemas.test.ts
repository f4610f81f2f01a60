import * as Schema from "effect/Schema"
import { describe, expect, it } from "vitest"
import * as Schemas from "./generated/schemas.ts"
import { METHODS, type TypeDescriptor, type TypeName, TYPES } from "./table.ts"

const decode = (schema: Schema.Codec<unknown>, value: unknown) => Schema.decodeUnknownSync(schema)(value)
const chat = { id: -1_001_234_567_890, type: "supergroup" }
const message = { message_id: 1, date: 1_700_000_000, chat }

it("keeps unknown fields at every depth, decoding and encoding", () => {
  const update = {
    update_id: 1,
    telepathy: { a: 1 },
    message: { ...message, mood: null, chat: { ...chat, aura: [1] } }
  }
  const decoded = Schema.decodeUnknownSync(Schemas.Update)(update)
  expect(decoded).toEqual(update)
  expect(Schema.encodeSync(Schemas.Update)(decoded)).toEqual(update)
})

it("names the path of what is wrong", () => {
  const reply = { ...message, reply_to_message: { ...message, chat: { type: "private" } } }
  expect(() => decode(Schemas.Message, reply)).toThrow(`["reply_to_message"]["chat"]["id"]`)
  expect(() => decode(Schemas.Message, { ...message, message_id: 1.5 })).toThrow(`["message_id"]`)
  expect(() => decode(Schemas.Chat, { id: 1, type: "seance" })).toThrow(`["type"]`)
})

describe("unions", () => {
  it("allows an inaccessible message no date but 0", () => {
    expect(decode(Schemas.MaybeInaccessibleMessage, { ...message, date: 0 })).toEqual({ ...message, date: 0 })
    expect(Schema.is(Schemas.InaccessibleMessage)(message)).toBe(false)
    expect(() => decode(Schemas.MaybeInaccessibleMessage, { ...message, text: 5 })).toThrow(`["text"]`)
  })

  it("holds a value to the member that its tag names", () => {
    expect(() => decode(Schemas.ReactionType, { type: "emoji", custom_emoji_id: "1" })).toThrow(`["emoji"]`)
  })

  it("accepts either inline result of a shared type, and nothing in between", () => {
    const is = Schema.is(Schemas.InlineQueryResult)
    expect(is({ type: "photo", id: "1", photo_file_id: "f" })).toBe(true)
    expect(is({ type: "photo", id: "1", photo_url: "u", thumbnail_url: "t" })).toBe(true)
    expect(is({ type: "photo", id: "1", photo_url: "u" })).toBe(false)
  })

  it("checks rich text all the way down", () => {
    const nested = (leaf: unknown) => ["a", { type: "bold", text: [{ type: "italic", text: leaf }] }]
    expect(decode(Schemas.RichText, nested("b"))).toEqual(nested("b"))
    expect(() => decode(Schemas.RichText, nested(5))).toThrow(`[1]["text"][0]["text"]`)
  })
})

it("passes a file's content on untouched, and refuses what is not content", () => {
  const photo = (file_content: unknown) => ({ type: "photo", media: { file_content, file_name: "a.jpg" } })
  const stream = new Blob(["a"]).stream()
  expect(Schema.decodeUnknownSync(Schemas.InputFile)(photo(stream).media).file_content).toBe(stream)
  const contents = [new Uint8Array(1), new ArrayBuffer(1), new Blob([]), () => stream, "a.jpg", {}]
  expect(contents.map(photo).map(Schema.is(Schemas.InputMedia))).toEqual([true, true, true, true, false, false])
})

// The compiler proves that a Schema accepts nothing outside its type. These check the converse: that it accepts
// the least and the most that the table allows, and checks every field.
describe("agreement with the table", () => {
  function samples(type: TypeDescriptor): Array<unknown> {
    if ("values" in type && type.values !== undefined) return [...type.values]
    switch (type.kind) {
      case "string":
        return ["text"]
      case "integer":
        return [2 ** 52]
      case "float":
        return [0.5]
      case "boolean":
        return [true, false]
      case "file":
        return [{ file_content: new Uint8Array(), file_name: "a" }]
      case "array":
        return [[], [smallest(type.items)]]
      case "union":
        return type.members.flatMap(samples)
      case "named": {
        const definition = TYPES[type.name]
        return definition.kind === "union" ? definition.members.map(smallest) : [smallest(type)]
      }
    }
  }

  function smallest(type: TypeDescriptor): unknown {
    if (type.kind === "array") return []
    if (type.kind !== "named") return samples(type)[0]
    const definition = TYPES[type.name]
    if (definition.kind === "union") return definition.members.slice(0, 1).map(smallest)[0]
    return definition.kind === "file" ? smallest(definition) : requiredPart(type.name)
  }

  function fieldsOf(name: TypeName) {
    const definition = TYPES[name]
    return Object.entries(definition.kind === "object" ? definition.fields : {})
  }

  function requiredPart(name: TypeName): Record<string, unknown> {
    return Object.fromEntries(
      fieldsOf(name).flatMap(([key, { type, required }]) => (required ? [[key, smallest(type)]] : []))
    )
  }

  it("holds for every type and field", () => {
    const byName: Record<TypeName, Schema.Codec<unknown>> = Schemas
    const wrong = (Object.keys(TYPES) as Array<TypeName>).flatMap((name) => {
      const is = Schema.is(byName[name])
      const accepts = (key: string, value: unknown) => is({ ...requiredPart(name), [key]: value })
      const fields = fieldsOf(name).filter(
        ([key, { type, required }]) =>
          !samples(type).every((value) => accepts(key, value)) ||
          accepts(key, null) ||
          accepts(key, undefined) === required
      )
      return [...(samples({ kind: "named", name }).every(is) ? [] : [name]), ...fields.map(([key]) => `${name}.${key}`)]
    })
    expect(wrong).toEqual([])
  })

  it("holds for every method's result", () => {
    const wrong = (Object.keys(METHODS) as Array<keyof typeof METHODS>).filter((name) => {
      const is = Schema.is<Schema.Codec<unknown>>(Schemas.MethodResultSchemas[name])
      return !samples(METHODS[name].result).every(is) || is(null)
    })
    expect(wrong).toEqual([])
  })
})
