import type { User } from "@telefect/api"
import { mediaContent } from "../world/files.ts"
import { chatProfile } from "../world/profiles.ts"
import type { Permission } from "../world/rights.ts"
import type { StoredFile } from "../world/stored-file.ts"
import type { ChatState } from "../world/world.ts"
import { announceService } from "./announce.ts"

const changed = ({ world, info }: ChatState): void => world.emit({ type: "chat_changed", chat: info })

export const changeTitle = (chat: ChatState, title: string, by: User): void => {
  if (title === chat.info.title) return
  chat.info = { ...chat.info, title }
  changed(chat)
  announceService(chat.world, chat, by, { new_chat_title: title })
}

/** Sets the photo or, given none, removes it. */
export const changePhoto = (chat: ChatState, photo: StoredFile | undefined, by: User): void => {
  chatProfile(chat).photo = photo
  changed(chat)
  const new_chat_photo = photo && mediaContent("photo", photo).photo
  announceService(chat.world, chat, by, new_chat_photo ? { new_chat_photo } : { delete_chat_photo: true })
}

export const changeDescription = (chat: ChatState, description: string): void => {
  chatProfile(chat).description = description
  changed(chat)
}

export const changePermissions = (chat: ChatState, permissions: ReadonlySet<Permission>): void => {
  chat.permissions = permissions
  changed(chat)
}
