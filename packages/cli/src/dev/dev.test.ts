import { existsSync } from "node:fs"
import { startTelegram } from "telefect/testing"
import { expect, onTestFinished, test } from "vitest"
import { folderWith, running } from "../../test/running.ts"

const counter = (ending: string) => `import { createBot, session } from "telefect"
import { word } from "./word.js"
const Count = session("count", { initial: () => ({ n: 0 }) })
const bot = createBot().onMessage(({ text }) => [
  text(async ({ ctx }) => ctx.reply(\`\${word} \${++(await ctx.session(Count)).n}\`))
])
${ending}`
const word = (text: string) => `enum Words { Main = "${text}" }\nexport const word: string = Words.Main`

test("saves reach the bot, broken ones are explained, and its state lasts through all of them", async () => {
  const program = (settings: string) =>
    counter(`import { sqliteStore } from "telefect/sqlite"
await (await bot.run({ bot_token: process.env.BOT_TOKEN, store: sqliteStore("real.db"), ${settings} })).done`)
  const { root, path, save } = folderWith({ "bot.ts": program(""), "word.ts": word("one") })
  const dev = running(["dev", "bot.ts", "--terminal"], root, { STORE_URL: "sqlite:real.db" })
  let count = 0
  const answers = (text: string) => (dev.child.stdin.write("hi\n"), dev.shows(`bot> ${text} ${++count}\n`))
  await answers("one")

  const broken: Array<[file: string, text: string, shown: string]> = [
    ["word.ts", "\nexport const word = = 1", "word.ts:2: SyntaxError"],
    ["word.ts", "let word\n\nlet word\nexport { word }", "word.ts:3: SyntaxError"],
    ["word.ts", "type A = 1\nthrow new Error('Oops')\nexport const word = 1", "word.ts:2: Oops"],
    ["word.ts", "export const other = 1", "bot.ts:2: SyntaxError"],
    ["word.ts", "\nexport { word } from './later'", "word.ts:2: Cannot find module"]
  ]
  for (const [file, text, shown] of broken) {
    save(file, text)
    await dev.shows(shown)
    await answers("one")
  }
  save("later.ts", word("two"))
  await dev.shows("Loaded bot.ts")
  await answers("two")

  save("bot.ts", program("concurrency: -1"))
  expect(await dev.shows("Not loaded: ")).toContain("concurrency")
  await answers("two")
  save("bot.ts", program("concurrency: 2"))
  await dev.shows("Loaded bot.ts")
  await answers("two")

  dev.child.stdin.end()
  expect(await dev.exited).toBe(0)
  expect(existsSync(path("real.db"))).toBe(false)
})

test("with a token, updates that arrive during reloads are each answered once, in order", async () => {
  const telegram = await startTelegram()
  onTestFinished(() => telegram.stop())
  const program = (version: number) =>
    counter(`export const handler = bot.webhook({ secret_token: "s", concurrency: ${version >> 1} })`)
  const { root, save } = folderWith({ "bot.ts": program(2), "word.ts": word("n") })
  const dev = running(["dev", "bot.ts"], root, { BOT_TOKEN: telegram.bot_token, BOT_API_URL: telegram.base_url })
  await dev.shows("Loaded bot.ts")
  const ann = telegram.user({ first_name: "Ann" })
  let sent = 0
  // Every other version changes a setting, which takes a restart.
  for (const version of [3, 4, 5, 6]) {
    const reload = { is_over: false }
    save("bot.ts", program(version))
    const loaded = dev.shows("Loaded bot.ts").finally(() => (reload.is_over = true))
    do {
      await ann.send("hi")
      expect((await ann.nextMessage()).text).toBe(`n ${++sent}`)
    } while (!reload.is_over)
    await loaded
  }
  dev.child.kill("SIGINT")
  expect(await dev.exited).toBe(0)
  expect(ann.messages()).toHaveLength(sent)
  expect(dev.output()).not.toContain(telegram.bot_token)
})
