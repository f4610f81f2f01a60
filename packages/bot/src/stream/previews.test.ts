import { describe, expect, it } from "vitest"
import { paced, streaming, texts, words } from "../../test/stream-stage.ts"

const stop = { inline_keyboard: [[{ text: "Stop", callback_data: "stop" }]] }
const gaps = (calls) => calls.slice(1).map(({ at }, index) => at - calls[index].at)

describe("in a private chat", () => {
  it("a draft thinks, then grows, and gives way to one message", async () => {
    const { chat, ann, calls } = await streaming([500, "One", 100, " two", 100, " three", 2000, " four"])
    await ann.send("go")
    await chat.advance(400)
    expect(ann.draft()).toEqual({ draft_id: expect.any(Number) })
    await chat.advance(1500)
    expect([ann.draft().text, ann.messages()]).toEqual(["One two three", []])
    await chat.idle()
    expect([ann.draft(), texts(ann.messages())]).toEqual([undefined, ["One two three four"]])
    expect(new Set(calls("sendMessageDraft").map(({ params }) => params.draft_id)).size).toBe(1)
    expect(calls("editMessageText")).toEqual([])
  })

  it("a source that ends at once costs one call", async () => {
    const { chat, ann } = await streaming(["One", " two"])
    await ann.send("go")
    await chat.idle()
    expect(chat.calls.filter(({ method }) => /^(send|edit)/.test(method))).toMatchObject([
      { method: "sendMessage", params: { text: "One two" } }
    ])
  })

  it.each([{}, { interval: "1 minute" }])("the draft stays up while the source is silent, with %j", async (options) => {
    const { chat, ann } = await streaming(["Let me see", 100_000, "."], options)
    await ann.send("go")
    for (let second = 5; second < 100; second += 5) {
      await chat.advance(5000)
      expect(ann.draft()?.text).toBe("Let me see")
    }
  })

  it("drafts come once a second, or at the interval given", async () => {
    for (const interval of [undefined, 250]) {
      const { chat, ann, calls } = await streaming(paced(words(60), 70), { interval })
      await ann.send("go")
      await chat.idle()
      expect(new Set(gaps(calls("sendMessageDraft")))).toEqual(new Set([interval ?? 1000]))
    }
  })

  it("edits take over when Telegram refuses a draft", async () => {
    const { chat, ann, calls } = await streaming(paced(["One", " two", " three"], 2000))
    const description = "Bad Request: TEXTDRAFT_PEER_INVALID"
    chat.telegram.fault({ kind: "error", error_code: 400, description, method: "sendMessageDraft" })
    await ann.send("go")
    expect([(await ann.nextMessage()).text, (await ann.nextEdit()).text]).toEqual(["One", "One two"])
    await chat.idle()
    expect([texts(ann.messages()), calls("sendMessageDraft").length]).toEqual([["One two three"], 1])
  })

  it("a draft that is lost on the way is skipped, and drafts go on", async () => {
    const { chat, ann, calls } = await streaming(["One", 5000, " two"])
    chat.telegram.fault({ kind: "html", status: 502, method: "sendMessageDraft" })
    await ann.send("go")
    await chat.idle()
    expect(calls("sendMessageDraft").map(({ status }) => status)).toEqual([502, 200])
    expect(texts(calls("sendMessage"))).toEqual(["One two"])
  })

  it("drafts are dropped under a 429, while the source is read on", async () => {
    const { chat, ann, calls, seen } = await streaming(paced(words(20), 500))
    chat.telegram.fault({ kind: "flood", retry_after: 30, method: "sendMessageDraft" })
    await ann.send("go")
    await chat.advance(11_000)
    expect([seen.closed, ann.messages()]).toEqual([true, []])
    await chat.idle()
    expect([texts(ann.messages()), calls("sendMessageDraft").length]).toEqual([[words(20).join("").trim()], 1])
  })

  it("preview_markup brings edits, and its buttons go with the last of them", async () => {
    const { chat, ann, calls } = await streaming(paced(["One", " two"], 2000), { preview_markup: stop })
    await ann.send("go")
    expect([(await ann.nextMessage()).reply_markup, (await ann.nextEdit()).reply_markup]).toEqual([stop, stop])
    await chat.idle()
    expect([ann.messages().map(({ reply_markup }) => reply_markup), calls("sendMessageDraft")]).toEqual([
      [undefined],
      []
    ])
  })

  it.each([
    [{ drafts: false }, 0],
    [{ drafts: true, preview_markup: stop }, 1]
  ])("%j decides on drafts", async (options, count) => {
    const { chat, ann, calls } = await streaming(["One", 2000], options)
    await ann.send("go")
    await chat.idle()
    expect([calls("sendMessageDraft").length, texts(ann.messages())]).toEqual([count, ["One"]])
  })
})

