import type { Ctx } from "../model/ctx.ts"
import type { Session } from "../model/session.ts"
import { fitting, part, PREFIX, unpart } from "../store/keys.ts"
import type { Supergroups } from "../store/supergroups.ts"

/** Names one value of a session. Its scope decides which fields count. A user's id is also that of their private chat. */
export interface SessionAddress {
  readonly chat_id?: number | undefined
  readonly user_id?: number | undefined
  readonly message_thread_id?: number | undefined
  readonly direct_messages_topic_id?: number | undefined
  readonly business_connection_id?: string | undefined
  /** For a session with a key of its own. */
  readonly key?: string | number | undefined
}

type AnySession = Pick<Session<unknown>, "name" | "~plan">

/** The address that a turn gives a session. */
export const addressOf = ({ "~plan": { key, scope } }: AnySession, ctx: Ctx): SessionAddress => {
  if (key !== undefined) return { key: key(ctx) }
  // A guest chat is not the bot's own chat of the same id.
  const place = ctx.destination ?? (ctx.chat && { chat_id: ctx.chat.id, business_connection_id: "guest" })
  return place !== undefined && scope === "chat" ? place : { ...place, user_id: ctx.sender?.id }
}

export const sessionPrefix = ({ name }: AnySession): string => `${PREFIX.session}${name}:`

const needed = (session: AnySession, what: string, value: unknown): number => {
  if (Number.isSafeInteger(value)) return value as number
  throw new TypeError(
    `The session "${session.name}" is kept by ${what}, and there is no ${what} here. Check for one first, or choose another scope.`
  )
}

/** The key of a value's row. Throws if the address lacks what the scope needs. */
export const sessionKey = (session: AnySession, address: SessionAddress, supergroups: Supergroups): string => {
  const { scope, key } = session["~plan"]
  const prefix = sessionPrefix(session)
  if (key !== undefined) {
    if (address.key == null)
      throw new TypeError(`The session "${session.name}" has a key of its own, and there is none here.`)
    return fitting(`${prefix}k${part(`${address.key}`)}`, `The key of the session "${session.name}"`)
  }
  const { chat_id = address.user_id, business_connection_id, message_thread_id, direct_messages_topic_id } = address
  const user = () =>
    `u${supergroups.stored(needed(session, "user", address.user_id ?? (chat_id! > 0 ? chat_id : undefined)))}`
  if (scope === "user") return prefix + user()
  const business = business_connection_id === undefined ? "" : `:b${part(business_connection_id)}`
  const chat = fitting(
    `${prefix}c${supergroups.stored(needed(session, "chat", chat_id))}${business}`,
    "The business connection's id"
  )
  if (scope === "user_in_chat") return `${chat}:${user()}`
  if (scope === "topic" && direct_messages_topic_id !== undefined)
    return `${chat}:d${needed(session, "topic", direct_messages_topic_id)}`
  return scope === "topic" && message_thread_id !== undefined
    ? `${chat}:t${needed(session, "topic", message_thread_id)}`
    : chat
}

/** The field that each letter in a row's key stands for. */
export const ADDRESS_FIELDS: Readonly<Record<string, keyof SessionAddress>> = {
  c: "chat_id",
  u: "user_id",
  t: "message_thread_id",
  d: "direct_messages_topic_id",
  b: "business_connection_id",
  k: "key"
}

/** The address that a row's key stands for. */
export const addressAt = (session: AnySession, key: string, supergroups: Supergroups): SessionAddress =>
  Object.fromEntries(
    key
      .slice(sessionPrefix(session).length)
      .split(":")
      .map((piece) => {
        const [tag, text] = [piece[0]!, piece.slice(1)]
        return [ADDRESS_FIELDS[tag], "bk".includes(tag) ? unpart(text) : supergroups.current(Number(text))]
      })
  )
