import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { bytes, driverFor, setUp } from "../../../test/driver.ts"

const reply_markup = { inline_keyboard: [[{ text: "Go", callback_data: "go" }]] }

it.effect("an edit must change the text or the keyboard, and drops a keyboard that it does not repeat", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann, chat_id } = yield* setUp()
    const events: Array<string> = []
    emulator.subscribe((event) => void ("message" in event && events.push(event.type)))
    const { message_id } = yield* call("send_message", { chat_id, text: "Menu", reply_markup })
    const same = { chat_id, message_id, text: "Menu " }
    expect(yield* refusal("edit_message_text", { ...same, reply_markup })).toMatch(
      /^Bad Request: message is not modified/
    )
    expect([yield* call("edit_message_text", same)]).toEqual(ann.messages())
    expect(ann.messages()[0]).not.toHaveProperty("reply_markup")
    yield* call("delete_message", { chat_id, message_id })
    expect(ann.messages()).toEqual([])
    expect(events).toEqual(["message_sent", "message_edited", "message_deleted"])
  })
)

it.effect("only the bot's own text can be edited", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, chat_id } = yield* setUp()
    const dice = yield* call("send_dice", { chat_id })
    const { message_id } = yield* call("send_message", { chat_id, text: "old" })
    const asking = yield* call("send_message", { chat_id, text: "Name?", reply_markup: { force_reply: true } })
    const forward = yield* call("forward_message", { chat_id, from_chat_id: chat_id, message_id })
    for (const [params, error] of [
      [{ message_id: asking.message_id }, "message can't be edited"],
      [{ message_id: forward.message_id }, "message can't be edited"],
      [{ message_id: 99 }, "message to edit not found"],
      [{}, "message identifier is not specified"],
      [{ message_id: ann.send("mine").message_id }, "message can't be edited"],
      [{ message_id: dice.message_id }, "there is no text in the message to edit"],
      [{ message_id, text: "x".repeat(4097) }, "MESSAGE_TOO_LONG"],
      [{ message_id, reply_markup: { force_reply: true } }, "inline keyboard expected"],
      [{ chat_id: undefined, inline_message_id: "x" }, "invalid inline message identifier specified"]
    ] as const) {
      expect(yield* refusal("edit_message_text", { chat_id, text: "new", ...params })).toBe(`Bad Request: ${error}`)
    }
  })
)

const upload = { a: { name: "a.jpg", content: bytes("a") } }

it.effect("a caption is replaced, moved or removed, and the file and its spoiler stay", () =>
  Effect.gen(function* () {
    const { call, refusal, chat_id } = yield* setUp()
    const sent = yield* call("send_photo", { chat_id, photo: "attach://a", caption: "/old", has_spoiler: true }, upload)
    const { caption: _caption, caption_entities: _entities, ...bare } = { ...sent, edit_date: 1 }
    const target = { chat_id, message_id: sent.message_id }
    const moved = { caption: "New", show_caption_above_media: true }
    expect(yield* call("edit_message_caption", { ...target, ...moved })).toEqual({ ...bare, ...moved })
    expect(yield* call("edit_message_caption", target)).toEqual(bare)
    expect(yield* refusal("edit_message_caption", target)).toContain("message is not modified")
    const { message_id } = yield* call("send_message", { chat_id, text: "x" })
    expect(yield* refusal("edit_message_caption", { chat_id, message_id })).toContain("there is no caption")
  })
)

it.effect("media replaces a text or other media, but keeps to its kind in an album", () =>
  Effect.gen(function* () {
    const { call, refusal, chat_id } = yield* setUp()
    const as = (type: string) => ({ type, media: "attach://a" })
    const to = (type: string, sent?: { message_id: number }) => ({
      chat_id,
      message_id: sent?.message_id,
      media: as(type)
    })
    const text = yield* call("send_message", { chat_id, text: "/wait" })
    const edited = yield* call("edit_message_media", to("document", text), upload)
    expect(Object.keys(edited).sort()).toEqual(["chat", "date", "document", "edit_date", "from", "message_id"])

    const [item] = yield* call("send_media_group", { chat_id, media: [as("photo"), as("photo")] }, upload)
    expect(yield* call("edit_message_media", to("video", item), upload)).toMatchObject({
      media_group_id: item?.media_group_id
    })
    expect(yield* refusal("edit_message_media", to("audio", item), upload)).toContain(
      "can't change media type in the album"
    )
    const voice = yield* call("send_voice", { chat_id, voice: "attach://a" }, upload)
    expect(yield* refusal("edit_message_media", to("audio", voice), upload)).toContain("message media can't be edited")
  })
)

