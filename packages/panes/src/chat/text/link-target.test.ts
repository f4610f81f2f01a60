import * as fc from "fast-check"
import { expect, it } from "vitest"
import { entityTarget, linkTarget, startMessage } from "./link-target.ts"

it.each(["https://example.com/a?b#c", "http://example.com/", "mailto:ann@example.com", "tg://user?id=1"])(
  "%s is a link",
  (address) => expect(linkTarget(address)).toBe(address)
)

it.each(["", "/relative", "//example.com", "blob:https://example.com/1", "file:///a", "ftp://example.com", "https:"])(
  "%j is not a link",
  (address) => expect(linkTarget(address)).toBeUndefined()
)

it("sees through the case, spaces and control characters that a browser ignores in a scheme", () => {
  const disguised = (scheme) =>
    fc
      .tuple(
        fc.constantFrom("", " ", "\0", "\n"),
        ...Array.from(scheme, (letter) => fc.constantFrom(letter, letter.toUpperCase(), `${letter}\t`, `${letter}\n`))
      )
      .map((parts) => parts.join(""))
  const schemes = fc.constantFrom("javascript", "data", "vbscript", "blob").chain(disguised)
  return fc.assert(
    fc.property(schemes, disguised("https"), fc.string(), (bad, good, rest) => {
      expect(linkTarget(`${bad}:${rest}`)).toBeUndefined()
      expect(linkTarget(`${good}://example.com/${rest}`)).toMatch(/^https:\/\/example\.com\//)
      for (const type of ["url", "email", "text_link"]) {
        const target = entityTarget({ type, url: `${bad}:${rest}` }, `${bad}:${rest}`)
        expect(target ?? "https:").toMatch(/^(https|mailto):/)
      }
    }),
    { seed: 1, numRuns: 500 }
  )
})

it("completes the addresses that Telegram finds in text", () => {
  expect(entityTarget({ type: "url" }, "example.com:8080/menu")).toBe("https://example.com:8080/menu")
  expect(entityTarget({ type: "url" }, "http://example.com")).toBe("http://example.com/")
  expect(entityTarget({ type: "email" }, "ann@example.com")).toBe("mailto:ann@example.com")
})

it("turns only the bot's own deep links into /start", () => {
  expect(startMessage("https://t.me/Tea_Bot?start=from_1", "tea_bot")).toBe("/start from_1")
  expect(startMessage("tg://resolve?domain=tea_bot&start=a%20b", "tea_bot")).toBe("/start")
  expect(startMessage("https://t.me/other_bot?start=x", "tea_bot")).toBeUndefined()
  expect(startMessage("https://example.com/tea_bot?start=x", "tea_bot")).toBeUndefined()
})
