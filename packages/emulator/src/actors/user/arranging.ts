import { storeFile } from "../../world/files.ts"
import { mayDo } from "../../world/members.ts"
import { cleanName, profilePhotos } from "../../world/profiles.ts"
import type { Permission } from "../../world/rights.ts"
import type { StoredFile } from "../../world/stored-file.ts"
import { hasTopics, mayManageTopic, topicsOf } from "../../world/threads.ts"
import type { Person, World } from "../../world/world.ts"
import { changePhoto, changeTitle } from "../chat-changes.ts"
import { chatAt, checkNotBlocked, ownGroup, type Place, type WhichChat } from "../place.ts"
import { editTopic, openTopic, setTopicClosed } from "../topic-changes.ts"

/** Titles, photos and topics. */
export interface ArrangingActions {
  setChatTitle(chat: WhichChat, title: string): void
  setChatPhoto(chat: WhichChat, photo: Uint8Array): void
  /** Adds a photo to their own profile. No bot is told. */
  setProfilePhoto(photo: Uint8Array): void
  /** Opens a topic in a forum or in their private chat, and gives its `message_thread_id`. Bots are told. */
  openTopic(name: string, place?: Place): number
  /** General's id is 1, here and in `closeTopic` and `reopenTopic`. */
  renameTopic(chat: WhichChat, message_thread_id: number, name: string): void
  closeTopic(chat: WhichChat, message_thread_id: number): void
  reopenTopic(chat: WhichChat, message_thread_id: number): void
}

const nameOf = (text: string): string => {
  const name = cleanName(text, 128)
  if (name === "") throw new Error("A title or a name cannot be blank. Give it 1 to 128 characters.")
  return name
}

export const arrangingActions = (world: World, person: Person): ArrangingActions => {
  const { user } = person
  const photoOf = (bytes: Uint8Array): StoredFile => {
    if (bytes.length === 0) throw new Error("A photo cannot be empty. Give it at least one byte.")
    return storeFile(world, "photo", { file_name: "photo.jpg", file_content: new Uint8Array(bytes) })
  }
  const chatWith = (permission: Permission, which: WhichChat) => {
    const chat = ownGroup(world, person, which)
    if (mayDo(chat, user.id, permission)) return chat
    throw new Error(
      `${user.first_name} lacks ${permission} in "${chat.info.title}". List them in its admins, or promote them.`
    )
  }
  const ownTopic = (which: WhichChat, id: number) => {
    const chat = ownGroup(world, person, which)
    const topic = topicsOf(chat).get(id)
    if (topic === undefined)
      throw new Error(`There is no topic ${id} in "${chat.info.title}". Open one with openTopic(name).`)
    if (mayManageTopic(chat, user.id, topic)) return { chat, topic }
    throw new Error(
      `${user.first_name} did not open "${topic.name}". Changing it takes an administrator with can_manage_topics.`
    )
  }
  const setClosed = (is_closed: boolean) => (which: WhichChat, id: number) => {
    const { chat, topic } = ownTopic(which, id)
    if (topic.is_closed === is_closed) throw new Error(`"${topic.name}" is ${is_closed ? "closed" : "open"} already.`)
    setTopicClosed(chat, topic, is_closed, user)
  }

  return {
    setChatTitle: (which, title) => changeTitle(chatWith("can_change_info", which), nameOf(title), user),
    setChatPhoto: (which, photo) => changePhoto(chatWith("can_change_info", which), photoOf(photo), user),
    setProfilePhoto: (photo) => void profilePhotos(person).unshift(photoOf(photo)),
    openTopic: (name, place = {}) => {
      const chat = chatAt(world, person, place)
      if (!hasTopics(chat)) throw new Error(`Chat ${chat.info.id} has no topics. Use a group made with forum: true.`)
      if (chat.info.type === "private") checkNotBlocked(person, chat)
      else chatWith("can_manage_topics", chat.info)
      return openTopic(chat, nameOf(name), user).message_thread_id
    },
    renameTopic: (which, id, text) => {
      const { chat, topic } = ownTopic(which, id)
      const name = nameOf(text)
      if (name !== topic.name) editTopic(chat, topic, { name }, user)
    },
    closeTopic: setClosed(true),
    reopenTopic: setClosed(false)
  }
}
