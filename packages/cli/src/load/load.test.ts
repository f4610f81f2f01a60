import { host } from "@telefect/bot/internal"
import { testTelegram } from "telefect/testing"
import { afterEach, expect, test } from "vitest"
import { folderWith } from "../../test/running.ts"
import { loadBot } from "./index.ts"

const RULES = `on_message: [{ handle: ({ ctx }) => ctx.reply("Hello") }]`
const CHAIN = `createBot().onMessage([{ handle: ({ ctx }) => ctx.reply("Hello") }])`
const OWN = `bot_token: "unset", base_url: "http://127.0.0.1:9"`

const fileOf = (code: string) =>
  folderWith({ "bot.ts": `import { createBot, runTgChatBot, webhookHandler } from "telefect"\n${code}` }).path("bot.ts")

afterEach(() => void (host.launch = host.webhook = undefined))

test.each([
  `export default ${CHAIN}`,
  `export default { ${RULES} }`,
  `await (await ${CHAIN}.run({ ${OWN} })).done`,
  `runTgChatBot({ ${OWN}, ${RULES} })`,
  `export default { fetch: webhookHandler({ ${OWN}, start: "at-once", ${RULES} }) }`
])("a bot starts only where it is told to: %s", async (code) => {
  const loaded = await loadBot(fileOf(code))
  const chat = testTelegram()
  const logger = { debug() {}, info() {}, warn() {}, error() {} }
  const bot = await chat.run(loaded.start({ ...chat.connection, handle_signals: false, logger }))
  const ann = chat.user({ first_name: "Ann" })
  await ann.send("hi")
  expect((await ann.nextMessage()).text).toBe("Hello")
  void bot.stop()
})

test("a file with no bot, or none at all, is refused with the fix", async () => {
  await expect(loadBot(fileOf("export const a = 1"))).rejects.toThrow("export default bot")
  await expect(loadBot("none.ts")).rejects.toThrow("There is no file none.ts")
  await expect(loadBot(fileOf("await new Promise(() => {})"), 50)).rejects.toThrow("top-level await")
})
