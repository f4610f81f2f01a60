import type { ChatMember, User } from "@telefect/api"
import { attached } from "./attached.ts"
import { hasRight, mayEditAdministrator, standingOf } from "./members.ts"
import { asFlags, PERMISSIONS, rightsIn } from "./rights.ts"
import type { ChatState } from "./world.ts"

/** The tags of ordinary members, by their ids. */
export const memberTags: (chat: ChatState) => Map<number, string> = attached(() => new Map())

/** A standing as Telegram shows it to `viewer_id`. */
export const chatMember = (chat: ChatState, user: User, viewer_id: number): ChatMember => {
  const standing = standingOf(chat, user.id)
  const tag = memberTags(chat).get(user.id)
  switch (standing.status) {
    case "creator": {
      const { status, is_anonymous, custom_title } = standing
      return { user, status, is_anonymous, ...(custom_title && { custom_title }) }
    }
    case "administrator": {
      const { status, rights, custom_title } = standing
      const can_be_edited =
        hasRight(chat, viewer_id, "can_promote_members") && mayEditAdministrator(chat, viewer_id, user.id)
      const flags = asFlags(rightsIn(chat.info), rights)
      return { user, status, can_be_edited, ...flags, ...(custom_title && { custom_title }) }
    }
    case "restricted": {
      const { permissions, ...rest } = standing
      return { user, ...rest, ...asFlags(PERMISSIONS, permissions), ...(tag && { tag }) }
    }
    case "member":
      return { user, ...standing, ...(tag && { tag }) }
    default:
      return { user, ...standing }
  }
}
