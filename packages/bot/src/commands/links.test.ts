import * as fc from "fast-check"
import { decodeLinkPayload, helpersFor, startAppLink, startGroupLink, startLink } from "telefect"
import { testBot } from "telefect/testing"
import { expect, it } from "vitest"

const { command, deepLink } = helpersFor("message")
const encoded = { encoded: true }
const payloadOf = (link: string) => [...new URL(link).searchParams.values()][0]

it("builds each kind of link", () => {
  expect([
    startLink("@Demo_Bot"),
    startLink({ username: "Demo_Bot" }, "ref_1"),
    startLink("Demo_Bot", "a", encoded),
    startGroupLink("Demo_Bot", "x", { admin: ["can_restrict_members", "can_pin_messages"] }),
    startGroupLink("Demo_Bot"),
    startAppLink("Demo_Bot"),
    startAppLink("Demo_Bot", "??>", { app: "shop", mode: "compact", encoded: true })
  ]).toEqual(
    [
      "?start",
      "?start=ref_1",
      "?start=YQ",
      "?startgroup=x&admin=restrict_members+pin_messages",
      "?startgroup",
      "?startapp",
      "/shop?startapp=Pz8-&mode=compact"
    ].map((rest) => `https://t.me/Demo_Bot${rest}`)
  )
})

it("a link holds 48 bytes, and a Mini App's 384", () => {
  expect(payloadOf(startLink("a_bot", "я".repeat(24), encoded))).toHaveLength(64)
  expect(payloadOf(startAppLink("a_bot", "a".repeat(384), encoded))).toHaveLength(512)
})

it.each([
  [() => startLink("a_bot", `${"я".repeat(24)}a`, encoded), "the payload has 49 bytes; a link holds 48"],
  [() => startGroupLink("a_bot", "a".repeat(65)), "the payload has 65 characters; a link holds 64"],
  [() => startAppLink("a_bot", "a".repeat(513)), "a link holds 512"],
  [() => startLink("a_bot", "a&admin=b"), "give { encoded: true }"],
  [() => startLink("a_bot", "\ud83d", encoded), "half of a character"],
  [() => startLink("a_bot", 5), "must be a string"],
  [() => startLink("a_bot/x?"), "The bot given to startLink() must be a username"],
  [() => startAppLink("a_bot", "a", { app: "../x" }), "startAppLink().app must be"],
  [() => startGroupLink("a_bot", "a", { admin: "can_x&y" }), "startGroupLink().admin must be"],
  [() => deepLink({ prefix: "a", encoded: true }), "encoded is not a known key"]
])("refuses a link that would not work: %#", (build, message) => {
  expect(build).toThrow(message)
})

it("any text comes back from a link", () =>
  fc.assert(
    fc.property(fc.string({ unit: "binary", minLength: 1, maxLength: 12 }), (text) => {
      const payload = payloadOf(startLink("a_bot", text, encoded))
      expect([/^[\w-]{1,64}$/.test(payload), decodeLinkPayload(payload)]).toEqual([true, text])
    }),
    { seed: 1, examples: [["\ufeffa"], ["\ufffd"]] }
  ))

it("reads payloads, and passes a bad one on to /start", async () => {
  const chat = await testBot({
    on_message: [
      deepLink("promo", ({ payload, ctx }) => ctx.reply(`exact ${payload}`)),
      deepLink({ prefix: "ref_" }, ({ rest, ctx }) => ctx.reply(`from ${rest}`)),
      deepLink(/^item (.+)/, encoded, ({ match, ctx }) => ctx.reply(`item ${match[1]}`)),
      deepLink(encoded, ({ payload, ctx }) => ctx.reply(`text ${payload}`)),
      command("/start", ({ ctx }) => ctx.reply("plain"))
    ]
  })
  const ann = chat.user()
  const texts = () => ann.unread().map(({ text }) => text)
  for (const payload of ["promo", "ref_7", payloadOf(startLink("a_bot", "item чай", encoded))]) await ann.start(payload)
  await ann.start("YQ", { chat: chat.group({ title: "Club", members: [ann] }) })
  expect(texts()).toEqual(["exact promo", "from 7", "item чай", "text a"])

  // None, padded, cut short, stray bits, not UTF-8, a space, too long.
  const bad = ["", "YQ==", "Y", "YR", "_w", "ref_a b", `ref_${"1".repeat(61)}`]
  for (const payload of bad) await ann.send(`/start ${payload}`)
  expect(texts()).toEqual(bad.map(() => "plain"))
})
