import { ask, createBot, form, middleware } from "telefect"
import { testBot } from "telefect/testing"
import { expect, it } from "vitest"

const american = middleware(({ ctx }, next) => (ctx.localize({ locale: "en-US" }), next()))

it.each([
  ["it", ask.number("?"), "1,000", "Which do you mean?"],
  ["ja", ask.number("?"), "1,000", "1000"],
  ["it", ask.number("?"), "3,5", "3.5"],
  ["it", ask.date("?"), "03/04/2026", "Which do you mean?"],
  ["it", ask.date("?"), "3 aprile 2026", '"2026-04-03T00:00:00.000Z"'],
  ["en", ask.date("?"), "03/04/2026", '"2026-03-04T00:00:00.000Z"']
])("a user of %s who is answered in English: %#", async (language_code, value, typed, reply) => {
  const one = form("one", { value }, ({ answers }) => JSON.stringify(answers.value))
  const chat = await testBot(createBot().use(american, one, { on_message: (_, ctx) => ctx.enter(one) }))
  const ann = chat.user({ language_code })
  await ann.send("hello")
  await ann.send(typed)
  expect(ann.messages().at(-1).text).toBe(reply)
})
