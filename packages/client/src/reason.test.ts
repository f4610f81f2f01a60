import { expect, it } from "vitest"
import { reasonOf } from "./reason.ts"

const forbidden = {
  Blocked: ["bot was blocked by the user"],
  Deactivated: ["user is deactivated"],
  Kicked: [
    "bot was kicked from the group chat",
    "bot was kicked from the supergroup chat",
    "bot was kicked from the channel chat"
  ],
  ChatDeleted: ["the group chat was deleted"],
  NotMember: ["bot is not a member of the supergroup chat"],
  NeverStarted: ["bot can't initiate conversation with a user"],
  RecipientIsBot: ["the bot can't send messages to the bot", "bots can't send messages to bots"],
  Forbidden: ["something new"]
}

const badRequest = {
  ChatNotFound: ["chat not found", "Chat Not Found"],
  UserNotFound: ["user not found", "invalid user_id specified", "PARTICIPANT_ID_INVALID"],
  BusinessConnectionNotFound: ["business connection not found"],
  MissingParameter: ["chat_id is empty", 'parameter "X" is required', "message identifier is not specified"],
  MessageNotFound: [
    "message to edit not found",
    "message to be replied not found",
    "MESSAGE_ID_INVALID",
    "invalid inline message identifier specified"
  ],
  NotModified: [
    "message is not modified: specified new message content and reply markup are exactly the same as a current content and reply markup of the message",
    "chat description is not modified",
    "TOPIC_NOT_MODIFIED"
  ],
  CannotEdit: [
    "message can't be edited",
    "there is no text in the message to edit",
    "there is no caption in the message to edit"
  ],
  CannotDelete: ["message can't be deleted", "message can't be deleted for everyone"],
  CannotForward: ["the message can't be copied", "message has protected content and can't be forwarded"],
  EmptyText: ["message text is empty", "text must be non-empty"],
  TooLong: ["text is too long", "message is too long", "message caption is too long", "MESSAGE_TOO_LONG"],
  BadEncoding: ["strings must be encoded in UTF-8"],
  BadEntities: [
    "unsupported parse_mode",
    `can't parse entities: Unsupported start tag "topic_closed" at byte offset 0`,
    "entity begins after the end of the text at UTF-16 offset 9",
    "entity beginning at UTF-16 offset 1 ends in a middle of a UTF-16 symbol at byte offset 3",
    "ENTITIES_TOO_LONG"
  ],
  QueryTooOld: ["query is too old and response timeout expired or query ID is invalid"],
  BadMarkup: [
    "reply markup is too long",
    "can't parse reply keyboard markup JSON object",
    "object expected as reply markup",
    "can't parse inline keyboard button: Text buttons are unallowed in the inline keyboard",
    "inline keyboard expected",
    "inline keyboard button text must be non-empty",
    "BUTTON_DATA_INVALID",
    "BUTTON_URL_INVALID"
  ],
  BadFileId: [
    "wrong file identifier/HTTP URL specified",
    "wrong remote file identifier specified: Wrong padding",
    "can't use file of type Photo as Video",
    "invalid file_id",
    "wrong file_id or the file is temporarily unavailable"
  ],
  BadFileUrl: ["failed to get HTTP URL content", "wrong type of the web page content", "wrong HTTP URL specified"],
  EmptyFile: ["file must be non-empty", "there is no photo in the request"],
  TooLarge: [
    "file is too big",
    "file of size 11000000 bytes is too big for a photo; the maximum size is 10485760 bytes"
  ],
  NoRights: [
    "not enough rights to send text messages to the chat",
    "need administrator rights in the channel chat",
    "have no write access to the chat",
    "user is an administrator of the chat",
    "can't remove chat owner",
    "CHAT_ADMIN_REQUIRED",
    "CHAT_WRITE_FORBIDDEN"
  ],
  NotMember: ["CHANNEL_PRIVATE"],
  TopicNotFound: ["message thread not found", "channel direct messages topic must be specified", "TOPIC_DELETED"],
  TopicClosed: ["TOPIC_CLOSED"],
  BadCommand: [
    "BOT_COMMAND_INVALID",
    "BOT_COMMANDS_TOO_MUCH",
    "command length must not exceed 32",
    "command description must be non-empty"
  ],
  BadReaction: ["REACTION_INVALID"],
  BadWebhook: ["bad webhook: An HTTPS URL must be provided for webhook", "secret token is too long"],
  BadRequest: ["TEXTDRAFT_PEER_INVALID"]
}

const rows = (code, prefix, table) =>
  Object.entries(table).flatMap(([tag, texts]) => texts.map((text) => [code, prefix + text, tag]))

it.each([
  ...rows(403, "Forbidden: ", forbidden),
  ...rows(400, "Bad Request: ", badRequest),
  [400, "Logged out", "LoggedOut"],
  [401, "Unauthorized", "Unauthorized"],
  [421, "Misdirected Request: unallowed token specified", "Unauthorized"],
  [404, "Not Found: method not found", "NotFound"],
  [
    409,
    "Conflict: terminated by other getUpdates request; make sure that only one bot instance is running",
    "Conflict"
  ],
  [
    409,
    "Conflict: can't use getUpdates method while webhook is active; use deleteWebhook to delete the webhook first",
    "WebhookActive"
  ],
  [413, "Request Entity Too Large", "TooLarge"],
  [500, "Internal Server Error: restart", "OutcomeUnknown"],
  [502, "Bad Gateway", "Unavailable"]
])("%i %s is %s", (code, description, tag) => {
  expect(reasonOf(code, description, undefined)).toEqual({ _tag: tag })
})

it("carries the wait of a 429 and the new id of an upgraded group", () => {
  expect(reasonOf(429, "Too Many Requests: retry after 7", { retry_after: 7 })).toEqual({
    _tag: "Flood",
    retry_after: 7
  })
  expect(
    reasonOf(400, "Bad Request: group chat was upgraded to a supergroup chat", { migrate_to_chat_id: -100 })
  ).toEqual({
    _tag: "Migrated",
    migrate_to_chat_id: -100
  })
})
