import * as fc from "fast-check"
import { expect, it } from "vitest"
import { bytes, MULTIPART, multipart } from "../../test/driver.ts"
import { cleanFileName } from "./file-name.ts"
import { HttpFailure } from "./http.ts"
import { parseMultipart } from "./multipart.ts"

const statusOf = (body: Uint8Array, content_type = MULTIPART): number => {
  try {
    parseMultipart(body, content_type)
    return 200
  } catch (error) {
    if (error instanceof HttpFailure) return error.status
    throw error
  }
}

const quoted = (name: string) => `"${name.replace(/[%\r\n]/g, encodeURIComponent).replace(/["\\]/g, "\\$&")}"`

const nearBoundary = fc.array(fc.constantFrom("\r\n", "\r", "-", "--edg", "\r\n--edg", "x--edge", "\0", "é"))
const name = fc.string({ minLength: 1, unit: fc.constantFrom(...'ab "\\%;=\r\n4я', "😀") })
const part = fc.record({
  name,
  file_name: fc.option(name, { nil: undefined }),
  content: fc.oneof(
    fc.uint8Array(),
    nearBoundary.map((pieces) => bytes(pieces.join("")))
  )
})

it("gives back whatever parts were written", () => {
  const property = fc.property(fc.array(part), (parts) => {
    const body = multipart(
      parts.map(({ name, file_name, content }) => [
        `name=${quoted(name)}${file_name === undefined ? "" : `; filename=${quoted(file_name)}`}`,
        content
      ])
    )
    expect(parseMultipart(new Uint8Array(body), MULTIPART)).toEqual(parts)
  })
  return fc.assert(property, { seed: 1, numRuns: 200 })
})

it("refuses a body that stops short, and either reads or refuses a damaged one", () => {
  const whole = multipart([
    ['name="a"', bytes("1")],
    ['name="b"; filename="b.txt"', bytes("2")]
  ])
  for (let end = 0; end < whole.length - 2; end++) expect(statusOf(whole.subarray(0, end))).toBe(400)
  const property = fc.property(fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255))), (damage) => {
    const body = new Uint8Array(whole)
    for (const [at, byte] of damage) body[at] = byte
    expect([200, 400]).toContain(statusOf(body))
  })
  return fc.assert(property, { seed: 1, numRuns: 300 })
})

it("refuses a raw line break in a name, and a boundary over 70 bytes", () => {
  expect(statusOf(multipart([['name="f"; filename="a\r\nb"', bytes("x")]]))).toBe(400)
  const empty = (boundary: string) => statusOf(bytes(`--${boundary}--`), `multipart/form-data; boundary="${boundary}"`)
  expect(empty("b".repeat(70))).toBe(200)
  expect(empty("b".repeat(71))).toBe(400)
})

it("takes bare attribute values, and ignores filename*", () => {
  const [only] = parseMultipart(multipart([["name=doc; filename*=UTF-8''a.txt", bytes("x")]]), MULTIPART)
  expect(only).toMatchObject({ name: "doc", file_name: undefined })
})

it.each([
  ["dir/sub/отчёт 1.pdf", "отчёт 1.pdf"],
  ['a"b<c>😀.txt', "a b c.txt"],
  [" .hidden. ", "hidden"],
  [`${"s".repeat(70)}.${"e".repeat(20)}`, `${"s".repeat(64)}.${"e".repeat(16)}`],
  ["???", "file"],
  ["bad\udc80.txt", "file"]
])("stores the file name %j as %j", (sent, stored) => {
  expect(cleanFileName(sent)).toBe(stored)
})
