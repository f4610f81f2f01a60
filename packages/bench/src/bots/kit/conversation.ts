// A test as users write one, run many times in one process. Prints the milliseconds that each run took.
import { createBot } from "telefect"
import { testBot } from "telefect/testing"

const reply_markup = { inline_keyboard: [[{ text: "Buy", callback_data: "buy" }]] }
const bot = createBot().onMessage(({ text }) => [
  text(({ update, ctx }) => ctx.reply(`<b>${update.text}</b>`, { parse_mode: "HTML", reply_markup }))
])

const converse = async (): Promise<number> => {
  const start = performance.now()
  const chat = await testBot(bot)
  const ann = chat.user()
  for (let count = 0; count < 20; count++) {
    await ann.send(`message ${count}`)
    const { text } = await ann.nextMessage()
    if (text !== `message ${count}`) throw new Error(`Message ${count} was answered with ${text}.`)
  }
  await chat.stop()
  return performance.now() - start
}

const runs: Array<number> = []
for (let count = 0; count < Number(process.argv[2]); count++) runs.push(await converse())
console.log(JSON.stringify(runs))
