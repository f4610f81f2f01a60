import {
  blockquote,
  bold,
  code,
  customEmoji,
  dateTime,
  expandableBlockquote,
  fmt,
  italic,
  join,
  link,
  mention,
  pre,
  spoiler,
  strikethrough,
  underline
} from "telefect"
import { describe, expect, it } from "vitest"

const spans = ({ text, entities }) =>
  entities.map(({ type, offset, length }) => `${type}:${text.slice(offset, offset + length)}`)
const ann = { id: 7, is_bot: false, first_name: "Ann", last_name: "Lee" }
const url = "https://example.com/"

it("is { text, entities } as JSON, and its text as a string", () => {
  const value = fmt`😀 ${bold("b")} ${2}`
  expect(JSON.parse(JSON.stringify(value))).toEqual({
    text: "😀 b 2",
    entities: [{ type: "bold", offset: 3, length: 1 }]
  })
  expect([`${value}`, value + "!"]).toEqual(["😀 b 2", "😀 b 2!"])
})

it.each(
  Object.entries({ bold, italic, underline, strikethrough, spoiler, code, pre, blockquote, expandableBlockquote })
)("%s is a call, a tag, a callback and a link of a chain", (name, format) => {
  const type = name.replace("Block", "_block")
  for (const value of [format("a1"), format`a${1}`, ["a1"].map(format)[0], fmt()[name]("a1"), fmt()[name]`a${1}`]) {
    expect(value).toEqual({ text: "a1", entities: [{ type, offset: 0, length: 2 }] })
  }
  expect(format("").entities).toEqual([])
})

it.each([
  ["link", link, [url], { type: "text_link", url }],
  ["mention", mention, [7], { type: "text_mention", user: { id: 7, is_bot: false, first_name: "" } }],
  ["customEmoji", customEmoji, ["55"], { type: "custom_emoji", custom_emoji_id: "55" }],
  ["dateTime", dateTime, [new Date(5500), "wDt"], { type: "date_time", unix_time: 5, date_time_format: "wDt" }],
  ["dateTime", dateTime, [5], { type: "date_time", unix_time: 5 }]
])("%s takes its details after the text", (name, format, details, mark) => {
  for (const value of [format("a1", ...details), format`a${1}`(...details), fmt()[name]("a1", ...details)]) {
    expect(value).toEqual({ text: "a1", entities: [{ ...mark, offset: 0, length: 2 }] })
  }
})

it("mentions a user by name", () => {
  expect(spans(join([ann, { id: 8, first_name: "Bob" }].map(mention)))).toEqual([
    "text_mention:Ann Lee",
    "text_mention:Bob"
  ])
})

it("gives a block of code its language, if that is one", () => {
  expect([pre("a", "c++"), pre("a", 'x"><b'), pre`a${"ts"}`].map(({ entities }) => entities[0].language)).toEqual([
    "c++",
    undefined,
    undefined
  ])
})

it("chains without changing what it started from", () => {
  const start = bold("Total")
  expect(spans(start.plain`: ${code(3)} `.link("pay", url))).toEqual(["bold:Total", "code:3", "text_link:pay"])
  expect(start).toEqual(bold("Total"))
})

it("puts lists in a row, and leaves out what is absent", () => {
  expect(fmt`${[0, "a", [1n]]}${false}${null}${undefined}`.text).toBe("0a1")
  expect(join(new Set(["a", false, "", undefined, bold("b")])).text).toBe("a, , b")
  expect(spans(join(["a", bold("b")], italic("/")))).toEqual(["italic:/", "bold:b"])
})

it("keeps a template whose escapes JavaScript cannot read", () => {
  expect(code`C:\users`.text).toBe(String.raw`C:\users`)
})

describe("nesting", () => {
  it.each([
    [bold`a${italic`b${spoiler("c")}`}`, ["bold:abc", "italic:bc", "spoiler:c"]],
    [bold`a${bold("b")}`, ["bold:ab"]],
    [bold`a${code("b")}c`, ["bold:a", "code:b", "bold:c"]],
    [code`a${bold("b")}${link("c", url)}`, ["code:abc"]],
    [link(code("a"), url), ["text_link:a"]],
    [link(bold("a"), url), ["text_link:a", "bold:a"]],
    [blockquote`a${expandableBlockquote("b")}${pre("c")}`, ["blockquote:abc", "pre:c"]],
    [link(blockquote("a"), url), ["blockquote:a", "text_link:a"]]
  ])("%s keeps the outer where Telegram cannot show both", (value, expected) => {
    expect(spans(value)).toEqual(expected)
  })
})

