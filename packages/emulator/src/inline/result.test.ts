import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { bytes } from "../../test/driver.ts"
import { article, KEYBOARD, setUpInline } from "../../test/inline.ts"

const url = "https://files.example/tea.bin"
const shown = { title: "Tea", thumbnail_url: "https://files.example/small.jpg" }
const spot = { latitude: 52.5, longitude: 13.25 }
const place = { ...spot, title: "Tea room", address: "1 Road" }
const card = { phone_number: "+15550100", first_name: "Ann" }
const bill = {
  title: "Tea",
  description: "Green",
  payload: "p",
  currency: "XTR",
  prices: [{ label: "Tea", amount: 5 }]
}
const saying = (input_message_content: object) => article("a", { input_message_content })

/** The message that choosing the result posts, as the bot hears of it, and so checked against the Schemas. */
const posted = Effect.fnUntraced(function* (world: Effect.Success<typeof setUpInline>, result: object) {
  world.ann.chooseResult(yield* world.answered([{ id: "a", ...result }]), 0)
  return (yield* world.call("get_updates")).findLast(({ message }) => message)!.message!
})

it.effect.each([
  [{ type: "photo", photo_url: url, photo_width: 40, photo_height: 30, ...shown }, { photo: expect.any(Array) }],
  [{ type: "gif", gif_url: url, gif_duration: 3, ...shown }, { animation: { duration: 3 } }],
  [{ type: "mpeg4_gif", mpeg4_url: url, mpeg4_width: 40, ...shown }, { animation: { width: 40 } }],
  [{ type: "video", video_url: url, mime_type: "video/mp4", ...shown }, { video: { file_size: 7 } }],
  [{ type: "audio", audio_url: url, title: "Song", performer: "Ann" }, { audio: { title: "Song", performer: "Ann" } }],
  [{ type: "voice", voice_url: url, title: "Note", voice_duration: 4 }, { voice: { duration: 4 } }],
  [
    { type: "document", document_url: url, title: "Menu", mime_type: "application/pdf" },
    { document: { file_name: "tea.bin" } }
  ],
  [{ type: "location", title: "Here", live_period: 60, ...spot }, { location: { ...spot, live_period: 60 } }],
  [{ type: "venue", ...place }, { venue: { title: "Tea room", location: spot } }],
  [{ type: "contact", ...card }, { contact: card }],
  [
    saying({ message_text: "*a* /b", parse_mode: "MarkdownV2" }),
    { entities: [{ type: "bold" }, { type: "bot_command" }] }
  ],
  [saying({ message_text: "a", link_preview_options: { is_disabled: true } }), { text: "a" }],
  [saying({ rich_message: { markdown: "# Tea" } }), { rich_message: expect.any(Object) }],
  [saying(spot), { location: spot }],
  [saying(place), { venue: { address: "1 Road" } }],
  [saying(card), { contact: card }],
  [saying(bill), { invoice: { total_amount: 5 }, reply_markup: { inline_keyboard: [[{ pay: true }]] } }],
  [
    { ...saying({ message_text: "Watch" }), type: "video", video_url: url, mime_type: "text/html", ...shown },
    { text: "Watch" }
  ]
] as const)("a result posts its content (%#)", ([result, content]) =>
  Effect.gen(function* () {
    const world = yield* setUpInline
    world.emulator.hostFile(url, bytes("content"))
    expect(yield* posted(world, result)).toMatchObject(content)
  })
)

it.effect.each([
  ["photo", "photo", "photo"],
  ["gif", "gif", "animation"],
  ["mpeg4_gif", "mpeg4", "animation"],
  ["video", "video", "video"],
  ["audio", "audio", "audio"],
  ["voice", "voice", "voice"],
  ["document", "document", "document"],
  ["sticker", "sticker", "sticker"]
] as const)("a cached %s posts the file that it names", ([type, prefix, kind]) =>
  Effect.gen(function* () {
    const world = yield* setUpInline
    const upload = { [kind]: { name: "tea", content: bytes("content") } }
    const sent = yield* world.call(`send_${kind}`, { chat_id: world.chat_id }, upload)
    const { file_id } = [sent[kind]!].flat().at(-1)!
    const result = { type, title: "Tea", [`${prefix}_file_id`]: file_id, caption: "<i>Hot</i>", parse_mode: "HTML" }
    const message = yield* posted(world, { ...result, reply_markup: KEYBOARD })
    expect(message).toMatchObject({ [kind]: sent[kind], reply_markup: KEYBOARD })
    expect(message.caption).toBe(kind === "sticker" ? undefined : "Hot")
  })
)

