import { Button, createBot, inlineKeyboard, middleware, type Next, session } from "telefect"
import { COMMANDS, ITEMS } from "../catalogue.ts"
import { base_url, bot_token } from "../harness.ts"

const Visits = session("visits", { initial: () => ({ count: 0 }) })
const banned = new Set([1, 2, 3])

const visit = middleware(async ({ ctx }, next: Next<{ count: number }>) => {
  const visits = await ctx.session(Visits)
  return next({ count: ++visits.count })
})

const keyboard = (name: string) =>
  inlineKeyboard([
    [Button.callback("Buy", `buy:${name}`), Button.callback("Details", `details:${name}`)],
    [Button.callback("Back", "back")]
  ])

await createBot()
  .use(({ ctx }, next) => (banned.has(ctx.sender?.id ?? 0) ? ctx.ignore : next()))
  .use(visit)
  .onMessage(({ command, text }) => [
    ...COMMANDS.map((name) =>
      command(`/${name}`, ({ ctx }) =>
        ctx.reply(`${name} ${ctx.args}, visit ${ctx.get(visit).count}`, { reply_markup: keyboard(name) })
      )
    ),
    ...ITEMS.map((item) =>
      text(new RegExp(`^${item} (\\d+)$`), ({ match, ctx }) =>
        ctx.reply(`${match[1]} of ${item}, visit ${ctx.get(visit).count}`)
      )
    ),
    text(({ update, ctx }) => ctx.reply(`No ${update.text}, visit ${ctx.get(visit).count}`))
  ])
  .run({ bot_token, base_url, concurrency: 100, poll: { batch_size: 100 } })
