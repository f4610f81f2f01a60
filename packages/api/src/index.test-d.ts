import { expectTypeOf } from "vitest"
import type * as Schemas from "./generated/schemas.ts"
import type {
  CallbackQuery,
  ChatMember,
  ChatMemberOwner,
  InaccessibleMessage,
  InputFile,
  MaybeInaccessibleMessage,
  Message,
  MethodName,
  MethodParams,
  MethodResult,
  RichText,
  Update,
  UpdateKind,
  UpdatePayload
} from "./index.ts"

declare const file: InputFile
declare const member: ChatMember
declare const maybe: MaybeInaccessibleMessage
declare function call<M extends MethodName>(method: M, params: MethodParams<M>): void

// Results and payloads.
expectTypeOf<MethodResult<"get_updates">>().toEqualTypeOf<Array<Update>>()
expectTypeOf<MethodResult<"edit_message_text">>().toEqualTypeOf<Message | true>()
expectTypeOf<UpdatePayload<"callback_query">>().toEqualTypeOf<CallbackQuery>()
expectTypeOf<UpdateKind>().toEqualTypeOf<Exclude<keyof Update, "update_id">>()
expectTypeOf<(typeof Schemas.MethodResultSchemas.send_message)["Type"]>().toEqualTypeOf<Message>()

// Unions narrow.
if (member.status === "creator") expectTypeOf(member).toEqualTypeOf<ChatMemberOwner>()
if ("text" in maybe) expectTypeOf(maybe).toEqualTypeOf<Message>()
expectTypeOf<InaccessibleMessage["date"]>().toEqualTypeOf<0>()
expectTypeOf<["a", { type: "bold"; text: ["b"] }]>().toExtend<RichText>()

// What is sent may be readonly, and an optional field may be undefined.
const keyboard = [[{ text: "Buy", callback_data: "buy" }]] as const
call("send_message", { chat_id: 1, text: "a", parse_mode: undefined, reply_markup: { inline_keyboard: keyboard } })
// @ts-expect-error text is required
call("send_message", { chat_id: 1 })

// Listed values.
call("get_updates", { allowed_updates: ["message", "poll"] })
// @ts-expect-error not a kind of update
call("get_updates", { allowed_updates: ["messages"] })
// @ts-expect-error not a parse mode
call("send_message", { chat_id: 1, text: "a", parse_mode: "BBCode" })
// @ts-expect-error not a chat action
call("send_chat_action", { chat_id: 1, action: "thinking" })
// @ts-expect-error not a dice
call("send_dice", { chat_id: 1, emoji: "🃏" })

// Files, at any depth.
call("send_media_group", {
  chat_id: 1,
  media: [
    { type: "photo", media: "file id" },
    { type: "video", media: file, thumbnail: file }
  ]
})
// @ts-expect-error a chat photo must be uploaded
call("set_chat_photo", { chat_id: 1, photo: "file id" })
// @ts-expect-error a path is not content
call("send_photo", { chat_id: 1, photo: { file_content: "cat.jpg", file_name: "cat.jpg" } })
