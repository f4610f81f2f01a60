import type { ChatFullInfo, ChatPhoto } from "@telefect/api"
import { changeDescription, changePermissions, changePhoto, changeTitle } from "../../actors/chat-changes.ts"
import { resolveChat } from "../../sending/destination.ts"
import { readInputFile } from "../../sending/input-file.ts"
import { badRequest } from "../../wire/refusal.ts"
import { fileIdentity, mediaContent } from "../../world/files.ts"
import { primaryLink } from "../../world/invite-links.ts"
import { hasRight } from "../../world/members.ts"
import { pinnedMessage } from "../../world/pins.ts"
import { chatProfile, cleanName, cut, profilePhotos } from "../../world/profiles.ts"
import { asFlags, PERMISSIONS } from "../../world/rights.ts"
import type { StoredFile } from "../../world/stored-file.ts"
import type { ChatState } from "../../world/world.ts"
import type { Call, MethodFamily } from "../method.ts"
import { readPermissions, readUser } from "./read.ts"

/** The emulator never scales a picture, so both sizes are one file. */
const chatPhoto = (file: StoredFile): ChatPhoto => {
  const { file_id, file_unique_id } = fileIdentity(file)
  return {
    small_file_id: file_id,
    small_file_unique_id: file_unique_id,
    big_file_id: file_id,
    big_file_unique_id: file_unique_id
  }
}

const fullInfo = ({ world, bot }: Call, chat: ChatState): ChatFullInfo => {
  const { id, type, username } = chat.info
  const person = world.people.get(id)
  const { description, photo = person && profilePhotos(person)[0] } = chatProfile(chat)
  const pinned_message = pinnedMessage(chat)
  const takes_gifts = type === "private"
  return {
    ...chat.info,
    accent_color_id: Math.abs(id) % 7,
    max_reaction_count: 11,
    accepted_gift_types: {
      unlimited_gifts: takes_gifts,
      limited_gifts: takes_gifts,
      unique_gifts: takes_gifts,
      premium_subscription: takes_gifts,
      gifts_from_channels: takes_gifts
    },
    ...(username && { active_usernames: [username] }),
    ...(photo && { photo: chatPhoto(photo) }),
    ...(description && { description }),
    ...(pinned_message && { pinned_message }),
    ...(hasRight(chat, bot.me.id, "can_invite_users") && { invite_link: primaryLink(chat, bot.user).url }),
    ...((type === "group" || type === "supergroup") && { permissions: asFlags(PERMISSIONS, chat.permissions) }),
    ...(chat.join_by_request && { join_by_request: true }),
    ...(chat.linked_chat && { linked_chat_id: chat.linked_chat.info.id })
  }
}

const chatToChange = (call: Call, part: string, verb = "change"): ChatState => {
  const chat = resolveChat(call)
  if (chat.info.type === "private") throw badRequest(`can't change private chat ${part}`)
  if (!hasRight(chat, call.bot.me.id, "can_change_info")) throw badRequest(`not enough rights to ${verb} chat ${part}`)
  return chat
}

export const infoMethods: MethodFamily = {
  get_chat: (call) => fullInfo(call, resolveChat(call, { access: "read" })),

  set_chat_title: (call) => {
    const title = cleanName(call.params.string("title"), 128)
    const chat = chatToChange(call, "title")
    if (title === "") throw badRequest("title must be non-empty")
    changeTitle(chat, title, call.bot.user)
    return true
  },

  set_chat_description: (call) => {
    const description = cut(call.params.string("description"), 255)
    const chat = chatToChange(call, "description", "set")
    if (description === chatProfile(chat).description) throw badRequest("chat description is not modified")
    changeDescription(chat, description)
    return true
  },

  set_chat_photo: (call) => {
    const { world, bot, params } = call
    if (params.has("photo") && !params.raw("photo").startsWith("attach://")) {
      throw badRequest("photo should be uploaded as an InputFile")
    }
    changePhoto(chatToChange(call, "photo"), readInputFile(world, params, "photo", "photo", bot), bot.user)
    return true
  },

  delete_chat_photo: (call) => {
    const chat = chatToChange(call, "photo")
    if (chatProfile(chat).photo === undefined) throw badRequest("CHAT_NOT_MODIFIED")
    changePhoto(chat, undefined, call.bot.user)
    return true
  },

  set_chat_permissions: (call) => {
    const permissions = readPermissions(call.params)
    const chat = resolveChat(call)
    const { type } = chat.info
    if (type === "private" || type === "channel") throw badRequest(`can't change ${type} chat permissions`)
    if (!hasRight(chat, call.bot.me.id, "can_restrict_members")) {
      throw badRequest("not enough rights to change chat permissions")
    }
    changePermissions(chat, permissions)
    return true
  },

  get_user_profile_photos: (call) => {
    const person = call.world.people.get(readUser(call).id)
    const files = person === undefined ? [] : profilePhotos(person)
    const offset = call.params.integer("offset", 0, 0)
    const page = files.slice(offset, offset + call.params.integer("limit", 100, 1, 100))
    return { total_count: files.length, photos: page.map((file) => mediaContent("photo", file).photo ?? []) }
  }
}
