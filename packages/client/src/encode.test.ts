import { expect, it } from "vitest"
import { encode } from "./encode.ts"

it("leaves out null at any depth, which Telegram would read as a word", () => {
  expect(encode({ a: null, b: undefined, c: { d: null, e: [{ f: null, g: 0 }] } })).toBe('{"c":{"e":[{"g":0}]}}')
})

it("mends half an emoji, writes bigint ids, and honours toJSON and class instances", () => {
  class Keyboard {
    inline_keyboard = []
  }
  const params = {
    text: "a😀".slice(0, 2),
    chat_id: -100n,
    url: new URL("http://127.0.0.1/x"),
    reply_markup: new Keyboard()
  }
  expect(JSON.parse(encode(params))).toEqual({
    text: "a\ufffd",
    chat_id: -100,
    url: "http://127.0.0.1/x",
    reply_markup: { inline_keyboard: [] }
  })
})

const loop = { a: [] }
loop.a.push(loop)

it.each([
  [{ photo: new Uint8Array(1) }, "photo is bare file content. Wrap it as { file_content, file_name }"],
  [{ media: [{ media: new Blob(["x"]) }] }, "media[0].media is bare file content"],
  [{ photo: { file_content: "cat.jpg", file_name: "cat.jpg" } }, "photo.file_content must be bytes"],
  [{ photo: { file_content: new Uint8Array(1) } }, "photo.file_name is missing"],
  [{ chat_id: Number(undefined) }, "chat_id is NaN"],
  [{ text: Promise.resolve("hi") }, "text is a Promise. Await it first"],
  [{ until_date: new Date(0) }, "until_date is a Date. Pass Unix time in seconds"],
  [{ text: () => "hi" }, "text is a function"],
  [loop, "contains itself"]
])("names what cannot be sent: %#", (params, message) => {
  expect(() => encode(params)).toThrow(message)
})
