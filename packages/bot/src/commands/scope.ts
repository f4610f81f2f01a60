import type { BotCommandScope, Message } from "@telefect/api"
import { Check } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { withVerdict } from "../match/logic.ts"
import type { Helper } from "../match/matcher.ts"
import { peopleHelpers, username } from "../match/people.ts"
import type { Eventually, RuleInput, Verdict } from "../model/rule.ts"

/** Whom a command is for: one of Telegram's scopes, or just the `type` of one that names no chat. */
export type CommandScope = BotCommandScope | Exclude<BotCommandScope, { chat_id: unknown }>["type"]

/** The broadest first. Telegram shows the list of the last of them that takes a user in. */
const TYPES = [
  "default",
  "all_private_chats",
  "all_group_chats",
  "all_chat_administrators",
  "chat",
  "chat_administrators",
  "chat_member"
] as const

/** The higher, the narrower. */
export const rankOf = (scope: BotCommandScope): number => TYPES.indexOf(scope.type)

/** The scopes that name no chat. */
export const generalScopes = (): Array<BotCommandScope> =>
  TYPES.slice(0, 4).map((type) => ({ type }) as BotCommandScope)

/** A scope in words, which also tell it from any other. */
export const labelOf = (scope: BotCommandScope): string => Object.values(scope).join(" ")

/** Whether a chat is a user's own. */
export const isPrivate = (chat_id: number | string): boolean => typeof chat_id === "number" && chat_id > 0

const chatId: Check.Check<number | string> = (value, key) => {
  // Ids often come from an environment variable.
  const id = typeof value === "string" && /^\s*-?\d+\s*$/.test(value) ? Number(value) : value
  if (Number.isSafeInteger(id) && id !== 0) return id as number
  if (typeof id === "string" && id.startsWith("@")) return `@${username(id, key)}`
  throw Check.refuse(key, 'the id of a chat, or the "@username" of a group', value)
}

const groupId: Check.Check<number | string> = (value, key) => {
  const id = chatId(value, key)
  if (isPrivate(id)) throw Check.refuse(key, 'the id of a group, which is negative. For a user, write type: "chat"', id)
  return id
}

/** Reads a scope into Telegram's form, with its keys in one order. */
export const checkScope: Check.Check<BotCommandScope> = (value, key) => {
  const given = Predicate.isObject(value) ? value : { type: value }
  const type = Check.oneOf(...TYPES)(given.type, given === value ? `${key}.type` : key)
  const checks = {
    type: () => type,
    ...(type.startsWith("chat") && { chat_id: type === "chat" ? chatId : groupId }),
    ...(type === "chat_member" && { user_id: Check.integer(1, Number.MAX_SAFE_INTEGER) })
  }
  return Check.group<object>(checks)(given, key) as BotCommandScope
}

/** Somebody somewhere, as far as scopes can tell. */
export interface Audience {
  readonly place: "private" | "group" | undefined
  /** The chat's id and its `@username`. */
  readonly chat: ReadonlyArray<number | string>
  readonly user_id: number | undefined
  readonly is_admin: boolean
}

/** Whether a scope takes in all of an audience. */
export const takesIn = (scope: BotCommandScope, { place, chat, user_id, is_admin }: Audience): boolean => {
  switch (scope.type) {
    case "default":
      return true
    case "all_private_chats":
      return place === "private"
    case "all_group_chats":
      return place === "group"
    case "all_chat_administrators":
      return is_admin
    case "chat":
      return chat.includes(scope.chat_id)
    case "chat_administrators":
      return is_admin && chat.includes(scope.chat_id)
    case "chat_member":
      return user_id === scope.user_id && chat.includes(scope.chat_id)
  }
}

/** Those who are shown a scope's list. */
export const audienceOfScope = (scope: BotCommandScope): Audience => {
  const chat = "chat_id" in scope ? [scope.chat_id] : []
  const is_private = scope.type === "all_private_chats" || chat.some(isPrivate)
  return {
    place: scope.type === "default" ? undefined : is_private ? "private" : "group",
    chat,
    user_id: scope.type === "chat_member" ? scope.user_id : undefined,
    is_admin: scope.type.endsWith("administrators")
  }
}

/** Whether any of the scopes would take in someone in a group only if they were an administrator. */
export const hingesOnAdmin = (scopes: ReadonlyArray<BotCommandScope>, audience: Audience): boolean =>
  audience.place === "group" &&
  !scopes.some((scope) => takesIn(scope, audience)) &&
  scopes.some((scope) => takesIn(scope, { ...audience, is_admin: true }))

const audienceOfMessage = ({ update, ctx }: RuleInput<Message>): Audience => {
  const { id, type, username } = update.chat
  // A business or guest chat is not the bot's chat that has the same id: somebody else may be writing in it.
  const is_foreign = update.business_connection_id !== undefined || update.guest_query_id !== undefined
  const place = type === "private" ? "private" : type === "channel" ? undefined : "group"
  const names = place === "group" && username !== undefined ? [`@${username.toLowerCase()}`] : []
  return { place, chat: is_foreign ? [] : [id, ...names], user_id: ctx.sender?.user?.id, is_admin: false }
}

/** Goes on with a test of whether a command is for a message's sender. Telegram is asked only if one of `commands` needs it. */
export const withAudience = (
  input: RuleInput<Message>,
  commands: ReadonlyArray<{ readonly scopes: ReadonlyArray<BotCommandScope> }>,
  next: (isForSender: (command: (typeof commands)[number]) => boolean) => Eventually<Verdict, unknown>
): Eventually<Verdict, unknown> => {
  const known = audienceOfMessage(input)
  const needs_asking = commands.some(({ scopes }) => hingesOnAdmin(scopes, known))
  return withVerdict(needs_asking && (peopleHelpers.admin as Helper<Message>)()(input), (verdict) => {
    const audience = { ...known, is_admin: Boolean(verdict) }
    return next(({ scopes }) => scopes.some((scope) => takesIn(scope, audience)))
  })
}
