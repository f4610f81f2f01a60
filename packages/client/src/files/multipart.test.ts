import * as fc from "fast-check"
import { Response } from "undici"
import { expect, it } from "vitest"
import { parseMultipart } from "../../../emulator/src/wire/multipart.ts"
import { Multipart } from "./multipart.ts"

const tricky = fc.constantFrom(
  ...'a я😀"\\%;=\r\n\0\u0085\u2028/',
  "%22",
  "\r\n",
  "\r\n--",
  "--",
  "telefect-",
  "\ud83d"
)
const text = (minLength) => fc.oneof(fc.string({ unit: tricky, minLength }), fc.string({ unit: "binary", minLength }))
const chunk = fc.oneof(
  fc.uint8Array(),
  text(0).map((each) => new TextEncoder().encode(each))
)
const forms = fc.record({
  fields: fc.uniqueArray(fc.tuple(fc.stringMatching(/^[a-z_]{1,12}$/), text(0)), { selector: ([name]) => name }),
  files: fc.array(
    fc.record({ file_name: text(1), chunks: fc.array(chunk, { maxLength: 4 }), is_sized: fc.boolean() }),
    {
      minLength: 1,
      maxLength: 3
    }
  )
})

const written = async ({ fields, files }) => {
  const parts = files.map(({ file_name, chunks, is_sized }, index) => {
    const size = is_sized ? Buffer.concat(chunks).length : undefined
    const open = async () => ({ size, chunks, is_lent: false })
    return { name: `attachment_${index}`, file: { file_name }, size, limit: { bytes: Infinity }, open }
  })
  const body = new Multipart(new Map(fields), parts)
  const pieces = await Array.fromAsync(body)
  return { body, pieces, bytes: Buffer.concat(pieces) }
}

const hex = (content) => Buffer.from(content).toString("hex")

it("the emulator reads back every name and byte, and the size is the one announced", () =>
  fc.assert(
    fc.asyncProperty(forms, async (form) => {
      const { body, pieces, bytes } = await written(form)
      const parts = parseMultipart(bytes, body.content_type)
      expect(parts.map(({ name, file_name, content }) => [name, file_name, hex(content)])).toEqual([
        ...form.fields.map(([name, value]) => [name, undefined, hex(value)]),
        ...form.files.map(({ file_name, chunks }, index) => [
          `attachment_${index}`,
          file_name.toWellFormed(),
          hex(Buffer.concat(chunks))
        ])
      ])
      expect(body.size).toBe(form.files.every(({ is_sized }) => is_sized) ? bytes.length : undefined)
      expect(pieces.filter(({ length }) => length === 0)).toEqual([])
    }),
    { seed: 1, numRuns: 200 }
  ))

it("so does undici, which undoes only the escapes that browsers make", () =>
  fc.assert(
    fc.asyncProperty(forms, async (form) => {
      const { body, bytes } = await written(form)
      const read = await new Response(bytes, { headers: { "content-type": body.content_type } }).formData()
      const parts = await Promise.all(
        Array.from(read, async ([name, value]) =>
          typeof value === "string" ? [name, value] : [decodeURIComponent(value.name), hex(await value.arrayBuffer())]
        )
      )
      // Its decoder takes a leading U+FEFF for a byte order mark.
      const decoded = (value) => new TextDecoder().decode(Buffer.from(value))
      expect(parts).toEqual([
        ...form.fields.map(([name, value]) => [name, decoded(value)]),
        ...form.files.map(({ file_name, chunks }) => [decoded(file_name), hex(Buffer.concat(chunks))])
      ])
    }),
    { seed: 2, numRuns: 200 }
  ))
