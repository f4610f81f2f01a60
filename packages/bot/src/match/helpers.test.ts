import * as fc from "fast-check"
import { createBot, helpersFor } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"
import { fitsGlob } from "./glob.ts"

const file = (file_name, mime_type?) => ({ file_content: "x", file_name, mime_type })
const quiet = () => {}

/** Runs a bot with one matcher, and gives a way to ask what an action of a user's makes it find. */
const asking = async (pick, kind = "message") => {
  const found = []
  const bot = createBot().on(kind, (helpers) => [
    helpers.when(pick(helpers), ({ update: _update, ctx: _ctx, ...values }) => void found.push(values))
  ])
  const chat = await testBot(bot, { telegram: { privacy_mode: false } })
  const [ann, bob] = [chat.user({ username: "ann_a" }), chat.user()]
  const group = chat.group({ title: "Club", forum: true, members: [ann, bob], admins: [chat.telegram.bot] })
  const finds = async (act) => {
    await (typeof act === "string" ? ann.send(act) : act())
    return found.splice(0).at(-1)
  }
  const matches = async (...acts) => {
    const verdicts = []
    for (const act of acts) verdicts.push((await finds(act)) !== undefined)
    return verdicts
  }
  return { chat, ann, bob, group, finds, matches }
}

describe("text", () => {
  it.each([
    [["hi"], ["hi", "hi!", "Hi"], [true, false, false]],
    [[["a", "b"]], ["b", "c"], [true, false]],
    [[/tea/gy], ["tea", "tea", "a tea"], [true, true, false]],
    [[], ["/cmd", "hi"], [true, true]],
    [[{ commands: false }], ["/cmd", "/cmd@other_bot", "/a/path", "say /cmd"], [false, false, true, true]],
    [
      [/cmd/, { commands: false }],
      ["/cmd", "cmd"],
      [false, true]
    ]
  ])("%s", async (args, texts, expected) => {
    const { matches } = await asking(({ text }) => text(...args))
    expect(await matches(...texts)).toEqual(expected)
  })

  it("gives a RegExp's groups, and what follows a prefix", async () => {
    const { finds } = await asking(({ text, or }) => or(text(/^(?<count>\d+) (\w+)$/), text({ prefix: "say " })))
    const { match } = await finds("3 teas")
    expect([match.groups.count, match[2], await finds("say it")]).toEqual(["3", "teas", { rest: "it" }])
  })

  it("is not a caption, which has its own helper", async () => {
    const { ann, matches } = await asking(({ caption }) => caption(/cat/))
    expect(await matches("cat", () => ann.sendPhoto(file("a.jpg"), { caption: "a cat" }))).toEqual([false, true])
  })
})

it("mention finds the bot, or the usernames given, in any case and never in code", async () => {
  const own = await asking(({ mention }) => mention())
  const inCode = () => own.ann.send("<code>@Demo_Bot</code>", { parse_mode: "HTML" })
  expect(await own.matches("😀 @demo_bot hi", "@demo_bot2", "a@demo_bot", inCode)).toEqual([true, false, false, false])
  const others = await asking(({ mention }) => mention(["@Alice", "carol"]))
  expect(await others.matches("hi @alice", "@Carol", "@Demo_Bot")).toEqual([true, true, false])
})

it("replyToBot is not fooled by a topic that the bot opened", async () => {
  const { chat, ann, group, matches } = await asking(({ replyToBot }) => replyToBot())
  const client = await chat.client()
  const { message_thread_id } = await chat.run(client.execute("create_forum_topic", { chat_id: group.id, name: "T" }))
  const own = await chat.run(client.execute("send_message", { chat_id: group.id, message_thread_id, text: "?" }))
  const hers = await ann.send("mine", { chat: group })
  const replies = [{ chat: group, message_thread_id }, { reply_to: own }, { reply_to: hers }]
  expect(await matches(...replies.map((options) => () => ann.send("x", options)))).toEqual([false, true, false])
})

