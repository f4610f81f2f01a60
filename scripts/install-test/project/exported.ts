// Compiled alone, with `declaration`: whatever a user exports must have a type that the main entry point lets them name.
import { Button, createBot, helpersFor, inlineKeyboard, makeTgBotClient, replyKeyboard, screen } from "telefect"

export const helpers = helpersFor("message")
export const { album, command, deepLink, help, photo, text, unknownCommand } = helpers
export const { data } = helpersFor("callback_query")
export const others = [helpersFor("inline_query"), helpersFor("poll")] as const
export const matchers = [text(/a/), text({ prefix: "a" }), command("/a"), album(), deepLink()] as const
export const keyboards = [inlineKeyboard([Button.callback("A", "a")]), replyKeyboard(["A"])] as const
export const member = () => makeTgBotClient({ bot_token: "" }).execute("get_chat_member", { chat_id: 1, user_id: 1 })
export const home = screen("home", () => ({ text: "Home" }))
export const letters = async () => (await createBot().run({ bot_token: "" })).deadLetters
export const webhook = (secret_token?: string) => createBot().webhook({ bot_token: "", secret_token })
