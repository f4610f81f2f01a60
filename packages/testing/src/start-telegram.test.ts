import { createBot } from "telefect"
import { startTelegram } from "telefect/testing"
import { expect, it, onTestFinished } from "vitest"

const reply_markup = { inline_keyboard: [[{ text: "Buy", callback_data: "buy" }]] }
const logger = { debug() {}, info() {}, warn() {}, error() {} }

it("serves a bot over loopback, and a tap waits for its button", async () => {
  const telegram = await startTelegram({ timeout: "1 minute" })
  onTestFinished(telegram.stop)
  const { base_url, bot_token } = telegram
  expect(base_url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/)
  const running = await createBot()
    .onMessage(({ text }) => [text(({ ctx }) => ctx.reply("Menu", { reply_markup }))])
    .onCallbackQuery(({ data }) => [data("buy", ({ ctx }) => ctx.reply("Ordered"))])
    .run({ base_url, bot_token, logger, handle_signals: false })
  const ann = telegram.user()
  await ann.send("hi")
  await ann.tap("Buy")
  expect([(await ann.nextMessage()).text, (await ann.nextMessage()).text]).toEqual(["Menu", "Ordered"])
  await running.stop()
  await telegram.idle()
  expect(telegram.calls.map(({ method }) => method)).toEqual(["sendMessage", "sendMessage", "answerCallbackQuery"])
})

it("says so when no bot has come, and frees its port", async () => {
  const telegram = await startTelegram({ timeout: 0 })
  const ann = telegram.user()
  await ann.send("hi")
  await expect(ann.nextMessage()).rejects.toThrow(/No bot has called.*Transcript:\nAnn: hi/s)
  await expect(telegram.idle()).rejects.toThrow("has not finished its updates")
  const port = Number(new URL(telegram.base_url).port)
  await expect(startTelegram({ port })).rejects.toThrow("Leave the port out")
  await telegram.stop()
  await (await startTelegram({ port })).stop()
})