it("tells each kind of content from the others", async () => {
  const location = { latitude: 1, longitude: 2 }
  const acts = {
    photo: (ann) => ann.sendPhoto(file("a.jpg")),
    video: (ann) => ann.sendVideo(file("a.mp4")),
    animation: (ann) => ann.sendAnimation(file("a.gif")),
    audio: (ann) => ann.sendAudio(file("a.mp3")),
    voice: (ann) => ann.sendVoice(file("a.ogg")),
    videoNote: (ann) => ann.sendVideoNote(file("a.mp4")),
    sticker: (ann) => ann.sendSticker(file("a.webp")),
    document: (ann) => ann.sendDocument(file("a.pdf")),
    contact: (ann) => ann.sendContact({ phone_number: "+100", first_name: "C" }),
    location: (ann) => ann.sendLocation(location),
    venue: (ann) => ann.sendVenue({ location, title: "Cafe", address: "1 Main St" }),
    dice: (ann) => ann.sendDice(),
    joined: (ann, group, guest) => ann.add(group, guest),
    left: (_, group, guest) => guest.leave(group),
    titleChanged: (ann, group) => ann.setChatTitle(group, "New"),
    photoChanged: (ann, group) => ann.setChatPhoto(group, new Uint8Array([1])),
    pinned: async (ann, group) => ann.pin(await ann.send("x", { chat: group })),
    topicCreated: (ann, group) => ann.openTopic("T", { chat: group })
  }
  const seen = []
  const names = Object.keys(acts)
  const chat = await testBot(
    createBot().onMessage((helpers) => names.map((name) => helpers[name](({ ctx }) => (seen.push(name), ctx.next))))
  )
  const [ann, guest] = [chat.user(), chat.user()]
  const group = chat.group({ title: "Club", forum: true, members: [ann] })
  for (const act of Object.values(acts)) await act(ann, group, guest)
  expect(seen).toEqual(names)
})

describe("document", () => {
  it.each([
    ["*.{csv, tsv}", [file("A.CSV"), file("a.tsv"), file("a.csv.exe")], [true, true, false]],
    [/^report-\d+/, [file("report-1.pdf"), file("x.pdf")], [true, false]],
    [
      [{ mime_type: "image/*" }, "?.txt"],
      [file("a", "image/png"), file("a.txt"), file("ab.txt")],
      [true, true, false]
    ]
  ])("%s", async (pattern, files, expected) => {
    const { ann, matches } = await asking(({ document }) => document(pattern))
    expect(await matches(...files.map((each) => () => ann.sendDocument(each)))).toEqual(expected)
  })

  it("globs agree with a RegExp", () =>
    fc.assert(
      fc.property(fc.stringMatching(/^[ab*?]{0,6}$/), fc.stringMatching(/^[ab*]{0,8}$/), (glob, name) => {
        expect(fitsGlob(glob, name)).toBe(new RegExp(`^${glob.replaceAll("?", ".").replaceAll("*", ".*")}$`).test(name))
      }),
      { seed: 1, numRuns: 1000 }
    ))
})

describe("who and where", () => {
  it("chatType takes a supergroup for a group", async () => {
    const { ann, group, matches } = await asking(({ chatType }) => chatType("group"))
    expect(await matches("hi", () => ann.send("hi", { chat: group }))).toEqual([false, true])
  })

  it("from goes by id or username, and never by the placeholder of an anonymous administrator", async () => {
    const { ann, bob, group, matches } = await asking(({ from }) => from(["@ANN_A", "1087968824"]))
    await ann.promote(group, bob, { is_anonymous: true })
    expect(
      await matches(
        "hi",
        () => bob.send("hi"),
        () => bob.send("hi", { chat: group })
      )
    ).toEqual([true, false, false])
  })

  it.each([
    [undefined, undefined, false],
    [undefined, { rights: ["can_pin_messages"] }, true],
    [undefined, { is_anonymous: true }, true],
    ["can_pin_messages", { rights: ["can_pin_messages"] }, true],
    ["can_restrict_members", { rights: ["can_pin_messages"] }, false],
    ["can_pin_messages", { is_anonymous: true }, false]
  ])("admin(%s) for a member promoted with %j is %s", async (right, promotion, expected) => {
    const { ann, bob, group, matches } = await asking(({ admin }) => (right ? admin(right) : admin()))
    if (promotion) await ann.promote(group, bob, promotion)
    const inGroup = (user) => () => user.send("hi", { chat: group })
    expect(await matches(inGroup(bob), inGroup(ann), "in private")).toEqual([expected, true, false])
  })

  it("someone who writes as their own channel is no administrator", async () => {
    const { chat, bob, group, matches } = await asking(({ admin }) => admin())
    const send_as = chat.channel({ title: "Bob's", username: "bobs_news", members: [bob], bots: [] })
    expect(await matches(() => bob.send("hi", { chat: group, send_as }))).toEqual([false])
  })
})

it("and, or and not combine plain and async tests, and keep what each found", async () => {
  const { finds } = await asking(({ and, not, or, text }) =>
    and(
      async () => true,
      text({ prefix: "a" }),
      not(or(async ({ update }) => update.text === "ab", text("ac"))),
      text(/z?$/)
    )
  )
  expect([await finds("ab"), await finds("ac"), await finds("b")]).toEqual([undefined, undefined, undefined])
  const { rest, match } = await finds("az")
  expect([rest, match[0]]).toEqual(["z", "z"])
})

