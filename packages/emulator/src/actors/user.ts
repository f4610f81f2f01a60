import type { Chat, User } from "@telefect/api"
import { privateChatInfo } from "../world/person.ts"
import type { Person, World } from "../world/world.ts"
import { type MembershipActions, membershipActions, type MembershipViews, membershipViews } from "./user/membership.ts"
import { type MessageActions, messageActions, type MessageViews, messageViews } from "./user/messages.ts"
import { type QueryActions, queryActions } from "./user/queries.ts"
import { type ScreenViews, screenViews } from "./user/screen.ts"

/** Who a user is. */
export interface UserOptions extends Partial<
  Pick<User, "id" | "last_name" | "username" | "language_code" | "is_premium">
> {
  readonly first_name: string
  /** Whether they have started the bots before. If false, a bot cannot write until they do. True by default. */
  readonly started?: boolean | undefined
}

/** What a user can do. It is in the bots' queues by the time the method returns. */
export interface UserActions extends MessageActions, MembershipActions, QueryActions {}

/** Who a user is, and what they can see. Looking changes nothing. */
export interface UserViews extends MessageViews, MembershipViews, ScreenViews {
  readonly id: number
  /** How they appear in `from`. */
  readonly user: User
  /** Their private chat, as a bot sees it. */
  readonly chat: Chat
}

/** A person with a Telegram app. */
export interface EmulatedUser extends UserActions, UserViews {
  /** The actions alone, for a test kit that waits for the bot after each. */
  readonly "~actions": UserActions
}

export const addUser = (world: World, { started = true, ...profile }: UserOptions): EmulatedUser => {
  const id = profile.id ?? 5_000_000_000 + world.next("user")
  if (!Number.isSafeInteger(id) || id <= 0 || world.people.has(id) || world.bots.has(id)) {
    throw new Error(`A user's id must be a positive integer that nobody else has, which ${id} is not.`)
  }
  const user: User = { ...profile, id, is_bot: false }
  const person: Person = { user, started, private_chats: new Map(), chats: new Set(), deactivated: false }
  world.people.set(id, person)

  const actions = {
    ...messageActions(world, person),
    ...membershipActions(world, person),
    ...queryActions(world, person)
  }
  return {
    id,
    user,
    chat: privateChatInfo(user),
    "~actions": actions,
    ...actions,
    ...messageViews(world, person),
    ...membershipViews(world, person),
    ...screenViews(world, person)
  }
}
