import { MESSAGE_BREAK } from "telefect"
import { describe, expect, it } from "vitest"
import { paced, streaming, texts, words } from "../../test/stream-stage.ts"

const again = { inline_keyboard: [[{ text: "Again", callback_data: "again" }]] }
const refusal = (description, error_code = 400) => ({ kind: "error", error_code, description })
const entity = (text, type, rest = {}) => ({ text, entities: [{ type, offset: 0, length: text.length, ...rest }] })

describe.each(["drafts", "edits"])("with %s", (kind) => {
  const stage = async (...given) => {
    const made = await streaming(...given)
    const run = async (text = "go") => {
      await made.ann.send(text, kind === "edits" ? { chat: made.group } : {})
      await made.chat.idle()
      return kind === "edits" ? made.group.messages() : made.ann.messages()
    }
    return { ...made, run }
  }

  it("9,000 characters end up in the chat once, though the last piece comes inside the interval", async () => {
    const { run, seen } = await stage(paced(words(1500), 10).slice(0, -1))
    const messages = await run("await")
    expect([messages.length, texts(messages).join(" ")]).toEqual([3, words(1500).join("").trim()])
    expect(seen.result).toEqual(messages)
  })

  it("a break starts a new message, and needless breaks make no empty one", async () => {
    const script = [MESSAGE_BREAK, "One", MESSAGE_BREAK, " \n", MESSAGE_BREAK, "Two", " three", MESSAGE_BREAK]
    expect(texts(await (await stage(paced(script, 2000))).run())).toEqual(["One", "Two three"])
  })

  it.each([
    ["text", ["Two"]],
    ["a break", ["Two", MESSAGE_BREAK]],
    ["spaces", ["Two", MESSAGE_BREAK, "\n"]]
  ])("the quote is on the first message and the keyboard on the last, when the end is %s", async (_, end) => {
    const { run } = await stage(paced(["One", MESSAGE_BREAK, ...end], 4000), (ctx) => ({
      reply_parameters: { message_id: ctx.message.message_id },
      reply_markup: again
    }))
    expect((await run()).map((each) => [each.text, each.reply_to_message?.text, each.reply_markup])).toEqual([
      ["One", "go", undefined],
      ["Two", undefined, again]
    ])
  })

  it("a reply keyboard arrives too, though no edit can add one", async () => {
    const reply_markup = { keyboard: [[{ text: "More" }]] }
    const { run, ann, group } = await stage(paced(["One", " two"], 4000), { reply_markup })
    expect(texts(await run())).toEqual(["One two"])
    expect(JSON.stringify(ann.keyboard(kind === "edits" ? { chat: group } : {}))).toContain("More")
  })

  it("the bot's defaults apply, but for its parse_mode", async () => {
    const link_preview_options = { prefer_small_media: true }
    const defaults = { parse_mode: "HTML", protect_content: true, link_preview_options }
    const { run, chat } = await stage(paced(["a <b", "> & c"], 4000), {}, { defaults })
    expect(await run()).toMatchObject([{ text: "a <b> & c", has_protected_content: true }])
    expect(chat.calls.filter(({ params }) => params.parse_mode !== undefined)).toEqual([])
    expect(chat.calls.at(-1).params.link_preview_options).toEqual(link_preview_options)
  })

  it.each([[[]], [["", " ", 5000, null, undefined, "\n", MESSAGE_BREAK]]])("%j sends no message", async (script) => {
    const { run, seen } = await stage(script, { reply_markup: again })
    expect([await run("await"), seen.result, seen.errors]).toEqual([[], [], []])
  })

  it("half an emoji is never sent", async () => {
    const { run, chat } = await stage(paced(["a\ud83d", "\ude00", "\ude00b"], 4000))
    expect(texts(await run())).toEqual(["a😀\ufffdb"])
    expect(chat.calls.filter(({ error }) => /UTF/.test(error))).toEqual([])
  })

  it("formatted pieces keep their entities, and code that comes line by line is one block in each message", async () => {
    const lines = words(800).map((word) => entity(`${word}x\n`, "pre", { language: "js" }))
    const { run } = await stage(paced(["A ", entity("bold", "bold"), " one\n", ...lines], 10))
    expect((await run()).map(({ entities }) => entities)).toMatchObject([
      [
        { type: "bold", offset: 2, length: 4 },
        { type: "pre", language: "js", offset: 11 }
      ],
      [{ type: "pre", language: "js", offset: 0 }]
    ])
  })

  it("the words arrive even if Telegram refuses their formatting", async () => {
    const { run, seen } = await stage(["See ", entity("this", "bold", { length: 40 }), 4000])
    expect([texts(await run()), seen.errors]).toEqual([["See this"], []])
  })

  it("the final text waits out a 429", async () => {
    const { run, chat } = await stage(["One", 1000, " two"])
    chat.telegram.fault({
      kind: "flood",
      retry_after: 40,
      method: kind === "edits" ? "editMessageText" : "sendMessage"
    })
    expect(texts(await run())).toEqual(["One two"])
  })
})