describe("received messages", () => {
  const entities = [{ type: "italic", offset: 1, length: 1 }]

  it("give their text or their caption, with its formatting", () => {
    const messages = [
      { text: "ab", entities },
      { caption: "cd", caption_entities: entities },
      { message_id: 1, sticker: {} }
    ]
    expect(spans(bold`>${messages}`)).toEqual(["bold:>abcd", "italic:b", "italic:d"])
  })

  it("cannot format what stands beside them", () => {
    const unruly = [
      { type: "bold", offset: -3, length: 4 },
      { type: "code", offset: 2, length: 99 },
      null,
      { type: "spoiler" }
    ]
    expect(spans(fmt`xyz${{ text: "😀ab", entities: unruly }}xyz`)).toEqual(["bold:😀", "code:ab"])
  })
})

describe("link targets", () => {
  const target = (address) => link("a", address).entities[0]?.url

  it.each([
    [" t.me/news\n", "https://t.me/news"],
    ["example.com:8080", "https://example.com:8080/"],
    [new URL("https://example.com/?q=a b"), "https://example.com/?q=a%20b"],
    ['https://example.com/)"><b>\u202e', "https://example.com/)%22%3E%3Cb%3E%E2%80%AE"],
    ["https://ехample.com", "https://xn--ample-ywe6i.com/"],
    ["https://good.example\\@evil.example", "https://good.example/@evil.example"],
    ["tg://resolve?domain=news", "tg://resolve?domain=news"]
  ])("%j is sent as %s", (address, sent) => {
    expect(target(address)).toBe(sent)
  })

  it.each([
    "javascript:alert(1)",
    "data:text/html,a",
    "file:///etc/passwd",
    "tg://user?id=7",
    "TG://USER/?id=7",
    "https://bank.example@thief.example",
    "bank.example@thief.example",
    "https://exam\nple.com",
    "http://localhost",
    "https://example.com:0",
    "/docs",
    "",
    `${url}${"я".repeat(1000)}`
  ])("%j leaves the text without a link", (address) => {
    expect(link("a", address)).toEqual({ text: "a", entities: [] })
  })
})

it.each([
  [() => link("a"), "link needs an address after its text"],
  [() => fmt`${link`a`}`, "cannot hold a function. Call it"],
  [() => bold(Promise.resolve("a")), "cannot hold a Promise. Await it"],
  [() => bold(ann), "cannot hold an object with no text or caption"],
  [() => mention("a", -100), "-100 is neither. A chat cannot be mentioned"],
  [() => mention(7), "mention needs a user with a name, or a text and a user"],
  [() => customEmoji("👍", 55), "a string of digits"],
  [() => dateTime("a", 1_800_000_000_000), "Unix time in seconds"],
  [() => dateTime("a", new Date(Number.NaN)), "Invalid Date is not one"],
  [() => dateTime("a", 5, "rt"), 'dateTime has no format "rt"'],
  [() => join("abc"), "join needs a list"],
  [() => bold("a").parts(0), "must be a whole number"]
])("names a mistake: %s", (make, message) => {
  expect(make).toThrow(message)
})

describe("editing", () => {
  const value = fmt` ${bold("one two")}, ${link("three", url)} `

  it("slices and trims, never through a surrogate pair", () => {
    expect(spans(value.slice(5, -3))).toEqual(["bold:two", "text_link:thr"])
    expect(value.trim()).toEqual(fmt`${bold("one two")}, ${link("three", url)}`)
    expect([bold("a😀").slice(0, 2), bold(" ").trim()]).toEqual([bold("a"), fmt()])
  })

  it.each([" ", ", ", "", ".", /[ ,]+/, /\b/])("splits at %s as a string does", (separator) => {
    expect(value.split(separator).map(String)).toEqual(value.text.split(separator))
  })

  it("keeps the formatting of each piece", () => {
    expect(value.trim().split(/,? /)).toEqual([bold("one"), bold("two"), link("three", url)])
  })

  it("replaces within the formatting around a match, and literally", () => {
    expect(spans(value.replace("e", "$&"))).toEqual(["bold:on$& two", "text_link:three"])
    expect(spans(value.replaceAll("e", ""))).toEqual(["bold:on two", "text_link:thr"])
    expect(spans(value.replace("two, th", italic("-")))).toEqual(["bold:one ", "italic:-", "text_link:ree"])
    expect(spans(value.replace(/t(\w+)/g, (found, [, rest]) => fmt`${spoiler(found)}${rest}`))).toEqual([
      "bold:one twowo",
      "spoiler:two",
      "text_link:threehree",
      "spoiler:three"
    ])
  })
})
