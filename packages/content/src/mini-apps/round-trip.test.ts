import { createBot, makeTgBotClient, verifyInitData } from "telefect"
import { signInitData, startTelegram, testBot } from "telefect/testing"
import { expect, it, onTestFinished } from "vitest"

it("a server verifies who opened the app, and posts their order to the chat", async () => {
  const telegram = await startTelegram()
  onTestFinished(() => telegram.stop())
  const { base_url, bot_token } = telegram
  const opened = await telegram.user({ first_name: "Ann" }).openMiniApp()
  const init_data = await signInitData({ query_id: opened.id, user: { id: 7, first_name: "Ann" } }, { bot_token })

  const { query_id, user } = await verifyInitData(init_data, { bot_token })
  const input_message_content = { message_text: `Tea for ${user.first_name}` }
  await makeTgBotClient({ base_url, bot_token }).execute("answer_web_app_query", {
    web_app_query_id: query_id,
    result: { type: "article", id: "1", title: "Order", input_message_content }
  })
  expect(opened.message.text).toBe("Tea for Ann")
})

it("an app opened from a reply keyboard sends its data to a rule", async () => {
  const reply_markup = { keyboard: [[{ text: "Order", web_app: { url: "https://example.com/order" } }]] }
  const chat = await testBot(
    createBot().onMessage(({ command, webAppData }) => [
      command("/start", ({ ctx }) => ctx.reply("Welcome", { reply_markup })),
      webAppData(({ update, ctx }) => ctx.reply(`Ordered: ${update.web_app_data.data}`))
    ])
  )
  onTestFinished(() => chat.stop())
  const ann = chat.user({ first_name: "Ann" })
  await ann.send("/start")
  await ann.sendWebAppData("Order", "tea")
  expect(ann.unread().map(({ text }) => text)).toEqual(["Welcome", "Ordered: tea"])
})