it("matches callback data and inline queries by value, prefix and RegExp", async () => {
  const taps = await asking(
    ({ data, or }) => or(data("buy"), data({ prefix: "page:" }), data(/^n(\d)$/)),
    "callback_query"
  )
  const client = await taps.chat.client()
  const reply_markup = { inline_keyboard: [[{ text: "Go", callback_data: "go" }]] }
  const message = await taps.chat.run(client.execute("send_message", { chat_id: taps.ann.id, text: "m", reply_markup }))
  const tap = (data) => taps.finds(() => taps.ann.sendCallbackData(message, data))
  expect([await tap("buy"), await tap("page:2"), (await tap("n7")).match[1], await tap("buy!")]).toEqual([
    {},
    { rest: "2" },
    "7",
    undefined
  ])
  const inline = await asking(({ query }) => query({ prefix: "gif " }), "inline_query")
  expect(await inline.finds(() => inline.ann.inlineQuery("gif cat"))).toEqual({ rest: "cat" })
})

it("serves edits, channel posts and business messages with the same helpers, each apart", async () => {
  const rules = (kind) => [helpersFor(kind).text(/tea/, quiet)]
  const kinds = ["message", "edited_message", "channel_post", "business_message"]
  const chat = await testBot(Object.fromEntries(kinds.map((kind) => [`on_${kind}`, rules(kind)])))
  const [ann, owner] = [chat.user(), chat.user()]
  await ann.edit(await ann.send("tea"), "more tea")
  await ann.send("tea", { chat: chat.channel({ title: "News", members: [ann] }) })
  await ann.send("tea", { chat: chat.business({ owner }) })
  expect(chat.turns.map(({ kind, rule }) => [kind, rule])).toEqual(kinds.map((kind) => [kind, "text(/tea/)"]))
})

describe("a rule that can never fire", () => {
  const warningsOf = async (rules, settings?) =>
    (await testBot(createBot().onMessage(rules), settings)).logs
      .filter(({ level }) => level === "warn")
      .map(({ message }) => message)

  it.each([
    [({ text, command }) => [text(quiet), command("/a", quiet)], 'command("/a") can never fire: text() comes first'],
    [({ photo }) => [{ handle: quiet }, photo(quiet)], "photo() can never fire: on_message[0]"],
    [({ text }) => [text(["a", "b"], quiet), text("b", quiet)], 'text("b") can never fire'],
    [
      ({ photo, video, when, and, or, admin }) => [
        photo(quiet),
        video(quiet),
        when(and(admin(), or(photo(), video())), quiet)
      ],
      "can never fire"
    ]
  ])("is pointed out: %#", async (rules, text) => {
    expect(await warningsOf(rules)).toEqual([expect.stringContaining(text)])
  })

  it.each([
    [({ text, command }) => [text({ commands: false }, quiet), command("/a", quiet)]],
    [({ text, command }) => [text(({ ctx }) => ctx.next), command("/a", quiet)]],
    [({ text }) => [text("a", quiet), text(["a", "b"], quiet)]],
    [({ fallback, urgent, command, album }) => [fallback(quiet), urgent(command("/stop", quiet)), album(quiet)]]
  ])("is not suspected wrongly: %#", async (rules) => {
    expect(await warningsOf(rules)).toEqual([])
  })

  it("may be one whose kind is not asked for", async () => {
    const warnings = await warningsOf([{ handle: quiet }], { poll: { allowed_updates: ["poll"] } })
    expect(warnings).toEqual([expect.stringContaining("poll.allowed_updates leaves that kind out")])
  })
})

it.each([
  [
    ({ and, photo, when }) => [when(and(photo), quiet)],
    "Argument 1 of and() must be a function, or a matcher such as photo()"
  ],
  [({ photo }) => [{ match: photo, handle: quiet }], "with its brackets"],
  [({ photo }) => [photo()], "on_message[0] must be a rule"],
  [({ text }) => [text(5, quiet)], "The pattern of text() must be a string"],
  [({ text }) => [text([], quiet)], "a list of at least one"],
  [({ text }) => [text({ command: false }, quiet)], "Did you mean"],
  [({ document }) => [document("image/png", quiet)], "write { mime_type }"],
  [({ from }) => [from(1.5, quiet)], "an id or a username"],
  [({ chatType }) => [chatType("dm", quiet)], 'The type in chatType() must be "private"']
])("names a helper that is used wrongly: %#", (rules, message) => {
  expect(() => createBot().onMessage(rules)).toThrow(message)
})
