import * as fc from "fast-check"
import { expect, it } from "vitest"
import { ResponseReader } from "./response-reader.ts"

/** Feeds the text in pieces through one buffer, as a socket does. */
const read = (text, sizes = [Infinity]) => {
  const reader = new ResponseReader()
  const bytes = Buffer.from(text)
  const shared = Buffer.alloc(bytes.length)
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const length = bytes.copy(shared, 0, at, Math.min(bytes.length, at + sizes[turn % sizes.length]))
    at += length
    const response = reader.push(shared.subarray(0, length))
    shared.fill(0)
    if (response !== undefined) return { ...response, body: response.body.toString(), early: at < bytes.length }
  }
  const response = reader.end()
  return response && { ...response, body: response.body.toString(), early: false }
}

const framings = {
  length: (parts) => `Content-Length: ${Buffer.byteLength(parts.join(""))}\r\n\r\n${parts.join("")}`,
  chunked: (parts) =>
    `transfer-encoding: Chunked\r\n\r\n${parts.map((part) => `${Buffer.byteLength(part).toString(16)};x=y\r\n${part}\r\n`).join("")}0\r\nTrailer: 1\r\n\r\n`
}

const response = fc.record({
  interim: fc.constantFrom("", "HTTP/1.1 100 Continue\r\n\r\n"),
  framing: fc.constantFrom("length", "chunked"),
  parts: fc.array(fc.constantFrom("a", "я😀", "\r\n\r\n", "0\r\n", "content-length: 1", "x".repeat(40))),
  sizes: fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1 })
})
const textOf = ({ interim, framing, parts }) =>
  `${interim}HTTP/1.1 429 Slow\r\nX-Content-Length: 9\r\n${framings[framing](parts)}`

it("reads the same response however it is split", () =>
  fc.assert(
    fc.property(response, (given) => {
      expect(read(textOf(given), given.sizes)).toEqual({
        status: 429,
        body: given.parts.join(""),
        keep_alive: 30_000,
        early: false
      })
    }),
    { seed: 6, numRuns: 300 }
  ))

it("never takes a response that is cut off for a whole one", () =>
  fc.assert(
    fc.property(response, fc.nat(), (given, cut) => {
      const bytes = Buffer.from(textOf(given))
      expect(read(bytes.subarray(0, cut % bytes.length), given.sizes)).toBeUndefined()
    }),
    { seed: 7, numRuns: 300 }
  ))

it("makes the same of a damaged response however it is split, and refuses it in its own words", () => {
  const noise = fc.string({ unit: fc.constantFrom(..."\r\n0f9-;: \0я", "\r\n", "\r\nContent-Length: 3"), maxLength: 3 })
  const outcome = (text, sizes) => {
    try {
      const { status, body } = read(text, sizes) ?? {}
      return { status, body }
    } catch (error) {
      return { refusal: error.message }
    }
  }
  return fc.assert(
    fc.property(response, noise, fc.nat(), fc.nat(3), (given, inserted, place, removed) => {
      const good = textOf(given)
      const text = good.slice(0, place % good.length) + inserted + good.slice((place % good.length) + removed)
      const whole = outcome(text)
      expect(outcome(text, given.sizes)).toEqual(whole)
      expect(whole.refusal ?? "the response").toMatch(/the (response|server)/)
    }),
    { seed: 8, numRuns: 1000 }
  )
})

it.each([
  ["HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: 2\r\n\r\nok", 0],
  ["HTTP/1.0 200 OK\r\nContent-Length: 2\r\n\r\nok", 0],
  ["HTTP/1.1 200 OK\r\n\r\nok", 0],
  ["HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok and more", 0],
  ["HTTP/1.1 200\r\nKeep-Alive: timeout=5, max=9\r\nContent-Length: 2\r\n\r\nok", 3000],
  ["HTTP/1.1 200 OK\r\nKeep-Alive: timeout=1\r\nContent-Length: 2\r\n\r\nok", 0]
])("after %j the connection is kept for %i ms", (text, keep_alive) => {
  expect(read(text)).toMatchObject({ body: "ok", keep_alive })
})

it.each([
  ["SSH-2.0-OpenSSH\r\n\r\n", "does not speak HTTP"],
  ["HTTP/1.1 200 OK\r\nContent-Length: -1\r\n\r\n", "content-length is malformed"],
  ["HTTP/1.1 200 OK\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\nab", "content-length is malformed"],
  ["HTTP/1.1 200 OK\r\nTransfer-Encoding: gzip\r\n\r\n", "not chunked"],
  ["HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\nab\r\n", "chunk of the response is malformed"],
  [`HTTP/1.1 200 OK\r\nX: ${"x".repeat(70_000)}`, "headers are too long"]
])("refuses what is no proper response: %#", (text, message) => {
  expect(() => read(text)).toThrow(message)
})
