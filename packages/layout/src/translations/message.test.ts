import { bold } from "telefect"
import { type MessageValues, translations } from "./index.ts"
import { describe, expect, it } from "vitest"

const say = (message: string, values?: MessageValues, locale = "en", time_zone?: string) =>
  translations({ default_locale: locale, locales: { [locale]: { message } }, time_zone }).t(locale, "message", values)

describe("a message", () => {
  it("has plurals by its language, exact cases, offsets, ordinals and selects", () => {
    const teas = "{n, plural, =0 {нет} one {# чай} few {# чая} other {# чаёв}}"
    expect([0, 1, 3, 11, "21"].map((n) => say(teas, { n }, "ru").text)).toEqual([
      "нет",
      "1 чай",
      "3 чая",
      "11 чаёв",
      "21 чай"
    ])
    expect(say("{n, plural, offset:1 one {you and # other} other {#}}", { n: 2 }).text).toBe("you and 1 other")
    expect(say("{n, selectordinal, two {#nd} other {#th}}", { n: 22 }).text).toBe("22nd")
    expect(say("{who, select, her {She} other {They}}", { who: "constructor" }).text).toBe("They")
  })

  it("formats numbers and dates only when asked to, and in the given time zone", () => {
    expect(say("{n} {n, number} {n, number, ::currency/EUR}", { n: 1234.5 }, "de").text).toBe(
      "1234.5 1.234,5 1.234,50\u00A0€"
    )
    const at = new Date("2026-03-04T23:30Z")
    expect(say("{at, date, long}", { at }).text).toBe("March 4, 2026")
    expect(say("{at, time, short}", { at }, "de", "Europe/Berlin").text).toMatch(/^0?0:30$/)
  })

  it("turns tags into entities, and keeps the formatting of a value", () => {
    expect(say("👋 <i>a <U>{x}</U></i>", { x: bold("b") }).entities).toEqual(
      expect.arrayContaining([
        { type: "italic", offset: 3, length: 3 },
        { type: "underline", offset: 5, length: 1 },
        { type: "bold", offset: 5, length: 1 }
      ])
    )
  })

  it.each([
    ["<b>x</b>", { type: "bold" }],
    ["<s>x</s>", { type: "strikethrough" }],
    ["<code>x</code>", { type: "code" }],
    ["<spoiler>x</spoiler>", { type: "spoiler" }],
    ["<blockquote>x</blockquote>", { type: "blockquote" }],
    ["<expandable>x</expandable>", { type: "expandable_blockquote" }],
    ["<pre>x<language>js</language></pre>", { type: "pre", language: "js" }],
    ["<emoji>x<id>5368324170671202286</id></emoji>", { type: "custom_emoji", custom_emoji_id: "5368324170671202286" }],
    ["<a>x<url>https://example.com/a</url></a>", { type: "text_link", url: "https://example.com/a" }],
    ["<mention>x<id>7</id></mention>", { type: "text_mention", user: { id: 7 } }]
  ])("reads %s", (message, entity) => {
    expect(say(message)).toMatchObject({ text: "x", entities: [{ ...entity, offset: 0, length: 1 }] })
  })

  it("never reads a value as markup", () => {
    const name = "<b>{name}</b> *x* '{' # &amp;"
    expect(say("Hi {name}", { name })).toEqual({ text: `Hi ${name}`, entities: [] })
  })

  it.each(["en", "ar", "he", "fa"])("puts a value into a mention, a command and a link as it is, in %s", (locale) => {
    const message =
      "@{user} /order_{id} <mention>{user}<id>{id}</id></mention> <a>x<url>https://t.me/b?start={id}</url></a>"
    expect(say(message, { user: "ann_b", id: 1234567 }, locale)).toMatchObject({
      text: "@ann_b /order_1234567 ann_b x",
      entities: [{ user: { id: 1234567 } }, { url: "https://t.me/b?start=1234567" }]
    })
    const formatted = say(
      "{n, number, ::currency/USD} {n, plural, other {#}} {at, date, short}",
      { n: -5, at: 0 },
      locale
    )
    expect(formatted.text).not.toMatch(/\p{Bidi_Control}/u)
  })

  it("keeps a value from changing the rest of an address", () => {
    const link = (url: string, q: string) => say(`<a>x<url>${url}</url></a>`, { q }).entities
    expect(link("https://example.com/?q={q}", "a&b=c #")).toMatchObject([
      { url: "https://example.com/?q=a%26b%3Dc%20%23" }
    ])
    expect(link("{q}", "https://example.com/?a=b")).toMatchObject([{ url: "https://example.com/?a=b" }])
    expect(link("{q}", "javascript:alert(1)")).toEqual([])
  })

  it.each(["thumb", "", undefined, "9223372036854775808"])(
    "leaves a plain emoji if the value for its id is %j",
    (id) => {
      expect(say("<emoji>👍<id>{id}</id></emoji>", { id })).toEqual({ text: "👍", entities: [] })
    }
  )

  it("leaves the name of a chat, which cannot be mentioned", () => {
    expect(say("<mention>News<id>{id}</id></mention>", { id: -100123 })).toEqual({ text: "News", entities: [] })
  })

  it.each([
    ["l'{x}", "l'eau"],
    ["'{x}' isn't here", "'eau' isn't here"],
    ["d'<b>{x}</b>", "d'eau"],
    ["'{'x'}' '<item>' it''s", "{x} <item> it's"],
    ["<{x}> 1 < 2 <3", "<eau> 1 < 2 <3"]
  ])("reads the apostrophes and signs of %s", (message, text) => {
    expect(say(message, { x: "eau" }).text).toBe(text)
  })

  it.each([
    ["Hi {name", 'A "{" is not closed'],
    ["Hi {first name}", "A value is written as {name}"],
    ["<b>Hi", "A tag is not closed"],
    ["<blod>Hi</blod>", "There is no tag <blod>"],
    ['<a href="https://example.com">x</a>', "Tags have no attributes"],
    ["<a>x</a>", "<a> needs one <url>"],
    [
      "<emoji>👍<id>thumb</id></emoji>",
      'The <id> of <emoji> must be a sticker\'s custom_emoji_id, in digits, but it is "thumb"'
    ],
    ["<emoji>👍<id>9223372036854775808</id></emoji>", "custom_emoji_id"],
    ["<emoji>👍<id></id></emoji>", "custom_emoji_id"],
    ["<mention>Ann<id>@ann</id></mention>", "The <id> of <mention> must be a user's id"],
    ["{n, plural, one {x}}", 'no case "other"'],
    ["{n, plural, uno {x} other {y}}", 'no case "uno"'],
    ["{n, number, currency}", "::currency/EUR"],
    ["{n, number, ::currency/EURO}", "This style cannot be used"],
    ["<b>".repeat(40) + "</b>".repeat(40), "nested more than 32"],
    ["<b>".repeat(50_000), "nested more than 32"]
  ])("is refused at load (%#)", (message, reason) => {
    const load = () => translations({ default_locale: "en", locales: { en: `a: b\nc: ${JSON.stringify(message)}` } })
    expect(load).toThrow(/^locales.en:2: /)
    expect(load).toThrow(reason)
  })

  it("names a value that is missing or of the wrong kind", () => {
    expect(() => say("{toString}")).toThrow("locales.en.message: This message needs the value {toString}")
    expect(() => say("{n, plural, other {#}}", { n: "many" })).toThrow('{n} must be a number, but it is "many"')
    expect(() => say("{at}", { at: new Date(0) })).toThrow("write {at, date}")
  })
})
