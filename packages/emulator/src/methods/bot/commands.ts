import type { BotCommand, BotCommandScope, User } from "@telefect/api"
import { resolveChat } from "../../sending/destination.ts"
import { isLongerThan } from "../../sending/text.ts"
import { Params, wellFormed } from "../../wire/params.ts"
import { badRequest } from "../../wire/refusal.ts"
import { attached } from "../../world/attached.ts"
import { botsIn, isAdministrator } from "../../world/members.ts"
import type { BotState, ChatState } from "../../world/world.ts"
import type { Call, MethodFamily } from "../method.ts"
import { languagesOf, readLanguage } from "./language.ts"

const MAX_COMMANDS = 100

/** By scope and language, such as "chat_member -100 7/de". An empty list is never kept. */
const listsOf = attached((_bot: BotState) => new Map<string, ReadonlyArray<BotCommand>>())

const readScope = (call: Call): string => {
  const scope = (call.params.json("scope") ?? { type: "default" }) as BotCommandScope
  if (!("chat_id" in scope) || !scope.type.startsWith("chat")) return scope.type
  const user_id = scope.type === "chat_member" ? Number(scope.user_id) : undefined
  if (scope.chat_id === "") throw badRequest("can't parse BotCommandScope: Empty chat_id specified")
  if (user_id !== undefined && user_id <= 0) throw badRequest("can't parse BotCommandScope: Invalid user_id specified")

  const params = new Params(new Map([["chat_id", String(scope.chat_id)]]), new Map())
  const { info } = resolveChat({ ...call, params }, { access: "members" })
  if (info.type === "private" && scope.type !== "chat") throw badRequest("can't use specified scope in private chats")
  if (info.type === "channel" || info.is_direct_messages) throw badRequest("can't change commands in channel chats")
  if (user_id === undefined) return `${scope.type} ${info.id}`
  if (!call.world.people.has(user_id)) throw badRequest("user not found")
  return `${scope.type} ${info.id} ${user_id}`
}

const readKey = (call: Call): string => `${readScope(call)}/${readLanguage(call.params)}`

const readCommand = (sent: BotCommand): BotCommand => {
  const command = wellFormed(String(sent.command)).trim().replace(/^\//, "")
  const description = wellFormed(String(sent.description)).trim()
  if (command === "") throw badRequest("command must be non-empty")
  if (isLongerThan(command, 32)) throw badRequest("command length must not exceed 32")
  if (description === "") throw badRequest("command description must be non-empty")
  if (isLongerThan(description, 256)) throw badRequest("command description length must not exceed 256")
  return { command, description, ...(sent.is_ephemeral && { is_ephemeral: true }) }
}

const store = ({ world, bot }: Call, key: string, commands: ReadonlyArray<BotCommand>): true => {
  if (commands.length === 0) listsOf(bot).delete(key)
  else listsOf(bot).set(key, commands)
  world.emit({ type: "profile_changed", bot_id: bot.me.id })
  return true
}

export const commandMethods: MethodFamily = {
  set_my_commands: (call) => {
    const key = readKey(call)
    const commands = ((call.params.json("commands") ?? []) as Array<BotCommand>).map(readCommand)
    if (commands.length > MAX_COMMANDS) throw badRequest("BOT_COMMANDS_TOO_MUCH")
    if (commands.some(({ command }) => /[^a-z\d_]/.test(command))) throw badRequest("BOT_COMMAND_INVALID")
    return store(call, key, commands)
  },
  delete_my_commands: (call) => store(call, readKey(call), []),
  // Unlike a user's menu, this never falls back to a wider scope or to the default language.
  get_my_commands: (call) => [...(listsOf(call.bot).get(readKey(call)) ?? [])]
}

/** The scopes that take in a user in a chat, the narrowest first. */
const scopesOf = (bot: BotState, chat: ChatState, user_id: number): Array<string> => {
  const { id, type, is_direct_messages } = chat.info
  if (type === "channel" || is_direct_messages || chat.business_connection_id !== undefined) return []
  if (type === "private") return [`chat ${id}`, "all_private_chats", "default"]
  if (!botsIn(chat).includes(bot)) return []
  const ifAdministrator = (scope: string) => (isAdministrator(chat, user_id) ? [scope] : [])
  return [
    `chat_member ${id} ${user_id}`,
    ...ifAdministrator(`chat_administrators ${id}`),
    `chat ${id}`,
    ...ifAdministrator("all_chat_administrators"),
    "all_group_chats",
    "default"
  ]
}

/** The first list that is set. Lists are never merged, and a narrower scope outranks a closer language. */
export const commandsSeenBy = (bot: BotState, chat: ChatState, user: User): Array<BotCommand> => {
  const keys = scopesOf(bot, chat, user.id).flatMap((scope) => languagesOf(user).map((code) => `${scope}/${code}`))
  return [...(keys.map((key) => listsOf(bot).get(key)).find((list) => list !== undefined) ?? [])]
}
