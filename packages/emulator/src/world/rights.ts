import type { BusinessBotRights, Chat, ChatAdministratorRights, ChatPermissions } from "@telefect/api"
import type { Content } from "./content.ts"

/** Something that an administrator can be allowed. */
export type Right = keyof ChatAdministratorRights

/** Something that an ordinary member can be allowed. */
export type Permission = keyof ChatPermissions

/** Where a user or a bot stands in a group or a channel. An `until_date` of 0 means for ever. */
export type Standing =
  | { readonly status: "creator"; readonly is_anonymous: boolean; readonly custom_title?: string | undefined }
  | {
      readonly status: "administrator"
      readonly rights: ReadonlySet<Right>
      readonly promoted_by: number
      readonly custom_title?: string | undefined
    }
  | { readonly status: "member" }
  | {
      readonly status: "restricted"
      readonly is_member: boolean
      readonly permissions: ReadonlySet<Permission>
      readonly until_date: number
    }
  | { readonly status: "left" }
  | { readonly status: "kicked"; readonly until_date: number }

/** Something that a business bot can be allowed. */
export type BusinessRight = keyof BusinessBotRights

const EVERYWHERE: ReadonlyArray<Right> = [
  "is_anonymous",
  "can_manage_chat",
  "can_delete_messages",
  "can_manage_video_chats",
  "can_restrict_members",
  "can_promote_members",
  "can_change_info",
  "can_invite_users",
  "can_post_stories",
  "can_edit_stories",
  "can_delete_stories"
]

const RIGHTS: Record<Chat["type"], ReadonlyArray<Right>> = {
  private: [],
  group: [...EVERYWHERE, "can_pin_messages", "can_manage_tags"],
  supergroup: [...EVERYWHERE, "can_pin_messages", "can_manage_topics", "can_manage_tags"],
  channel: [...EVERYWHERE, "can_post_messages", "can_edit_messages", "can_manage_direct_messages"]
}

/** The rights that exist in a kind of chat. */
export const rightsIn = ({ type }: Chat): ReadonlyArray<Right> => RIGHTS[type]

export const MEDIA_PERMISSIONS: ReadonlyArray<Permission> = [
  "can_send_audios",
  "can_send_documents",
  "can_send_photos",
  "can_send_videos",
  "can_send_video_notes",
  "can_send_voice_notes"
]

export const PERMISSIONS: ReadonlyArray<Permission> = [
  "can_send_messages",
  ...MEDIA_PERMISSIONS,
  "can_send_polls",
  "can_send_other_messages",
  "can_add_web_page_previews",
  "can_react_to_messages",
  "can_edit_tag",
  "can_change_info",
  "can_invite_users",
  "can_pin_messages",
  "can_manage_topics"
]

/** A set as Telegram writes it: every name, true or false. */
export const asFlags = <Name extends string>(
  names: ReadonlyArray<Name>,
  granted: ReadonlySet<Name>
): Record<Name, boolean> => Object.fromEntries(names.map((name) => [name, granted.has(name)])) as Record<Name, boolean>

/** A kind of content: its field, the permission that it takes, and what Telegram's errors call it. */
export type ContentKind = readonly [field: keyof Content, permission: Permission, noun: string]

// An animation also has `document`, a live photo `photo` and a venue `location`, so they come first.
const CONTENT_KINDS: ReadonlyArray<ContentKind> = [
  ["text", "can_send_messages", "text messages"],
  ["rich_message", "can_send_messages", "text messages"],
  ["animation", "can_send_other_messages", "animations"],
  ["live_photo", "can_send_photos", "photos"],
  ["venue", "can_send_messages", "venues"],
  ["photo", "can_send_photos", "photos"],
  ["document", "can_send_documents", "documents"],
  ["audio", "can_send_audios", "music"],
  ["video", "can_send_videos", "videos"],
  ["video_note", "can_send_video_notes", "video notes"],
  ["voice", "can_send_voice_notes", "voice notes"],
  ["sticker", "can_send_other_messages", "stickers"],
  ["dice", "can_send_other_messages", "dice"],
  ["game", "can_send_other_messages", "games"],
  ["poll", "can_send_polls", "polls"],
  ["checklist", "can_send_polls", "checklists"],
  ["contact", "can_send_messages", "contacts"],
  ["location", "can_send_messages", "locations"],
  ["invoice", "can_send_messages", "invoice messages"],
  ["paid_media", "can_send_photos", "paid media"],
  ["story", "can_send_photos", "stories"],
  ["giveaway", "can_send_messages", "giveaways"],
  ["giveaway_winners", "can_send_messages", "giveaway winners"]
]

/** Undefined for a service message. */
export const contentKind = (content: Content): ContentKind | undefined =>
  CONTENT_KINDS.find(([field]) => content[field] !== undefined)

/** Permissions after a user's changes, in which a name that is left out stays as it was. */
export const withChanges = (before: Iterable<Permission>, changes: ChatPermissions): ReadonlySet<Permission> => {
  const unknown = Object.keys(changes).find((name) => !PERMISSIONS.includes(name as Permission))
  if (unknown !== undefined)
    throw new Error(`There is no permission "${unknown}". Choose from: ${PERMISSIONS.join(", ")}.`)
  const kept = new Set(before)
  return new Set(PERMISSIONS.filter((name) => changes[name] ?? kept.has(name)))
}
