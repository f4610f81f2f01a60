import * as Effect from "effect/Effect"
import { createBot, inlinePage, InlineResult } from "telefect"
import { testBot } from "telefect/testing"
import { expect, it } from "vitest"

const numbers = (count) => Array.from({ length: count }, (_, n) => InlineResult.article(`${n}`, `${n}`))

const answering = async (response) => {
  const bot = createBot().on("inline_query", [{ handle: () => response }])
  const chat = await testBot(bot.on("message", [{ handle: () => response }]), { poll: { on_error: "continue" } })
  return { chat, ann: chat.user() }
}

/** Every page that a user gets by scrolling to the end. */
const scroll = async (response) => {
  const { chat, ann } = await answering(response)
  const pages = []
  let offset = ""
  do {
    const { answer } = await ann.inlineQuery("", { offset })
    pages.push(answer.results)
    offset = answer.next_offset
  } while (offset !== "")
  expect(chat.logs.slice(1)).toEqual([])
  return pages
}

const sizes = (pages) => pages.map(({ length }) => length)

it.each([
  [0, [0]],
  [50, [50]],
  [120, [50, 50, 20]]
])("one response pages through a list of %i", async (count, expected) => {
  const pages = await scroll(inlinePage(numbers(count)))
  expect([sizes(pages), pages.flat()]).toEqual([expected, numbers(count)])
})

it.each([
  ["plain", (page) => page],
  ["async", (page) => Promise.resolve(page)],
  ["Effect", (page) => Effect.succeed(page)]
])("a %s function is asked for one page at a time", async (_, wrap) => {
  const asked = []
  const source = (offset, limit) => {
    asked.push(`${offset}+${limit}`)
    return wrap(numbers(5).slice(offset, offset + limit))
  }
  expect((await scroll(inlinePage(source, { page_size: 2 }))).flat()).toEqual(numbers(5))
  expect(asked).toEqual(["0+2", "2+2", "4+2"])
})

it("a function that gives too much, and never ends, is cut to the page and to max_results", async () => {
  const endless = (offset) => numbers(offset + 99).slice(offset)
  expect(sizes(await scroll(inlinePage(endless, { max_results: 110 })))).toEqual([50, 50, 10])
})

it("an offset that no page gave gets an empty last page, and never reaches the function", async () => {
  for (const source of [numbers(60), () => expect.unreachable()]) {
    const { ann } = await answering(inlinePage(source))
    for (const offset of ["-1", "1.5", "1e1", "0x1", " 1", "NaN", "0; DROP TABLE", "10000", "9".repeat(64)]) {
      expect((await ann.inlineQuery("", { offset })).answer).toEqual({ results: [], next_offset: "" })
    }
  }
})

it("shows identical results once", async () => {
  expect(await scroll(inlinePage([...numbers(2), ...numbers(3)]))).toEqual([numbers(3)])
})

it("passes on the button and the cache settings", async () => {
  const button = { text: "Log in", start_parameter: "login" }
  const { chat, ann } = await answering(inlinePage([], { button, cache_time: 5, is_personal: true }))
  expect((await ann.inlineQuery("")).answer.button).toEqual(button)
  expect([(await ann.inlineQuery("")).from_cache, (await chat.user().inlineQuery("")).from_cache]).toEqual([
    true,
    false
  ])
  await chat.advance("6 seconds")
  expect((await ann.inlineQuery("")).from_cache).toBe(false)
})

it("names the mistake", async () => {
  expect(() => inlinePage([], { page_size: 51 })).toThrow("inlinePage.page_size must be a whole number from 1 to 50")
  expect(() => inlinePage(Promise.resolve([]))).toThrow("a list of results, or a function of offset and limit")
  const { chat, ann } = await answering(inlinePage(async () => ({ rows: [] })))
  await ann.inlineQuery("")
  await ann.send("hi")
  expect(chat.turns.map(({ error }) => error.message)).toEqual([
    "What the function of inlinePage() gives must be a list of results, but it is an object.",
    "inlinePage() answers an inline_query. Return it from a rule for that kind of update."
  ])
})
