import { openStage } from "@telefect/stage"
import * as fc from "fast-check"
import { describe, expect, onTestFinished, test } from "vitest"
import hello from "../../../../examples/hello.ts"
import { folderWith, running } from "../../test/running.ts"
import { CommandError } from "../failure.ts"
import { EMULATOR_TOKEN, localTelegram, serveApi } from "../local/api-server.ts"
import { play } from "./play.ts"
import { parseScript } from "./script.ts"

const TEXT =
  "# Tea\nyou> /menu\nbot> What would\n     [Tea]\n\nyou> [Tea]\nbot~ ^Tea is \\w+\nann> é 😀\nbot> You said: é 😀\n"
const parse = (text: string | Uint8Array) => parseScript(Buffer.from(text), "a.chat")

describe("reading a script", () => {
  test.each([
    ["a BOM", `\uFEFF${TEXT}`],
    ["CRLF", TEXT.replaceAll("\n", "\r\n")],
    ["CR", TEXT.replaceAll("\n", "\r")],
    ["UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16()],
    ["UTF-16 and no BOM", Buffer.from(TEXT, "utf16le")],
    ["every line indented", TEXT.replaceAll(/^/gm, "    ")],
    ["capitals", TEXT.replaceAll("you>", "You >")]
  ])("with %s gives the same steps", (_, saved) => {
    expect(parse(saved).steps).toHaveLength(6)
    expect(parse(saved)).toEqual(parse(TEXT))
  })

  test.each([
    ["you> a\nbto> b", "a.chat:2: begin a line with"],
    ["you> a\nbot>", "a.chat:2: nothing follows"],
    ["you> a\nbot~ (", "a.chat:2: Invalid regular expression"],
    ["bot> a", "a.chat:1: a bot cannot speak first"],
    ["you> a", "cannot fail"],
    ["", "cannot fail"],
    [Buffer.from("you> é\nbot> é", "latin1"), "neither UTF-8 nor UTF-16"]
  ])("refuses %j", (text, why) => expect(() => parse(text)).toThrow(why))

  test("gives back any conversation that is written as the terminal chat prints it", () => {
    const unit = fc.constantFrom(..."a😀#>~[( \n", "you> ", "bot> ", "\n\n")
    const lines = fc.string({ unit }).map((text) => text.replace(/ *\n */g, "\n").trim() || "a")
    const said = fc.tuple(fc.constantFrom("you", "ann", "bot"), lines, fc.constantFrom("", "\n", "# note\n"))
    return fc.assert(
      fc.property(fc.array(said), fc.constantFrom("\n", "\r\n"), (middle, newline) => {
        const all = [["you", "hi", ""], ...middle, ["bot", "bye", ""]]
        const saved = all.map(([who, text, gap]) => `${gap}${who}> ${text.replaceAll("\n", "\n     ")}\n`).join("")
        expect(parse(saved.replaceAll("\n", newline)).steps).toMatchObject(
          all.map(([who, text]) => (who === "bot" ? { type: "expect", text } : { type: "say", who, text }))
        )
      }),
      { seed: 1, numRuns: 300 }
    )
  })

  test("makes of any file a script that can fail, or a refusal that names the file", () => {
    const unit = fc.constantFrom(..."a#( \n\r\0\u200b\x1a", "\nyou>", "\nbot>", "\nbot~", "\nann~", "(nothing)")
    const files = fc.oneof(
      fc.string({ unit }).map((rest) => `you> a${rest}`),
      fc.string({ unit }),
      fc.uint8Array()
    )
    const isHandled = (file) => {
      try {
        const { steps } = parse(file)
        return steps[0].type === "say" && steps.some(({ type }) => type !== "say")
      } catch (error) {
        return error instanceof CommandError && error.message.startsWith("a.chat")
      }
    }
    return fc.assert(
      fc.property(files, (file) => void expect(file).toSatisfy(isHandled)),
      { seed: 2, numRuns: 1000 }
    )
  })
})

test("a script passes only if the bot says what it expects, in order", async () => {
  const { telegram, close } = openStage({ has_probe: false, telegram: localTelegram() })
  const api = await serveApi(telegram, { host: "127.0.0.1", port: 0 })
  const logger = { debug() {}, info() {}, warn() {}, error() {} }
  const bot = await hello.run({ bot_token: EMULATOR_TOKEN, base_url: api.url, handle_signals: false, logger })
  onTestFinished(async () => void (await bot.stop(), close(), await api.close()))
  const played = (text: string, timeout: number) => play(telegram, parse(text), timeout, new AbortController().signal)

  const { passed, transcript } = await played(TEXT, 20_000)
  expect(passed).toBe(true)
  expect((await played(transcript.join("\n"), 20_000)).passed).toBe(true)
  expect((await played("you> é b\nbot> You\u00a0said: e\u0301 b", 20_000)).passed).toBe(true)
  expect((await played("you> a\nbot> (nothing)", 20_000)).failure?.message).toContain('the bot said "You said: a"')
  expect((await played("you> a\nbot> You said: b", 100)).failure).toMatchObject({ line: 2 })
  expect((await played("you> a\nbot> You said\nbot> You said", 100)).passed).toBe(false)
  expect((await played("you> [Milk]\nbot> a", 10)).failure).toMatchObject({
    line: 1,
    message: expect.stringContaining("Milk")
  })
})

test("the command plays scripts with a bot that knows nothing of Telefect and takes a webhook", async () => {
  const { root } = folderWith({
    "good.chat": "you> hi\nbot> HI",
    "bad.chat": "you> hi\nbot> (nothing)",
    "bot.mjs": `import { createServer } from "node:http"
import { json } from "node:stream/consumers"
const server = createServer(async (request, response) => {
  const { chat, text } = (await json(request)).message
  response.setHeader("content-type", "application/json")
  response.end(JSON.stringify({ method: "sendMessage", chat_id: chat.id, text: text.toUpperCase() }))
}).listen(0, "127.0.0.1", () =>
  fetch(\`\${process.env.BOT_API_URL}/bot\${process.env.BOT_TOKEN}/setWebhook?url=http://127.0.0.1:\${server.address().port}\`))`
  })
  const args = ["emulator", "--timeout", "20", "--script", "good.chat", "bad.chat", "--", process.execPath, "bot.mjs"]
  const run = running(args, root)
  expect(await run.exited).toBe(1)
  expect(run.output()).toContain(`BOT_TOKEN=${EMULATOR_TOKEN}`)
  expect(run.output()).toContain(
    'ok    good.chat\nFAIL  bad.chat:2: Expected nothing, but the bot said "HI".\n      you> hi\n      bot> HI\n1 passed, 1 failed.'
  )
})