it.effect("a keyboard can be put on any of the bot's messages, and taken off", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, chat_id } = yield* setUp()
    const { message_id, dice } = yield* call("send_dice", { chat_id })
    const target = { chat_id, message_id }
    expect(yield* call("edit_message_reply_markup", { ...target, reply_markup })).toMatchObject({ dice, reply_markup })
    expect(yield* refusal("edit_message_reply_markup", { ...target, reply_markup })).toContain("not modified")
    yield* call("edit_message_reply_markup", { ...target, reply_markup: { inline_keyboard: [] } })
    expect(ann.buttons()).toEqual([])
  })
)

it.effect("another's channel post takes can_edit_messages, and its taps go to the editor", () =>
  Effect.gen(function* () {
    const { emulator, call, ann } = yield* setUp()
    const bot = emulator.addBot()
    const admins = [emulator.bot, { member: bot, rights: ["can_post_messages" as const] }]
    const chat = emulator.channel({ title: "News", members: [ann], admins })
    const params = { chat_id: chat.id, message_id: ann.send("Post", { chat }).message_id, reply_markup }
    const other = driverFor(emulator, bot.token)
    expect(yield* other.refusal("edit_message_reply_markup", params)).toBe("Bad Request: message can't be edited")
    yield* call("edit_message_reply_markup", params)
    ann.tap("Go")
    expect((yield* other.call("get_updates")).at(-1)).toMatchObject({ edited_channel_post: { reply_markup } })
    expect((yield* call("get_updates")).at(-1)).toMatchObject({ callback_query: { data: "go" } })
  })
)

it.effect("a business bot edits the owner's messages for 48 hours, its own for ever, and never the customer's", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann, chat_id } = yield* setUp()
    const owner = emulator.user({ first_name: "Olga" })
    const chat = emulator.business({ owner })
    const place = { chat_id, business_connection_id: chat.id, text: "new" }
    const at = ({ message_id }: { message_id: number }) => ({ ...place, message_id })
    expect(yield* refusal("edit_message_text", at(ann.send("Hi", { chat })))).toContain("can't be edited")
    const [fresh, stale] = [owner.send("one", { chat }), owner.send("two", { chat })]
    const own = yield* call("send_message", { ...place, text: "old" })
    yield* call("edit_message_text", at(fresh))
    yield* TestClock.adjust("49 hours")
    ann.send("Hello?", { chat })
    expect(yield* refusal("edit_message_text", at(stale))).toContain("can't be edited")
    yield* call("edit_message_text", at(own))
    expect(ann.history({ chat }).map(({ text }) => text)).toEqual(["Hi", "new", "two", "new", "Hello?"])
  })
)

it.effect("an inline message is tapped and edited by its id, by its own bot, and takes no upload", () =>
  Effect.gen(function* () {
    const { emulator, call, attempt, refusal, ann } = yield* setUp()
    const chat = emulator.group({ title: "Club", members: [ann], bots: [] })
    const query = ann.inlineQuery("", { chat })
    const result = {
      type: "article",
      id: "a",
      title: "A",
      input_message_content: { message_text: "old" },
      reply_markup
    }
    const [asked] = yield* call("get_updates")
    yield* call("answer_inline_query", { inline_query_id: asked?.inline_query?.id, results: [result] })
    const message = ann.chooseResult(query, "a")
    ann.tap("Go")
    const tapped = emulator.pendingUpdates().at(-1)?.callback_query
    expect(tapped).not.toHaveProperty("message")

    const params = { inline_message_id: tapped?.inline_message_id, text: "new" }
    expect(yield* driverFor(emulator, emulator.addBot().token).refusal("edit_message_text", params)).toContain(
      "MESSAGE_ID_INVALID"
    )
    expect(yield* attempt("edit_message_text", params)).toEqual({ ok: true, result: true })
    expect(ann.history({ chat })).toMatchObject([{ text: "new", from: ann.user }])
    const media = { inline_message_id: params.inline_message_id, media: { type: "photo", media: "attach://a" } }
    expect(yield* refusal("edit_message_media", media, upload)).toBe("Bad Request: invalid message content specified")
    ann.delete(message)
    expect(yield* refusal("edit_message_text", params)).toBe("Bad Request: MESSAGE_ID_INVALID")
  })
)