describe("when an edit goes wrong", () => {
  it.each([
    ["is refused", { ...refusal("Bad Request: message can't be edited"), times: Infinity }],
    ["is made, and its answer lost", { kind: "drop", when: "after", times: 3 }],
    ["never gets through", { kind: "drop", when: "before", times: Infinity }]
  ])("and %s, the chat holds the text once", async (_, fault) => {
    const { chat, ann, group, seen } = await streaming(paced(["One", " two"], 4000).concat(" three"))
    chat.telegram.fault({ ...fault, method: "editMessageText" })
    await ann.send("await", { chat: group })
    await chat.idle()
    expect([texts(group.messages()), texts(seen.result)]).toEqual([["One two three"], ["One two three"]])
  })

  it("because the message was deleted, the final text is sent anew, with no more previews", async () => {
    const { chat, ann, group, calls } = await streaming(paced(["One", " two", " three", " four"], 4000))
    await ann.send("go", { chat: group })
    await ann.delete(await ann.nextMessage())
    await chat.idle()
    expect([texts(group.messages()), calls("editMessageText").length]).toEqual([["One two three four"], 2])
  })

  it("because the group became a supergroup, the text follows it", async () => {
    const { chat, ann, seen } = await streaming(paced(["One", " two"], 4000))
    const group = chat.group({ title: "Small", type: "group", members: [ann] })
    await ann.send("await", { chat: group })
    const first = await ann.nextMessage()
    group.upgrade()
    await chat.idle()
    expect(texts(seen.result)).toEqual(["One two"])
    expect(seen.result[0].chat.id).not.toBe(first.chat.id)
  })
})

it("a send that may have arrived is not repeated, the rest still goes, and the handler is told", async () => {
  const { chat, ann, seen } = await streaming(["One", MESSAGE_BREAK, "Two"], {}, { apology: false })
  chat.telegram.fault({ kind: "drop", when: "after", method: "sendMessage" })
  await ann.send("go")
  await chat.idle()
  expect([texts(ann.messages()), seen.errors.map(({ reason }) => reason._tag)]).toEqual([
    ["One", "Two"],
    ["OutcomeUnknown"]
  ])
})

it("a first preview that is lost does not cost the final text", async () => {
  const { chat, ann, group, seen } = await streaming(paced(["One", " two"], 4000))
  chat.telegram.fault({ kind: "drop", when: "before", method: "sendMessage" })
  await ann.send("go", { chat: group })
  await chat.idle()
  expect([texts(group.messages()), seen.errors]).toEqual([["One two"], []])
})

it.each(["plain", "markdown"])("one huge piece of %s text arrives whole", async (format) => {
  const text = `a${"😀".repeat(40_000)}`
  const { chat, ann } = await streaming([text], { format })
  await ann.send("go")
  await chat.idle()
  expect(texts(ann.messages()).join("")).toBe(text)
})
