import { attached } from "./attached.ts"
import type { StoredFile } from "./stored-file.ts"
import type { ChatState, Person } from "./world.ts"

/** What a group or a channel shows about itself, besides its title. */
export interface ChatProfile {
  description: string
  photo: StoredFile | undefined
}

export const chatProfile: (chat: ChatState) => ChatProfile = attached(() => ({ description: "", photo: undefined }))

/** A user's profile photos, newest first. */
export const profilePhotos: (person: Person) => Array<StoredFile> = attached(() => [])

/** Telegram cuts a title or a description that is too long, in silence, counting code points. */
export const cut = (text: string, max_length: number): string =>
  Array.from(text.trim().slice(0, 2 * max_length))
    .slice(0, max_length)
    .join("")
    .trimEnd()

/** Text as Telegram keeps it in a title or a name, which is on one line. */
export const cleanName = (text: string, max_length: number): string => cut(text.replace(/\s+/g, " "), max_length)
