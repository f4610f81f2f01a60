import type {
  ChatAdministratorRights,
  ChatShared,
  KeyboardButtonRequestChat,
  KeyboardButtonRequestUsers,
  SharedUser,
  User,
  UsersShared
} from "@telefect/api"
import * as Struct from "effect/Struct"
import { mediaContent } from "../world/files.ts"
import { hasRight, isMember } from "../world/members.ts"
import { chatProfile, profilePhotos } from "../world/profiles.ts"
import type { Right } from "../world/rights.ts"
import type { BotState, ChatState, Person, World } from "../world/world.ts"

/** The first criterion that was asked for and is not met. */
const unmet = <Request extends object>(request: Request, facts: Partial<Record<keyof Request, boolean>>) =>
  Struct.keys(facts).find((name) => (request[name as keyof Request] ?? facts[name]) !== facts[name])

const sharedUser = (world: World, request: KeyboardButtonRequestUsers, user: User): SharedUser => {
  const criterion = unmet(request, { user_is_bot: user.is_bot, user_is_premium: user.is_premium === true })
  if (criterion !== undefined)
    throw new Error(`${user.first_name} does not meet the button's ${criterion}. Pick another.`)
  const person = world.people.get(user.id)
  const photo = request.request_photo && person && profilePhotos(person)[0]
  return {
    user_id: user.id,
    ...(request.request_name && Struct.pick(user, ["first_name", "last_name"])),
    ...(request.request_username && Struct.pick(user, ["username"])),
    ...(photo && { photo: mediaContent("photo", photo).photo })
  }
}

/** What a bot learns of the users who are picked with its button. Throws unless they are what it asked for. */
export const shareUsers = (
  world: World,
  request: KeyboardButtonRequestUsers,
  users: ReadonlyArray<User>
): UsersShared => {
  const { request_id, max_quantity = 1 } = request
  if (users.length === 0 || users.length > max_quantity) {
    throw new Error(`The button asks for users, ${max_quantity} at most. Pass them: tap(label, { users: [user] }).`)
  }
  return { request_id, users: users.map((user) => sharedUser(world, request, user)) }
}

const holds = (chat: ChatState, id: number, rights: ChatAdministratorRights | undefined): boolean =>
  Object.entries(rights ?? {}).every(([right, needed]) => !needed || hasRight(chat, id, right as Right))

/** What a bot learns of the chat that is picked with its button. Throws unless it is what the bot asked for. */
export const shareChat = (
  person: Person,
  bot: BotState,
  request: KeyboardButtonRequestChat,
  chat: ChatState
): ChatShared => {
  const { id, type, title, username, is_forum = false } = chat.info
  const mismatch = unmet(request, {
    chat_is_channel: type === "channel",
    chat_is_forum: is_forum,
    chat_has_username: username !== undefined
  })
  const [lacking] =
    Object.entries({
      chat_is_created: !request.chat_is_created || chat.owner_id === person.user.id,
      user_administrator_rights: holds(chat, person.user.id, request.user_administrator_rights),
      bot_is_member: !request.bot_is_member || isMember(chat, bot.me.id),
      bot_administrator_rights: holds(chat, bot.me.id, request.bot_administrator_rights)
    }).find(([, is_met]) => !is_met) ?? []
  if (mismatch ?? lacking) {
    throw new Error(
      `"${title}" does not meet the button's ${mismatch ?? lacking}. Make it do so first, or pick another.`
    )
  }
  const photo = request.request_photo && chatProfile(chat).photo
  return {
    request_id: request.request_id,
    chat_id: id,
    ...(request.request_title && { title }),
    ...(request.request_username && username !== undefined && { username }),
    ...(photo && { photo: mediaContent("photo", photo).photo })
  }
}