describe("in a group", () => {
  it("the bot types until there is text, then edits one message in the topic", async () => {
    const { chat, ann, group, calls } = await streaming([12_000, "One", 4000, " two", 4000, " three"])
    const place = { chat: group, message_thread_id: group.topic("Tea") }
    await ann.send("go", place)
    await chat.advance(11_000)
    expect(ann.chatAction(place)).toBe("typing")
    await chat.idle()
    expect([texts(calls("sendMessage")), texts(calls("editMessageText"))]).toEqual([
      ["One"],
      ["One two", "One two three"]
    ])
    expect(group.messages()).toMatchObject([{ text: "One two three", message_thread_id: place.message_thread_id }])
  })

  it("three minutes of text stay within Telegram's rates", async () => {
    const telegram = { flood_limits: true }
    const { chat, ann, group, calls } = await streaming(paced(words(1800), 100), {}, { telegram })
    await ann.send("go", { chat: group })
    await chat.idle()
    expect(chat.calls.filter(({ status }) => status === 429)).toEqual([])
    expect(calls("editMessageText").length).toBeGreaterThan(45)
    expect(texts(group.messages()).join(" ")).toBe(words(1800).join("").trim())
  })

  it("no edit is made during a 429, and the first after it has the latest text", async () => {
    const { chat, ann, group, calls } = await streaming([...paced(words(20), 500), 60_000])
    chat.telegram.fault({ kind: "flood", retry_after: 30, method: "editMessageText" })
    await ann.send("go", { chat: group })
    await chat.advance(50_000)
    const edits = calls("editMessageText")
    expect([edits.map(({ status }) => status), gaps(edits), edits[1].params.text]).toEqual([
      [429, 200],
      [30_000],
      words(20).join("")
    ])
  })

  it("a preview that gets no answer holds back neither the source nor the final text", async () => {
    const { chat, ann, group, seen } = await streaming(paced(words(10), 500))
    chat.telegram.fault({ kind: "stall", method: "editMessageText" })
    await ann.send("go", { chat: group })
    await chat.advance(5100)
    expect(seen.closed).toBe(true)
    await chat.advance(3000)
    expect(texts(group.messages())).toEqual([words(10).join("").trim()])
  })

  it("only the final text gets a link preview", async () => {
    const { chat, ann, group, calls } = await streaming(paced(["https://example.co", "m", "/a"], 4000))
    await ann.send("go", { chat: group })
    await chat.idle()
    const all = [...calls("sendMessage"), ...calls("editMessageText")]
    expect(all.map(({ params }) => params.link_preview_options?.is_disabled)).toEqual([true, true, true, undefined])
  })
})

describe("where there are no drafts", () => {
  const script = [1000, ...paced(["One", " two", " three"], 4000)]
  const check = (messages, calls) =>
    expect([texts(messages), calls("sendMessage").length, calls("sendMessageDraft")]).toEqual([
      ["One two three"],
      1,
      []
    ])

  it("a business chat gets edits", async () => {
    const { chat, ann, calls } = await streaming(script)
    const business = chat.business({ owner: chat.user() })
    await ann.send("go", { chat: business })
    await chat.idle()
    check(business.messages(), calls)
    expect(calls("editMessageText").map(({ status }) => status)).toEqual([200, 200, expect.any(Number)])
  })

  it("a channel's direct messages get edits", async () => {
    const { chat, ann, calls, seen } = await streaming(script)
    const direct = chat.telegram.directMessages({ title: "News" })
    await ann.send("go", { chat: direct })
    await chat.idle()
    check(direct.messages(ann), calls)
    expect(seen.errors).toEqual([])
  })

  it("chat_id sends the stream to another chat, without the topic of this one", async () => {
    let channel
    const { chat, ann, group, calls } = await streaming(script, () => ({ chat_id: channel.id }))
    channel = chat.channel({ title: "News", members: [ann], admins: [chat.telegram.bot] })
    await ann.send("go", { chat: group, message_thread_id: group.topic("Tea") })
    await chat.idle()
    check(channel.messages(), calls)
    expect([group.messages(), calls("sendMessage")[0].params.message_thread_id]).toEqual([[], undefined])
  })
})
