import type { Contact, Location, Message, Venue } from "@telefect/api"
import { readContact } from "../../sending/contact.ts"
import { readLocation, readVenue } from "../../sending/location.ts"
import { nested } from "../../sending/nested.ts"
import { textContent, type UserFormatting, userText } from "../../sending/text.ts"
import type { Content } from "../../world/content.ts"
import { DICE_FACES, roll } from "../../world/dice.ts"
import { albumFamily, MAX_ALBUM_ITEMS, nextAlbumId } from "../../world/files.ts"
import { mayDo } from "../../world/members.ts"
import { kindOf } from "../../world/message-parts.ts"
import { contentKind } from "../../world/rights.ts"
import type { MediaKind } from "../../world/stored-file.ts"
import { threadFields } from "../../world/threads.ts"
import type { Person, World } from "../../world/world.ts"
import { sendIfEphemeral } from "../ephemeral-command.ts"
import { asUser, destinationOf, type MessageOptions, post } from "../post.ts"
import { type CaptionOptions, userCaption, type UserFile, userMedia } from "../user-files.ts"

/** Where a user's text goes, and how it is formatted. */
export interface SendTextOptions extends MessageOptions, UserFormatting {}

/** Where a user's file goes, and what they write under it. */
export interface SendFileOptions extends MessageOptions, CaptionOptions {
  /** Any string. Files with the same one are an album, whose items can so be sent with time in between. */
  readonly media_group_id?: string | undefined
}

/** One file of a user's album. Photos and videos mix; audio files and documents stay with their own kind. */
export interface AlbumItem extends CaptionOptions {
  readonly type: "photo" | "video" | "audio" | "document"
  readonly file: UserFile
}

/** Where a user's dice go, and how they fall. */
export interface SendDiceOptions extends MessageOptions {
  /** 🎲 by default. */
  readonly emoji?: string | undefined
  /** Left to the emulator's seed by default. */
  readonly value?: number | undefined
}

/** Sending messages. Each gives the message as bots see it. */
export interface SendingActions {
  /** In a group, a command that a bot declared with `is_ephemeral` goes to that bot alone. */
  send(text: string, options?: SendTextOptions): Message
  sendPhoto(file: UserFile, options?: SendFileOptions): Message
  sendLivePhoto(files: { readonly photo: UserFile; readonly video: UserFile }, options?: SendFileOptions): Message
  sendVideo(file: UserFile, options?: SendFileOptions): Message
  sendAnimation(file: UserFile, options?: SendFileOptions): Message
  sendAudio(file: UserFile, options?: SendFileOptions): Message
  sendDocument(file: UserFile, options?: SendFileOptions): Message
  sendVoice(file: UserFile, options?: SendFileOptions): Message
  sendVideoNote(file: UserFile, options?: MessageOptions): Message
  sendSticker(file: UserFile, options?: MessageOptions): Message
  /** Sends 2 to 10 files at once. Each is an update of its own, and they share a `media_group_id`. */
  sendAlbum(items: ReadonlyArray<AlbumItem>, options?: MessageOptions): Array<Message>
  sendContact(contact: Contact, options?: MessageOptions): Message
  /** With a `live_period`, it can be moved with `moveLocation`. */
  sendLocation(location: Location, options?: MessageOptions): Message
  sendVenue(venue: Venue, options?: MessageOptions): Message
  sendDice(options?: SendDiceOptions): Message
}

export const sendingActions = (world: World, person: Person): SendingActions => {
  const send = (read: () => Content, options: MessageOptions = {}): Message =>
    post(world, person, asUser(person, read), options)

  const checkAlbum = (media_group_id: string, added: ReadonlyArray<Content>, options: MessageOptions): void => {
    const chat = destinationOf(world, person, options)
    const sent = [...chat.messages.values()].filter(({ message }) => message.media_group_id === media_group_id)
    const families = [...sent.map(({ message }) => message), ...added].map((item) => albumFamily(kindOf(item)))
    if (families.some((family) => family === undefined || family !== families[0])) {
      throw new Error("An album holds photos and videos, or audio files, or documents. Send the others on their own.")
    }
    if (families.length > MAX_ALBUM_ITEMS) throw new Error(`An album holds ${MAX_ALBUM_ITEMS} files at most. Send two.`)
    const barred = added.map((item) => contentKind(item)![1]).find((needed) => !mayDo(chat, person.user.id, needed))
    if (barred !== undefined) {
      throw new Error(`${person.user.first_name} may not send that album to "${chat.info.title}". It takes ${barred}.`)
    }
  }

  const media = (kind: MediaKind, file: UserFile, options: CaptionOptions, still?: UserFile): Content => ({
    ...userMedia(world, kind, file, still),
    ...asUser(person, () => userCaption(kind, options))
  })

  const sendFile = (kind: MediaKind, file: UserFile, options: SendFileOptions = {}, still?: UserFile): Message => {
    const { media_group_id } = options
    const content = media(kind, file, options, still)
    if (media_group_id !== undefined) checkAlbum(media_group_id, [content], options)
    return post(world, person, { ...(media_group_id !== undefined && { media_group_id }), ...content }, options)
  }

  return {
    send: (text, options = {}) => {
      const content = asUser(person, () => textContent(userText(text, options)))
      const chat = destinationOf(world, person, options)
      const is_live = !person.deactivated && chat.migrated_to === undefined
      const topic = threadFields(chat, options.message_thread_id, undefined)
      return (
        (is_live && sendIfEphemeral(person, chat, { ...topic, ...content })) || post(world, person, content, options)
      )
    },
    sendPhoto: (file, options) => sendFile("photo", file, options),
    sendLivePhoto: ({ photo, video }, options) => sendFile("live_photo", video, options, photo),
    sendVideo: (file, options) => sendFile("video", file, options),
    sendAnimation: (file, options) => sendFile("animation", file, options),
    sendAudio: (file, options) => sendFile("audio", file, options),
    sendDocument: (file, options) => sendFile("document", file, options),
    sendVoice: (file, options) => sendFile("voice", file, options),
    sendVideoNote: (file, options) => sendFile("video_note", file, options),
    sendSticker: (file, options) => sendFile("sticker", file, options),

    sendAlbum: (items, options = {}) => {
      if (items.length < 2) throw new Error("An album holds 2 files at least. Send one with sendPhoto() or its like.")
      const contents = items.map((item) => media(item.type, item.file, item))
      const media_group_id = nextAlbumId(world)
      checkAlbum(media_group_id, contents, options)
      return contents.map((content) => post(world, person, { media_group_id, ...content }, options))
    },

    sendContact: ({ user_id, ...contact }, options) =>
      send(() => ({ contact: { ...readContact(nested(contact, "Contact")), ...(user_id && { user_id }) } }), options),
    sendLocation: (location, options) => send(() => readLocation(nested(location, "Location")), options),
    sendVenue: ({ location, ...venue }, options) =>
      send(() => readVenue(nested({ ...location, ...venue }, "Venue")), options),

    sendDice: (options = {}) => {
      const { emoji = "🎲", value } = options
      const faces = DICE_FACES.get(emoji)
      if (faces === undefined)
        throw new Error(`${emoji} cannot be thrown. Use one of ${[...DICE_FACES.keys()].join(" ")}.`)
      if (value !== undefined && !(Number.isInteger(value) && value >= 1 && value <= faces)) {
        throw new Error(`${emoji} never shows ${value}. Use a value from 1 to ${faces}.`)
      }
      return post(world, person, { dice: value === undefined ? roll(world, emoji) : { emoji, value } }, options)
    }
  }
}
