import * as fc from "fast-check"
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { testBot } from "telefect/testing"
import { beforeEach, expect, it, vi } from "vitest"
import { BOT_FILES } from "../create/bot-files.ts"
import { writeNew } from "../create/new-files.ts"
import { CommandError } from "../failure.ts"
import { addFlow } from "./add-flow.ts"
import { namesOf } from "./flow-files.ts"

let [folder, bot, printed] = ["", "", ""]
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "telefect-add-"))
  bot = join(folder, "src/bot.ts")
  printed = ""
  writeNew(folder, BOT_FILES.plain)
  const spy = vi.spyOn(process.stdout, "write").mockImplementation((text) => Boolean((printed += String(text))))
  return () => {
    spy.mockRestore()
    rmSync(folder, { recursive: true })
  }
})

it("joins each flow to the bot, above the rule that takes all texts", async () => {
  addFlow("BookTable", bot)
  addFlow("dialog", bot)
  const chat = await testBot((await import(bot)).default)
  const ann = chat.user()
  for (const text of ["/book_table", "Two", "/dialog", "Tea"]) await ann.send(text)
  expect(ann.messages().map(({ text }) => text)).toEqual(
    ["Two", "Tea"].flatMap((answer) => ["What would you like?", `Is this right? ${answer}`])
  )
  await chat.stop()
})

it("keeps a file's line endings, and adds the import after one of many lines", () => {
  const source = readFileSync(bot, "utf8").replace("{ signupFlow }", "{\n  signupFlow\n}")
  writeFileSync(bot, source.replaceAll("\n", "\r\n"))
  addFlow("order", bot)
  expect(readFileSync(bot, "utf8")).toContain(`signup.ts"\r\nimport { orderFlow } from "./flows/order.ts"\r\n`)
  expect(readFileSync(bot, "utf8")).not.toMatch(/[^\r]\n/)
})

it("leaves a bot with no mark alone, and shows the lines to add, in its language", () => {
  const source = `import { createBot } from "telefect"\nexport default createBot()\n`
  writeNew(folder, { "bot.mjs": source })
  addFlow("order", join(folder, "bot.mjs"))
  expect(readFileSync(join(folder, "bot.mjs"), "utf8")).toBe(source)
  expect(readdirSync(join(folder, "flows")).toSorted()).toEqual(["order.mjs", "order.test.mjs"])
  expect(printed).toContain(`import { orderFlow } from "./flows/order.mjs"\n  .use(orderFlow)`)
})

it("refuses a name that is taken, and changes nothing", () => {
  writeNew(folder, { "src/flows/mine.ts": `command("/buy_tea", buy); form('survey', {})` })
  expect(() => addFlow("signup", bot)).toThrow("already has signup.ts")
  expect(() => addFlow("buy-tea", bot)).toThrow('already has command "/buy_tea"')
  expect(() => addFlow("survey", bot)).toThrow("already has form 'survey'")
  expect(() => addFlow("order", join(folder, "none.ts"))).toThrow("is not a file")
  expect(readdirSync(join(folder, "src/flows")).toSorted()).toEqual(["mine.ts", "signup.ts"])
  expect(readFileSync(bot, "utf8")).toBe(BOT_FILES.plain["src/bot.ts"])
})

it.each(["", "../up", "2fa", "заказ", 'a"b', "cancel", "x".repeat(33)])("refuses the name %j", (name) =>
  expect(() => namesOf(name)).toThrow("cannot name a flow")
)

it("makes of any name a valid file, command and variable, or a refusal", () => {
  const anyName = fc.oneof(fc.string({ unit: "binary" }), fc.string(), fc.stringMatching(/^[a-zA-Z][\w -]{0,40}$/))
  const isHandled = (name: string): boolean => {
    let names
    try {
      names = namesOf(name)
    } catch (error) {
      return error instanceof CommandError
    }
    const { file, command, variable, title } = names
    return /^[a-z][a-z\d-]*,\/[a-z\d_]{1,32},[a-z]\w*Flow,[\w ]+$/.test([file, command, variable, title].join())
  }
  const property = fc.property(anyName, (name) => {
    expect(isHandled(name)).toBe(true)
  })
  return fc.assert(property, { seed: 1, numRuns: 500 })
})
