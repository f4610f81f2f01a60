import type { Chat, ChatAdministratorRights } from "@telefect/api"
import { Check, TgBotClient } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { Sender } from "../model/sender.ts"
import { exactly, type Helper, helper, matcher, oneOrMore, written } from "./matcher.ts"

/** An id, or a username with or without its `@`. */
export type Who = number | string

/** One of an administrator's rights, such as `"can_restrict_members"`. */
export type AdminRight = Extract<keyof ChatAdministratorRights, `can_${string}`>

/** The helpers that ask where an update is from, and from whom. */
export interface PeopleHelpers<Payload> {
  /** Matches in these types of chat. `"group"` takes in supergroups, which a group can become at any moment. */
  readonly chatType: Helper<Payload, unknown, unknown, [type: Chat["type"] | ReadonlyArray<Chat["type"]>]>
  /** Matches these senders. Anyone can take a username that is given up, so guard with ids. */
  readonly from: Helper<Payload, unknown, unknown, [sender: Who | ReadonlyArray<Who>]>
  /** Matches an administrator of this group or channel, asking Telegram each time. With a right, only one who has it. */
  readonly admin: Helper<Payload, unknown, unknown, [] | [right: AdminRight]>
}

/** Reads a username, in lower case and without its `@`. */
export const username: Check.Check<string> = (value, key) => {
  if (typeof value === "string" && /^@?[a-z]\w{1,31}$/i.test(value)) return value.replace("@", "").toLowerCase()
  throw Check.refuse(key, 'a username, such as "@ann"', value)
}

/** Reads ids and usernames, and gives the test of whether someone is among them. */
export const readWho = (
  value: unknown,
  key: string
): ((who: Pick<Sender, "id" | "username"> | Chat | undefined) => boolean) => {
  const list = new Set<Who>(
    oneOrMore((item): Who => {
      // Ids often come from an environment variable.
      const id = typeof item === "string" && /^\s*-?\d+\s*$/.test(item) ? Number(item) : item
      if (Number.isSafeInteger(id)) return id as number
      if (typeof id === "string" && /^@?[a-z]/i.test(id)) return username(id, key)
      throw Check.refuse(key, 'an id or a username, such as 12345 or "@ann"', item)
    })(value, key)
  )
  return (who) => who !== undefined && (list.has(who.id) || list.has(who.username?.toLowerCase() ?? ""))
}

const chatType = (given: unknown) => {
  const listed = oneOrMore(Check.oneOf("private", "group", "supergroup", "channel"))(given, "The type in chatType()")
  const types: ReadonlyArray<string> = listed.includes("group") ? [...listed, "supergroup"] : listed
  const traits = exactly(
    `chatType(${written(given)})`,
    types.map((type) => `chat=${type}`)
  )
  return matcher(traits, ({ ctx }) => types.includes(ctx.chat?.type ?? ""))
}

const from = (given: unknown) => {
  const isListed = readWho(given, "The sender in from()")
  return matcher({ name: `from(${written(given)})` }, ({ ctx }) => isListed(ctx.sender))
}

const isRight = (value: unknown): boolean => Predicate.isString(value) && /^can_\w+$/.test(value)

const admin = (given: unknown) => {
  const aRight = Check.when<AdminRight>('a right, such as "can_restrict_members"', isRight)
  const right = Check.optional(aRight)(given, "The argument of admin()")
  return matcher({ name: `admin(${written(right)})` }, ({ ctx: { chat, sender } }) => {
    if (chat === undefined || sender === undefined || chat.type === "private") return false
    // Only an administrator can speak as the chat itself, but Telegram does not say which, nor so with what rights.
    if (sender.user === undefined) return sender.id === chat.id && right === undefined
    return TgBotClient.use((client) =>
      client.execute("get_chat_member", { chat_id: chat.id, user_id: sender.id })
    ).pipe(
      Effect.map(
        (member) =>
          member.status === "creator" ||
          (member.status === "administrator" && (right === undefined || member[right] === true))
      ),
      Effect.catchIf(
        ({ error_code }) => error_code === 400 || error_code === 403,
        () => Effect.succeed(false)
      )
    )
  })
}

export const peopleHelpers: Record<keyof PeopleHelpers<never>, unknown> = {
  chatType: /* @__PURE__ */ helper("chatType", 1, chatType),
  from: /* @__PURE__ */ helper("from", 1, from),
  admin: /* @__PURE__ */ helper("admin", 1, admin)
}
