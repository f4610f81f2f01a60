import { bold, markdown } from "telefect"
import { describe, expect, it } from "vitest"
import { paced, streaming, texts } from "../../test/stream-stage.ts"

const ANSWER = `# Tea

1. Boil **fresh _cold_ water** 😀
2. See [the guide](https://example.com/a_b)

| Kind | Minutes |
|---|---|
| Green | 2 |

\`\`\`js
brew("tea")
\`\`\`

> And an unclosed **mark`

const sent = (chat) => chat.calls.filter(({ method }) => /^(send|edit)/.test(method))

describe.each(["drafts", "edits"])("with %s", (kind) => {
  const answer = async (script, format, fault?) => {
    const stage = await streaming(script, { format, drafts: kind === "drafts" })
    if (fault !== undefined) stage.chat.telegram.fault(fault)
    await stage.ann.send("go")
    await stage.chat.idle()
    return { ...stage, messages: stage.ann.messages() }
  }

  it("Telegram takes every prefix of some Markdown, and the end is what markdown() gives", async () => {
    const { chat, messages } = await answer(paced([...ANSWER], 1100), "markdown")
    const previews = sent(chat).slice(0, -1)
    expect(previews.length).toBeGreaterThan(100)
    expect(previews.filter(({ status }) => status !== 200)).toEqual([])
    const { text, entities } = markdown(ANSWER)
    expect([texts(messages), sent(chat).at(-1).params.entities]).toEqual([[text], entities])
  })

  it("a code block that spans messages is code in each", async () => {
    const lines = Array.from({ length: 600 }, (_, n) => `step(${n}, *args)\n`)
    const { messages } = await answer(paced(["```py\n", ...lines, "```"], 20), "markdown")
    expect(texts(messages).join("\n")).toBe(lines.join("").trim())
    expect(messages.map(({ entities }) => entities)).toEqual(
      messages.map(({ text }) => [{ type: "pre", language: "py", offset: 0, length: text.length }])
    )
  })

  it("a rich message is previewed and sent as one", async () => {
    const { chat, messages } = await answer(paced(ANSWER.split(/(?<=\n\n)/), 1100), "rich")
    expect(messages.map(({ rich_message }) => rich_message.blocks.map(({ type }) => type))).toEqual([
      ["heading", "list", "table", "pre", "blockquote"]
    ])
    expect(sent(chat)[0]).toMatchObject({
      method: kind === "drafts" ? "sendRichMessageDraft" : "sendRichMessage",
      params: { rich_message: { markdown: "# Tea\n\n" } }
    })
  })

  it.each([
    ["blocks", Array.from({ length: 700 }, (_, n) => `- item${n}x\n`)],
    ["characters", Array.from({ length: 50 }, (_, n) => `item${n}x ${"word ".repeat(200)}\n\n`)]
  ])("too many %s for one rich message roll over", async (_, pieces) => {
    const { messages } = await answer(paced(pieces, 10), "rich")
    expect(messages.length).toBeGreaterThan(1)
    expect(JSON.stringify(messages.map(({ rich_message }) => rich_message)).match(/item\d+x/g)).toEqual(
      pieces.map((_, n) => `item${n}x`)
    )
  })

  it("a rich message that Telegram refuses arrives as text with entities", async () => {
    const table = `\n\n${"| a ".repeat(25)}|\n${"|---".repeat(25)}|\n${"| b ".repeat(25)}|\n`
    const { messages, seen } = await answer(paced(["**Wide**", table], 1100), "rich")
    expect([texts(messages), seen.errors]).toEqual([[markdown(`**Wide**${table}`).text], []])
  })

  it("so does one for a server that has no rich messages", async () => {
    const method = "sendRichMessage"
    const fault = { kind: "error", error_code: 404, description: "Not Found: method not found", method, times: 9 }
    const { messages } = await answer(["**One**"], "rich", fault)
    expect(messages).toMatchObject([{ text: "One", entities: [{ type: "bold" }] }])
  })
})

it("a rich stream refuses formatted text, and names the format that takes it", async () => {
  const { chat, ann, seen } = await streaming([bold("One")], { format: "rich" })
  await ann.send("go")
  await chat.idle()
  expect(seen.errors[0].message).toContain('Use format: "markdown"')
})
