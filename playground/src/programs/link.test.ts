import { deflateSync } from "node:zlib"
import { expect, it } from "vitest"
import { MAX_LINK_BYTES, packLink, unpackLink } from "./link.ts"

it.each(["", "const a = '👋 ü'\r\n\0", "x".repeat(MAX_LINK_BYTES)])("a link gives back its code (%#)", async (code) => {
  const fragment = await packLink(code)
  expect(fragment).toMatch(/^#code=[\w-]+$/)
  expect(await unpackLink(fragment)).toBe(code)
})

it("code past the limit is refused, both ways", async () => {
  await expect(packLink("x".repeat(MAX_LINK_BYTES + 1))).rejects.toThrow("at most 256 KB")
  for (const size of [MAX_LINK_BYTES + 1, 50_000_000]) {
    const fragment = `#code=${deflateSync(Buffer.alloc(size)).toString("base64url")}`
    await expect(unpackLink(fragment)).rejects.toThrow("at most 256 KB")
  }
})

it("a link that is cut short or garbled never gives part of its code", async () => {
  const fragment = await packLink("export default createBot()")
  for (const damaged of [fragment.slice(0, -3), "#code=", "#code=%%%", "#code=AAAA"]) {
    await expect(unpackLink(damaged)).rejects.toThrow("damaged or cut short")
  }
})
