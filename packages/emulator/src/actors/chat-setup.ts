import type { Chat } from "@telefect/api"
import { makeChat, publicChat } from "../world/chat.ts"
import { administrator, MEMBER, setStanding } from "../world/members.ts"
import { chatProfile } from "../world/profiles.ts"
import { type Right, rightsIn, type Standing } from "../world/rights.ts"
import type { Bot, ChatState, World } from "../world/world.ts"
import { type Someone, userOf } from "./place.ts"

/** What an administrator may do, and how they appear. */
export interface AdminOptions {
  /** Every right that the chat has, if left out. */
  readonly rights?: ReadonlyArray<Exclude<Right, "is_anonymous">> | undefined
  /** Whether they write in the name of the supergroup. */
  readonly is_anonymous?: boolean | undefined
  readonly custom_title?: string | undefined
}

/** What groups and channels are both set up with. The chat is there from the start, so no bot gets an update about it. */
export interface ChatOptions {
  readonly title: string
  /** A negative number. Made up, if left out. */
  readonly id?: number | undefined
  /** The first of them owns it. */
  readonly members: ReadonlyArray<{ readonly id: number }>
  /**
   * Users and bots that the owner has promoted, whether or not they are listed elsewhere: `[emulator.bot]` for every
   * right, or `[{ member: emulator.bot, rights: ["can_delete_messages"] }]` for some.
   */
  readonly admins?: ReadonlyArray<Someone | (AdminOptions & { readonly member: Someone })> | undefined
  /** The default bot, if left out. They are plain members of a group, and administrators of a channel. */
  readonly bots?: ReadonlyArray<Bot> | undefined
  /** Makes it public: anyone can join, and bots can call it `@username`. */
  readonly username?: string | undefined
  readonly description?: string | undefined
}

export const nextSupergroupId = (world: World): number => -1_002_000_000_000 - world.next("supergroup")

/** An administrator's standing, with the rights asked for or else with all of `available`. */
export const adminStanding = (
  chat: ChatState,
  { rights, is_anonymous = false, custom_title }: AdminOptions,
  promoted_by: number,
  available: ReadonlyArray<Right> = rightsIn(chat.info)
): Standing & { readonly status: "administrator" } => {
  const { title, type } = chat.info
  const unknown = rights?.find((right) => !rightsIn(chat.info).includes(right))
  if (unknown !== undefined) {
    throw new Error(`A ${type} has no right "${unknown}". Choose from: ${rightsIn(chat.info).join(", ")}.`)
  }
  if (is_anonymous && type !== "supergroup") {
    throw new Error(`"${title}" is a ${type}. Only a supergroup has anonymous administrators.`)
  }
  const granted: Array<Right> = (rights ?? available).filter((right) => right !== "is_anonymous")
  return { ...administrator(chat, is_anonymous ? [...granted, "is_anonymous"] : granted, promoted_by), custom_title }
}

const checkUsername = (world: World, username: string): void => {
  if (!/^[a-z]\w{3,31}$/i.test(username)) {
    throw new Error(
      `"${username}" is no username. Use 4 to 32 letters, digits and underscores, starting with a letter.`
    )
  }
  if (publicChat(world, username) !== undefined) throw new Error(`Another chat is @${username}. Pick another username.`)
}

/** Makes a group or a channel with everyone in place. If the options are wrong, it leaves nothing behind. */
export const setUpChat = (world: World, kind: Pick<Chat, "type" | "is_forum">, options: ChatOptions): ChatState => {
  const {
    title,
    username,
    description = "",
    members,
    admins = [],
    bots = [...world.bots.values()].slice(0, 1)
  } = options
  if (username !== undefined) checkUsername(world, username)
  const id = options.id ?? (kind.type === "group" ? -4_000_000_000 - world.next("group") : nextSupergroupId(world))
  if (!Number.isSafeInteger(id) || id >= 0 || world.groups.has(id)) {
    throw new Error(`A chat's id must be a negative integer that no other has, which ${id} is not.`)
  }
  const chat = makeChat(world, { id, ...kind, title, ...(username !== undefined && { username }) })
  chatProfile(chat).description = description

  const standings = new Map(members.map((member) => [userOf(world, member).id, MEMBER]))
  const [owner_id] = standings.keys()
  chat.owner_id = owner_id
  if (owner_id !== undefined) standings.set(owner_id, { status: "creator", is_anonymous: false })
  for (const bot of bots) {
    standings.set(userOf(world, bot).id, kind.type === "channel" ? adminStanding(chat, {}, owner_id ?? 0) : MEMBER)
  }
  for (const admin of admins) {
    const { member, ...given }: AdminOptions & { member: Someone } = "member" in admin ? admin : { member: admin }
    const { is_anonymous = false, custom_title } = given
    const user_id = userOf(world, member).id
    const standing = adminStanding(chat, given, owner_id ?? 0)
    standings.set(user_id, user_id === owner_id ? { status: "creator", is_anonymous, custom_title } : standing)
  }

  for (const [user_id, standing] of standings) setStanding(chat, user_id, standing)
  world.groups.set(id, chat)
  return chat
}
