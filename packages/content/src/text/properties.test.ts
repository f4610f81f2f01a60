import * as fc from "fast-check"
import {
  blockquote,
  bold,
  code,
  createBot,
  dateTime,
  expandableBlockquote,
  fmt,
  italic,
  link,
  markdown,
  pre,
  spoiler,
  strikethrough,
  underline
} from "telefect"
import { testBot } from "telefect/testing"
import { expect, it, onTestFinished } from "vitest"

const url = "https://example.com/"
const DETECTED = ["mention", "hashtag", "cashtag", "bot_command", "url", "email"]

/** Each visible UTF-16 unit, with the formatting that it is under. */
const looks = ({ text, entities = [] }) => {
  const marks = Array.from({ length: text.length }, (): Array<string> => [])
  for (const { type, offset, length, url = "", language = "" } of entities) {
    if (!DETECTED.includes(type))
      for (let at = offset; at < offset + length; at++) marks[at].push(type + url + language)
  }
  return marks
    .flatMap((mark, at) => (/[\s\p{Cc}\u202e]/u.test(text[at]) ? [] : `${text[at]} ${mark.sort().join()}`))
    .join("\n")
}

const nested = () => {
  const formats = [
    fmt,
    bold,
    italic,
    underline,
    strikethrough,
    spoiler,
    code,
    blockquote,
    expandableBlockquote,
    (text) => pre(text, "ts"),
    (text) => link(text, url),
    (text) => link(text, url + "я".repeat(300)),
    (text) => dateTime(text, 5)
  ]
  const word = fc.constantFrom(
    "a",
    "word ",
    " ",
    "\n\n",
    "\r\n",
    "\t",
    "\u202e",
    "👨‍👩‍👧",
    "\ud83d",
    "\ude00",
    "#tag ",
    "a.com/b ",
    "long ".repeat(40)
  )
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      word,
      fc
        .tuple(fc.constantFrom(...formats), fc.array(tie("tree"), { maxLength: 4 }))
        .map(([format, items]) => format(items))
    )
  }))
  const values = fc.tuple(fc.constantFrom(fmt, bold, blockquote), fc.array(tree, { maxLength: 200, size: "max" }))
  return values.map(([format, items]) => format(items))
}

const converted = () => {
  const piece = fc.constantFrom(
    "a",
    "b ",
    " ",
    "    ",
    "\n",
    "\n\n",
    "\r",
    "\t",
    "*",
    "**",
    "_",
    "~~",
    "`",
    "```",
    "# ",
    "> ",
    "- ",
    "1. ",
    "[ ] ",
    "---",
    "|",
    "|a|b|\n|-|-|\n",
    "[",
    "]",
    "![",
    `](${url})`,
    "](tg://user?id=1)",
    "](http://a)",
    `<${url}>`,
    "[a]: www.a.com\n",
    "[a]",
    "<b>",
    "&#xd83d;",
    "&#9;",
    "\\",
    "😀",
    "\ud83d",
    "中"
  )
  return fc.array(piece, { maxLength: 60, size: "max" }).map((pieces) => markdown(pieces.join("")))
}

it.each([
  ["nested formatting", nested(), 60],
  ["any Markdown", converted(), 400]
])("%s arrives whole, over as many messages as it needs", async (_, values, numRuns) => {
  let sent
  const chat = await testBot(createBot().onMessage([{ handle: ({ ctx }) => ctx.reply(sent) }]))
  onTestFinished(() => chat.stop())
  const ann = chat.user()
  await fc.assert(
    fc.asyncProperty(values, async (value) => {
      fc.pre(looks(value) !== "")
      sent = value
      await ann.send("go")
      await chat.idle()
      expect(ann.unread().map(looks).join("\n")).toBe(looks(value))
    }),
    { seed: 1, numRuns }
  )
  expect(chat.calls.filter(({ error }) => error !== undefined)).toEqual([])
})
