import { type Bot, createBot, startLink } from "telefect"

// A group of commands is a module, and could live in a file of its own.
const orders = createBot().onMessage(({ command }) => [
  command(
    ["/order", "/buy"],
    {
      description: "Order a drink",
      args: { drink: ["tea", "coffee"], "note?": String },
      languages: { de: { name: "bestellen", description: "Ein Getränk bestellen" } }
    },
    ({ update, args: { drink, note }, ctx }) =>
      ctx.reply(`One ${drink}${note ? ` (${note})` : ""} is on its way. Track it with /order_${update.message_id}`)
  ),
  command(/order_(\d+)/, ({ match, ctx }) => ctx.reply(`Order ${match[1]} is brewing.`)),
  command("/split", { description: "Split a bill", args: { total: Number, people: Number } }, ({ args, ctx }) =>
    ctx.reply(args.people >= 1 ? `${(args.total / args.people).toFixed(2)} each.` : "Somebody has to pay.")
  ),
  command("/close", { description: "Stop taking orders", scope: "all_chat_administrators" }, ({ ctx }) =>
    ctx.reply("Last orders, please!")
  )
])

const bot: Bot = createBot()
  .onMessage(({ command, deepLink }) => [
    deepLink(/^from_(\d+)$/, ({ match, ctx }) => ctx.reply(`Welcome! User ${match[1]} invited you. Try /help`)),
    command("/start", ({ ctx }) => ctx.reply("Welcome! Try /help")),
    command("/invite", { description: "Invite a friend", scope: "all_private_chats" }, ({ update, ctx }) =>
      ctx.reply(`Share this link: ${startLink(ctx.me, `from_${update.chat.id}`)}`)
    )
  ])
  .use(orders)
  .onMessage(({ help, unknownCommand }) => [help(), unknownCommand()])

export default bot
