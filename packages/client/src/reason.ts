import type { ResponseParameters } from "@telefect/api"

// Telegram's wording drifts between versions, so each family is a case-blind fragment. The first match wins.
const FAMILIES = [
  ["Blocked", /blocked by the user|USER_IS_BLOCKED/i],
  ["Deactivated", /user is deactivated|USER_DEACTIVATED/i],
  ["Kicked", /bot was kicked/i],
  ["ChatDeleted", /chat was deleted/i],
  ["NotMember", /bot is not a member|CHANNEL_PRIVATE/i],
  ["NeverStarted", /can't initiate conversation/i],
  ["RecipientIsBot", /can't send messages to (the )?bot/i],
  ["LoggedOut", /^logged out/i],
  ["ChatNotFound", /chat not found/i],
  ["UserNotFound", /user not found|invalid user_id|PARTICIPANT_ID_INVALID/i],
  ["BusinessConnectionNotFound", /business connection not found/i],
  ["TopicClosed", /TOPIC_CLOSED/i],
  ["TopicNotFound", /thread not found|direct messages topic|TOPIC_DELETED/i],
  ["MessageNotFound", /message (to .+ )?not found|MESSAGE_ID_INVALID|invalid inline message identifier/i],
  ["NotModified", /not[ _]modified/i],
  ["CannotEdit", /can't be edited|in the message to edit/i],
  ["CannotDelete", /can't be deleted/i],
  ["CannotForward", /can't be (forwarded|copied)/i],
  ["QueryTooOld", /query is too old|QUERY_ID_INVALID/i],
  ["BadMarkup", /reply (keyboard )?markup|keyboard (button|expected)|BUTTON_\w+_INVALID/i],
  ["BadWebhook", /bad webhook|secret token/i],
  ["BadCommand", /BOT_COMMAND|: command (must|length|description)/i],
  ["BadEntities", /can't parse entities|: entity begin|unsupported parse_mode|ENTITIES_TOO_LONG/i],
  ["TooLong", /too[ _]long/i],
  ["EmptyText", /text is empty|text must be non-empty/i],
  ["BadEncoding", /must be encoded in UTF-8/i],
  ["TooLarge", /too (big|large)/i],
  ["BadFileId", /file identifier|file_id|can't use file of type/i],
  ["BadFileUrl", /HTTP URL|web page content/i],
  ["EmptyFile", /file must be non-empty|there is no .+ in the request/i],
  [
    "NoRights",
    /enough rights|administrator rights|no write access|is an administrator|remove chat owner|CHAT_ADMIN_REQUIRED|CHAT_WRITE_FORBIDDEN/i
  ],
  ["BadReaction", /REACTION_INVALID/i],
  ["MissingParameter", /is required|chat_id is empty|is not specified/i]
] as const

/** Reasons that carry nothing but their name. `docs/errors.md` says when each occurs. */
export type PlainTag =
  | "Blocked"
  | "Deactivated"
  | "Kicked"
  | "ChatDeleted"
  | "NotMember"
  | "NeverStarted"
  | "RecipientIsBot"
  | "LoggedOut"
  | "ChatNotFound"
  | "UserNotFound"
  | "BusinessConnectionNotFound"
  | "TopicClosed"
  | "TopicNotFound"
  | "MessageNotFound"
  | "NotModified"
  | "CannotEdit"
  | "CannotDelete"
  | "CannotForward"
  | "QueryTooOld"
  | "BadMarkup"
  | "BadCommand"
  | "BadEntities"
  | "TooLong"
  | "EmptyText"
  | "BadEncoding"
  | "TooLarge"
  | "BadFileId"
  | "BadFileUrl"
  | "EmptyFile"
  | "NoRights"
  | "BadReaction"
  | "BadWebhook"
  | "MissingParameter"
  | "Unauthorized"
  | "Conflict"
  | "WebhookActive"
  | "NotFound"
  | "Forbidden"
  | "BadRequest"
  | "Unreachable"
  | "Unavailable"
  | "OutcomeUnknown"
  | "BadResponse"
  | "InvalidCall"
  | "FileUnreadable"
  | "FileUnwritable"
  | "InterceptorFailed"

/** Why a call failed. Later versions may add reasons, so give a `switch` over `_tag` a default. */
export type TelegramErrorReason =
  | { readonly _tag: "Flood"; /** Seconds. */ readonly retry_after: number }
  | { readonly _tag: "Migrated"; readonly migrate_to_chat_id: number }
  | { [Tag in PlainTag]: { readonly _tag: Tag } }[PlainTag]

/** The reason of that name. */
export const plainReason = (_tag: PlainTag): TelegramErrorReason => ({ _tag }) as TelegramErrorReason

/** How long to wait after a 429 that does not say. */
const DEFAULT_RETRY_AFTER = 5

/** The reason that an HTTP status gives by itself, whatever came with it. */
export const reasonOfStatus = (status: number, retry_after?: unknown): TelegramErrorReason | undefined => {
  if (status === 429) {
    return { _tag: "Flood", retry_after: typeof retry_after === "number" ? retry_after : DEFAULT_RETRY_AFTER }
  }
  if (status === 413) return { _tag: "TooLarge" }
  if (status === 502 || status === 503) return { _tag: "Unavailable" }
  // A 500 also hits sends that were already under way, and a 504 says only that the front gave up.
  if (status >= 500 && status !== 501 && status !== 505) return { _tag: "OutcomeUnknown" }
  return undefined
}

/** Sorts one of Telegram's error answers into its family. */
export const reasonOf = (
  error_code: number,
  description: string,
  parameters: ResponseParameters | undefined
): TelegramErrorReason => {
  const byStatus = reasonOfStatus(error_code, parameters?.retry_after)
  if (byStatus !== undefined) return byStatus
  const migrate_to_chat_id = parameters?.migrate_to_chat_id
  if (migrate_to_chat_id !== undefined) return { _tag: "Migrated", migrate_to_chat_id }
  if (error_code === 401 || error_code === 421) return { _tag: "Unauthorized" }
  if (error_code === 404) return { _tag: "NotFound" }
  if (error_code === 409) return { _tag: /webhook is active/i.test(description) ? "WebhookActive" : "Conflict" }
  // A markup error quotes the text it tripped on, which may look like any other family.
  if (/can't parse entities/i.test(description)) return { _tag: "BadEntities" }
  const family = FAMILIES.find(([, fragment]) => fragment.test(description))
  return plainReason(family?.[0] ?? (error_code === 403 ? "Forbidden" : "BadRequest"))
}
