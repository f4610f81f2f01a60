import type { Message } from "@telefect/api"
import { cleanText } from "../../sending/clean-text.ts"
import { captionContent, textContent } from "../../sending/text.ts"
import { encodeUtf8 } from "../../wire/utf8.ts"
import { botMessages } from "../../world/chat.ts"
import { mediaContent, type MediaKind, storeFile } from "../../world/files.ts"
import type { Person } from "../../world/person.ts"
import type { World } from "../../world/world.ts"
import { chatAt, type Place, type WhichBot } from "../place.ts"
import { tap, type Tap } from "../tap.ts"
import { rewrite, type SendOptions, write } from "../write.ts"

/** A file that a user sends: its bytes, or its bytes or text with a name. */
export type UserFile =
  | Uint8Array
  | {
      readonly file_content: Uint8Array | string
      readonly file_name?: string | undefined
      readonly mime_type?: string | undefined
    }

/** Where a user's file goes, and what they write under it. */
export interface SendFileOptions extends SendOptions {
  readonly caption?: string | undefined
}

/** Writing, and acting on messages. */
export interface MessageActions {
  send(text: string, options?: SendOptions): Message
  sendPhoto(file: UserFile, options?: SendFileOptions): Message
  sendDocument(file: UserFile, options?: SendFileOptions): Message
  /** Changes the text of a message of theirs. */
  edit(message: Message, text: string, options?: WhichBot): Message
  /** Presses a button on the newest message that has it, in any of their chats. Throws if there is none. */
  tap(label: string, options?: Place): Tap
}

export interface MessageViews {
  /** What the bot has sent them, as it stands after edits and deletions, oldest first. */
  messages(options?: Place): Array<Message>
}

export const messageActions = (world: World, person: Person): MessageActions => {
  const sendFile = (kind: MediaKind, file: UserFile, options: SendFileOptions): Message => {
    const { file_content, file_name = "file", mime_type } = "file_content" in file ? file : { file_content: file }
    const bytes = typeof file_content === "string" ? encodeUtf8(file_content) : new Uint8Array(file_content)
    const stored = storeFile(world, kind, { file_name, file_content: bytes }, { mime_type })
    const caption = captionContent(cleanText(options.caption ?? ""))
    return write(world, person, { ...mediaContent(kind, stored), ...caption }, options)
  }
  return {
    send: (text, options = {}) => write(world, person, textContent(cleanText(text)), options),
    sendPhoto: (file, options = {}) => sendFile("photo", file, options),
    sendDocument: (file, options = {}) => sendFile("document", file, options),
    edit: (message, text, options = {}) => rewrite(world, person, message, text, options),
    tap: (label, options = {}) => tap(world, person, label, options)
  }
}

export const messageViews = (world: World, person: Person): MessageViews => ({
  messages: (options = {}) => botMessages(chatAt(world, person, options))
})