it.effect("an invoice sent through inline mode can be paid", () =>
  Effect.gen(function* () {
    const world = yield* setUpInline
    world.ann.pay(yield* posted(world, saying(bill)))
    expect(world.emulator.pendingUpdates().at(-1)?.pre_checkout_query).toMatchObject({ invoice_payload: "p" })
  })
)

it.effect("a game sent through inline mode can be played", () =>
  Effect.gen(function* () {
    const world = yield* setUpInline
    world.ann.createGame("snake", { title: "Snake" })
    expect((yield* posted(world, { type: "game", game_short_name: "snake" })).game?.title).toBe("Snake")
    world.ann.tap("Play Snake")
    const tapped = { game_short_name: "snake", inline_message_id: expect.any(String) }
    expect(world.emulator.pendingUpdates().at(-1)?.callback_query).toMatchObject(tapped)
  })
)

it.effect("a linked file is fetched only when its result is chosen", () =>
  Effect.gen(function* () {
    const { ann, answered, emulator } = yield* setUpInline
    const query = yield* answered([{ type: "photo", id: "a", photo_url: url, ...shown }])
    expect(() => ann.chooseResult(query, "a")).toThrow("emulator.hostFile(url, content)")
    emulator.hostFile(url, bytes("content"))
    expect(emulator.fileContent(ann.chooseResult(query, "a").photo!.at(-1)!.file_id)).toEqual(bytes("content"))
  })
)

const unparsed = (detail: string) => `can't parse InlineQueryResult: ${detail}`

it.effect.each([
  [unparsed("Inline query result must be an object"), "article"],
  [unparsed(`Can't find field "type"`), { id: "a" }],
  [unparsed('type "constructor" is unsupported for the inline query result'), { type: "constructor", id: "a" }],
  [unparsed(`Can't find field "title"`), article("a", { title: undefined })],
  [unparsed('Field "description" must not be null'), article("a", { description: null })],
  [unparsed(`Can't find field "message_text"`), saying({ text: "Tea" })],
  [
    unparsed(`Can't parse entities: Character '.' is reserved and must be escaped with the preceding '\\'`),
    saying({ message_text: "Tea.", parse_mode: "MarkdownV2" })
  ],
  [
    unparsed(`Can't parse entities: Unsupported start tag "br" at byte offset 0`),
    { type: "photo", id: "a", photo_url: url, caption: "<br>", parse_mode: "HTML", ...shown }
  ],
  ["MESSAGE_TOO_LONG", saying({ message_text: "x".repeat(4097) })],
  [unparsed("Input message content is not specified"), article("a", { input_message_content: undefined })],
  ["GAME_SHORTNAME_INVALID", { type: "game", id: "a", game_short_name: "unknown" }],
  ["BUTTON_TYPE_INVALID", article("a", { reply_markup: { inline_keyboard: [[{ text: "a", web_app: { url } }]] } })],
  ["ARTICLE_TITLE_EMPTY", article("a", { title: "" })],
  [
    "BUTTON_DATA_INVALID",
    article("a", { reply_markup: { inline_keyboard: [[{ text: "a", callback_data: "x".repeat(65) }]] } })
  ],
  ["WEBDOCUMENT_URL_INVALID", article("a", { thumbnail_url: "small.jpg" })],
  ["PHOTO_THUMB_URL_EMPTY", { type: "photo", id: "a", photo_url: url, thumbnail_url: "" }],
  ["wrong file identifier/HTTP URL specified", { type: "photo", id: "a", photo_file_id: "unknown" }],
  ["unallowed document MIME type", { type: "document", id: "a", document_url: url, title: "a", mime_type: "text/csv" }],
  ["VIDEO_CONTENT_TYPE_INVALID", { type: "video", id: "a", video_url: url, mime_type: "text/html", ...shown }]
] as const)("a result is refused: %s", ([error, result]) =>
  Effect.gen(function* () {
    const { ann, refusal } = yield* setUpInline
    const answer = { inline_query_id: ann.inlineQuery("tea").id, results: [result] }
    expect(yield* refusal("answer_inline_query", answer)).toBe(`Bad Request: ${error}`)
  })
)
