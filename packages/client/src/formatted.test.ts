import { METHODS, TYPES } from "@telefect/api/table"
import { expect, it } from "vitest"
import { withEntities } from "./formatted.ts"

const entities = [{ type: "bold", offset: 0, length: 2 }]
const hi = { text: "hi", entities }

/** For every text with entities that `fields` can hold, at any depth: what a user writes, and what Telegram should get. */
function* textsIn(fields, seen: Array<string> = []) {
  const required = Object.fromEntries(Object.keys(fields).flatMap((key) => (fields[key].required ? [[key, 1]] : [])))
  for (const [key, { type }] of Object.entries(fields)) {
    const sibling = [`${key}_entities`, ...(key.endsWith("text") ? ["entities"] : [])].find((name) => name in fields)
    if (sibling !== undefined) {
      const mode = `${key}_parse_mode` in fields ? `${key}_parse_mode` : "parse_mode"
      yield [
        { ...required, [key]: hi, [mode]: "HTML" },
        { ...required, [key]: "hi", [sibling]: entities }
      ]
    }
    for (const pair of textsOf(type, seen)) yield pair.map((value) => ({ ...required, [key]: value }))
  }
}

function* textsOf(type, seen: Array<string>) {
  if (type.kind === "array") for (const pair of textsOf(type.items, seen)) yield pair.map((value) => [value])
  else if (type.kind === "union") for (const member of type.members) yield* textsOf(member, seen)
  else if (type.kind === "object") yield* textsIn(type.fields, seen)
  else if (
    type.kind === "named" &&
    !type.name.startsWith("RichText") &&
    seen.filter((name) => name === type.name).length < 2
  ) {
    // A block may hold blocks: two levels of them are enough.
    yield* textsOf(TYPES[type.name], [...seen, type.name])
  }
}

it("takes apart every text with entities that the spec has, and drops its parse mode", () => {
  const cases = Object.entries(METHODS).flatMap(([name, { params }]) =>
    [...textsIn(params)].map((pair) => [name, ...pair])
  )
  expect(cases.length).toBeGreaterThan(150)
  for (const [name, given, sent] of cases) expect([name, withEntities(given)]).toEqual([name, sent])
})

it("gives back the same object when there is nothing to do, and never changes the caller's", () => {
  const plain = { chat_id: 1, text: "a", media: [{ caption: "b" }, null], reply_parameters: { message_id: 1 } }
  expect(withEntities(plain)).toBe(plain)
  const media = Object.freeze([Object.freeze({ caption: hi })])
  expect(withEntities(Object.freeze({ media }))).toEqual({ media: [{ caption: "hi", caption_entities: entities }] })
})

it("leaves the texts and captions of rich blocks alone", () => {
  const params = { rich_message: { blocks: [{ text: { type: "bold", text: "a" }, caption: { text: "b" } }] } }
  expect(withEntities(params)).toBe(params)
})

it("reads a received message: its text, its caption, or nothing", () => {
  const messages = [hi, { caption: "hi", caption_entities: entities }, { text: "hi" }, { sticker: {} }]
  expect(messages.map((message) => withEntities({ text: { message_id: 1, ...message }, entities: "old" }))).toEqual([
    hi,
    hi,
    { text: "hi" },
    { text: "" }
  ])
})

it("names a field that holds some other object", () => {
  expect(() => withEntities({ caption: {} })).toThrow("caption must be a string or formatted text")
  expect(() => withEntities({ text: Promise.resolve("a") })).toThrow("text is a Promise. Await it first")
})
