import { createBot, event, session } from "../../../src/index.ts"

// The fixture of format 1 holds these names.
export const Count = session("count", { initial: () => ({ count: 0 }) })
export const Reminder = event<string>("reminder")

/** Numbers each text of a chat, and on /remind sets a timer. */
export const counterBot = createBot()
  .onMessage(({ command, text }) => [
    command("/remind", ({ ctx }) => Reminder.schedule(ctx.args, { after: "3 days", key: ctx.args })),
    text(async ({ update, ctx }) => ctx.reply(`${++(await ctx.session(Count)).count} ${update.text}`))
  ])
  .onEvent(Reminder, ({ data, ctx }) => ctx.reply(`Remember ${data}`))
