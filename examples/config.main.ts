// The other way to write a bot: its settings and its rules in one object, started on the spot.
import { BotResponse, runTgChatBot } from "telefect"

await runTgChatBot({
  bot_token: process.env.BOT_TOKEN,
  poll: { on_error: "continue" },
  on_message: [
    { match: ({ ctx }) => ctx.command === "/roll", handle: () => BotResponse.make({ type: "dice" }) },
    {
      match: ({ ctx }) => ctx.command === "/shout",
      handle: ({ ctx }) => ctx.reply(ctx.args.toUpperCase() || "Add some text, as in: /shout hello")
    },
    // The first rule that matches answers, and one with no `match` always does.
    { handle: ({ ctx }) => ctx.reply("Try /roll or /shout.") }
  ]
})
