import type { Chat, Message, User } from "@telefect/api"
import { cleanText } from "../sending/clean-text.ts"
import { captionContent, textContent } from "../sending/text.ts"
import { encodeUtf8 } from "../wire/utf8.ts"
import { type Bot, botState } from "../world/bot.ts"
import { botMessages } from "../world/chat.ts"
import { mediaContent, type MediaKind, storeFile } from "../world/files.ts"
import { type Person, privateChat, privateChatInfo } from "../world/person.ts"
import { addTopic } from "../world/threads.ts"
import type { World } from "../world/world.ts"
import { changeBotStatus } from "./announce.ts"
import { chatAt, type Place } from "./place.ts"
import { tap, type Tap } from "./tap.ts"
import { rewrite, type SendOptions, write } from "./write.ts"

/** Who a user is. */
export interface UserOptions extends Partial<
  Pick<User, "id" | "last_name" | "username" | "language_code" | "is_premium">
> {
  readonly first_name: string
  /** Whether they have started the bots before. If false, a bot cannot write until they do. True by default. */
  readonly started?: boolean | undefined
}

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

/** Picks one of several bots. The default bot, if left out. */
export interface WhichBot {
  readonly bot?: Bot | undefined
}

/** A person with a Telegram app. What they do is in the bot's queue by the time the method returns. */
export interface EmulatedUser {
  readonly id: number
  /** How they appear in `from`. */
  readonly user: User
  /** Their private chat, as a bot sees it. */
  readonly chat: Chat
  send(text: string, options?: SendOptions): Message
  sendPhoto(file: UserFile, options?: SendFileOptions): Message
  sendDocument(file: UserFile, options?: SendFileOptions): Message
  /** Changes the text of a message of theirs. */
  edit(message: Message, text: string, options?: WhichBot): Message
  /** Presses a button on the newest message that has it, in any of their chats. Throws if there is none. */
  tap(label: string, options?: Place): Tap
  /** Opens a topic in their private chat, with no update, and gives its `message_thread_id`. */
  topic(name: string, options?: WhichBot): number
  block(options?: WhichBot): void
  unblock(options?: WhichBot): void
  /** Deletes their account. No bot is told. */
  deactivate(): void
  /** What the bot has sent them, as it stands after edits and deletions, oldest first. */
  messages(options?: Place): Array<Message>
}

export const addUser = (world: World, { started = true, ...profile }: UserOptions): EmulatedUser => {
  const id = profile.id ?? 5_000_000_000 + world.next("user")
  if (!Number.isSafeInteger(id) || id <= 0 || world.people.has(id) || world.bots.has(id)) {
    throw new Error(`A user's id must be a positive integer that nobody else has, which ${id} is not.`)
  }
  const user: User = { ...profile, id, is_bot: false }
  const person: Person = { user, started, private_chats: new Map(), chats: new Set(), deactivated: false }
  world.people.set(id, person)

  const sendFile = (kind: MediaKind, file: UserFile, options: SendFileOptions): Message => {
    const { file_content, file_name = "file", mime_type } = "file_content" in file ? file : { file_content: file }
    const bytes = typeof file_content === "string" ? encodeUtf8(file_content) : new Uint8Array(file_content)
    const stored = storeFile(world, kind, { file_name, file_content: bytes }, { mime_type })
    const caption = captionContent(cleanText(options.caption ?? ""))
    return write(world, person, { ...mediaContent(kind, stored), ...caption }, options)
  }
  const setStatus = (status: "member" | "kicked", options: WhichBot): void => {
    const bot = botState(world, options.bot)
    changeBotStatus(world, privateChat(person, bot), bot, status, user)
  }

  return {
    id,
    user,
    chat: privateChatInfo(user),
    send: (text, options = {}) => write(world, person, textContent(cleanText(text)), options),
    sendPhoto: (file, options = {}) => sendFile("photo", file, options),
    sendDocument: (file, options = {}) => sendFile("document", file, options),
    edit: (message, text, options = {}) => rewrite(world, person, message, text, options),
    tap: (label, options = {}) => tap(world, person, label, options),
    topic: (name, options = {}) => addTopic(world, chatAt(world, person, options), name, user),
    block: (options = {}) => setStatus("kicked", options),
    unblock: (options = {}) => setStatus("member", options),
    deactivate: () => void (person.deactivated = true),
    messages: (options = {}) => botMessages(chatAt(world, person, options))
  }
}
