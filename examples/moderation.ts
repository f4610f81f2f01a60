import { type Bot, BotResponse, createBot, type Ctx, type Message, TelegramError } from "telefect"
import type { User } from "telefect/api"

const scope = "all_chat_administrators"
const MAX_MINUTES = 365 * 24 * 60

/** Acts on the author of the message that a command replies to, and says how that went. */
const punish = async (update: Message, ctx: Ctx, done: string, act: (user: User) => BotResponse) => {
  const parent = update.reply_to_message
  // In a topic, every message counts as a reply to the one that opened it. A chat that speaks has no user behind it.
  const user = parent?.forum_topic_created || parent?.sender_chat ? undefined : parent?.from
  if (user === undefined) return ctx.quote("Send this as a reply to a member's message.")
  try {
    await ctx.send(act(user))
    return ctx.reply(`${user.first_name} is ${done}.`)
  } catch (error) {
    if (error instanceof TelegramError) return ctx.quote(`That did not work. ${error.description}`)
    throw error
  }
}

const bot: Bot = createBot()
  .onMessage(({ command, when, and, admin, joined, help }) => [
    // The scope admits every administrator; admin() then asks for the right itself.
    when(
      and(command("/ban", { description: "Ban the author", scope }), admin("can_restrict_members")),
      ({ update, ctx }) =>
        punish(update, ctx, "banned", ({ id }) =>
          BotResponse.call("ban_chat_member", { chat_id: update.chat.id, user_id: id })
        )
    ),
    when(
      and(
        command("/mute", { description: "Mute the author", scope, args: { "minutes?": Number } }),
        admin("can_restrict_members")
      ),
      ({ update, args: { minutes = 60 }, ctx }) => {
        // Telegram takes a time that is too near or too far to mean for ever.
        if (minutes < 1 || minutes > MAX_MINUTES) return ctx.quote(`Give 1 to ${MAX_MINUTES} minutes.`)
        return punish(update, ctx, `muted for ${minutes} min`, ({ id }) =>
          BotResponse.call("restrict_chat_member", {
            chat_id: update.chat.id,
            user_id: id,
            permissions: { can_send_messages: false },
            until_date: Math.round(ctx.now / 1000 + minutes * 60)
          })
        )
      }
    ),
    command(["/ban", "/mute"], ({ ctx }) =>
      ctx.quote("That is for a group's administrators who may restrict members.")
    ),
    help(),
    joined(({ update, ctx }) => {
      const names = update.new_chat_members.filter(({ is_bot }) => !is_bot).map(({ first_name }) => first_name)
      return names.length === 0 ? ctx.ignore : ctx.reply(`Welcome, ${names.join(", ")}!`)
    })
  ])
  .on("chat_join_request", ({ fallback }) => [
    fallback(({ update: { chat, user_chat_id }, ctx }) => {
      const reply_markup = { inline_keyboard: [[{ text: "I agree", callback_data: `agree:${chat.id}` }]] }
      return ctx.sendTo(user_chat_id, ctx.reply(`${chat.title} has one rule: be kind.`, { reply_markup }))
    })
  ])
  .onCallbackQuery(({ data }) => [
    // Callback data can be forged, so it names only the chat: a user can approve nobody but themselves.
    data(/^agree:(-\d+)$/, async ({ update, match, ctx }) => {
      const approval = BotResponse.call("approve_chat_join_request", {
        chat_id: Number(match[1]),
        user_id: update.from.id
      })
      const outcome = await ctx.send(approval).then(
        () => "You are in.",
        () => "I could not let you in. Please ask to join again."
      )
      // Once the request is answered, the bot may no longer write to a user who has not started it.
      return ctx.alert(outcome)
    })
  ])

export default bot
