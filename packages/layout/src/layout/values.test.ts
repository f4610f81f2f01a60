import { inspect } from "node:util"
import * as Redacted from "effect/Redacted"
import { createBot } from "telefect"
import { parseLayout } from "telefect/layout"
import { memoryStore, startTelegram, testBot } from "telefect/testing"
import { describe, expect, onTestFinished, test } from "vitest"

describe("settings", () => {
  test("a bot runs on the file's settings, with its token from the environment", async () => {
    const telegram = await startTelegram()
    onTestFinished(() => telegram.stop())
    const layout = parseLayout(`
settings:
  bot_token_env: SHOP_TOKEN
  base_url: ${telegram.base_url}
  handle_signals: no
  handler_timeout: 1m 30s
  retry: { attempts: 3, max_flood_wait: 0s }
  defaults: { protect_content: yes }
  poll: { on_error: continue, batch_size: 100, poll_timeout: 2, allowed_updates: message }
commands: { start: }
`)
    const settings = layout.settings({ SHOP_TOKEN: ` ${telegram.bot_token}\r\n` })
    expect(settings).toMatchObject({ handler_timeout: 90_000, handle_signals: false })
    expect(inspect(settings) + JSON.stringify(settings)).not.toContain(telegram.bot_token)
    const running = await createBot()
      .use(layout.onCommand("start", ({ ctx }) => ctx.reply("Hello")))
      .run({
        ...settings,
        store: memoryStore(),
        poll: { ...settings.poll, log_level: "info" },
        logger: { ...console, info: () => {} }
      })
    onTestFinished(() => running.stop())
    const ann = telegram.user()
    await ann.send("/start")
    expect(await ann.nextMessage()).toMatchObject({ text: "Hello", has_protected_content: true })
  })

  const HOOKED =
    "settings:\n  bot_token_env: TOKEN\n  webhook:\n    url: https://bot.example.com/in\n    secret_token_env: SECRET\ncommands: { start: }"

  test("a webhook is registered with its secret", async () => {
    const layout = parseLayout(HOOKED)
    const { webhook } = layout.settings({ TOKEN: "1:a", SECRET: "hush" })
    expect(Redacted.value(webhook!.secret_token as Redacted.Redacted)).toBe("hush")
    const chat = await testBot(createBot().use(layout.onCommand("start", ({ ctx }) => ctx.reply("Hello"))), { webhook })
    onTestFinished(() => chat.stop())
    const ann = chat.user()
    await ann.send("/start")
    expect((await ann.nextMessage()).text).toBe("Hello")
    expect(chat.calls.map(({ params }) => params.url)).toContain("https://bot.example.com/in")
  })

  test.each([
    [{}, "layout:2: settings.bot_token_env names the environment variable TOKEN, which is not set."],
    [{ TOKEN: "bot1:hush" }, "layout:2: The environment variable TOKEN is malformed"],
    [{ TOKEN: "1:hush", SECRET: "hush hush" }, "layout:5: The environment variable SECRET must hold"]
  ])("the environment %j is refused without quoting it", (env, message) => {
    expect(() => parseLayout(HOOKED).settings(env)).toThrow(message)
    expect(() => parseLayout(HOOKED).settings(env)).not.toThrow("hush")
  })

  test.each([
    "token: TOKEN",
    "bot_token: TOKEN",
    "bot_token_env: TOKEN",
    "TOKEN: x",
    "concurrency: TOKEN",
    "webhook: { secret_token: TOKEN }"
  ])("a token pasted as %s is refused and not shown", (line) => {
    const load = () => parseLayout(`settings:\n  ${line.replace("TOKEN", "123456:AAHushHushHush")}`)
    expect(load).toThrow("layout:2: settings.")
    expect(load).not.toThrow("Hush")
  })
})

describe("config", () => {
  test("each value is read as the code's shape says, whatever YAML took it for", () => {
    const { config } = parseLayout(
      `
anchors:
  usual: &usual { wait: 1h30m, country: no }
config:
  owners: &owners [-1001234567890123, "@tea_shop"]
  alerts: *owners
  one: 42
  code: 007
  version: 1.10
  emoji: 5368324170671202286
  open: No
  plans:
    free: *usual
    pro: { <<: *usual, wait: 2 days, tier: gold }
`,
      {
        config: {
          owners: ["chat_id"],
          alerts: ["chat_id"],
          one: ["user_id"],
          code: "string",
          version: "string",
          emoji: "string",
          open: "boolean",
          "tax?": "number",
          plans: { "*": { wait: "duration", country: "string", "tier?": "gold|silver" } }
        }
      }
    )
    const owners = [-1001234567890123, "@tea_shop"]
    expect(config).toEqual({
      owners,
      alerts: owners,
      one: [42],
      code: "007",
      version: "1.10",
      emoji: "5368324170671202286",
      open: false,
      plans: { free: { wait: 5_400_000, country: "no" }, pro: { wait: 172_800_000, country: "no", tier: "gold" } }
    })
    expect(config.plans["constructor"]).toBeUndefined()
  })

  test.each([
    ["duration", "30", "a duration with its unit"],
    ["duration", "1:30", "a duration with its unit"],
    ["duration", "3M", "a duration with its unit"],
    ["duration", "2 months", "a duration with its unit"],
    ["duration", "-5s", "a duration with its unit"],
    ["chat_id", "-10012345678901234567", "too large to be exact"],
    ["chat_id", "-1.00123E+12", "the id of a chat"],
    ["number", "1,000", "a number"],
    ["number", ".inf", "a number"],
    ["integer", "0x10", "a whole number"],
    ["boolean", "nein", "true or false"],
    ["string", "", "but it is empty"]
  ] as const)("a %s written as %j is refused at its line", (type, written, cause) => {
    const load = () => parseLayout(`config:\n  a: 1\n  b: ${written}`, { config: { a: "integer", b: type } })
    expect(load).toThrow("layout:3: config.b ")
    expect(load).toThrow(cause)
  })

  test("a key that is missing or misspelt, and a wrong shape, are named", () => {
    const options = { config: { owners: ["chat_id"] } } as const
    expect(() => parseLayout("\nconfig:", options)).toThrow("layout:2: config needs the key owners.")
    expect(() => parseLayout("config:\n  onwers: [1]", options)).toThrow(
      "layout:2: config.onwers is not a known key. Did you mean owners?"
    )
    expect(() => parseLayout("config:", { config: { a: "int" as never } })).toThrow('config.a must be "string"')
  })
})

describe("keyboards and results", () => {
  const layout = parseLayout(`
default_locale: no
buttons:
  no: no
  1: 1.10
  null: { text: null, icon_custom_emoji_id: 5368324170671202286 }
  yes: { text: { no: Ja, en: Yes, pt-PT: Sim } }
  app: { text: App, web_app: "{link}" }
  rate: { text: "{stars, plural, one {# star} other {# stars}}", data: { stars } }
keyboards:
  traps: [[no, 1, null, { text: 007 }]]
  under: [app]
  instead: { buttons: [app], one_time: on }
  stars: { columns: 1, buttons: [{ button: rate, with: { stars: 1 } }, rate] }
results:
  photo: { type: photo, url: "https://example.com/{id}.jpg", caption: <i>Tea</i> }
  sticker: { type: sticker, file_id: "{id}" }
  shop: { type: venue, title: Shop, address: Main St, latitude: 52.5, longitude: "{id}" }
`)

  test("labels stay as they were written", () => {
    const row = [
      { text: "no" },
      { text: "1.10" },
      { text: "null", icon_custom_emoji_id: "5368324170671202286" },
      { text: "007" }
    ]
    expect(layout.keyboard("en", "traps")).toEqual({ keyboard: [row], resize_keyboard: true })
  })

  test("a text falls back to its language, and then to the default locale", () => {
    expect(["en-GB", "pt-br", "nb", "fr", undefined].map((to) => layout.button(to, "yes").text)).toEqual([
      "Yes",
      "Sim",
      "Ja",
      "Ja",
      "Ja"
    ])
  })

  test("a Mini App's button is inline unless its keyboard says otherwise", () => {
    const values = { link: "https://example.com/?a=b" }
    const rows = [[{ text: "App", web_app: { url: values.link } }]]
    expect(layout.inlineKeyboard("en", "under", values)).toEqual({ inline_keyboard: rows })
    expect(layout.keyboard("en", "instead", values)).toMatchObject({ keyboard: rows, one_time_keyboard: true })
    expect(() => layout.inlineKeyboard("en", "instead", values)).toThrow("is a reply keyboard")
  })

  test("a button's own values come before the keyboard's, and a missing one is named", () => {
    const { inline_keyboard } = layout.inlineKeyboard("en", "stars", { stars: 5 })
    expect(inline_keyboard.map((row) => row.map(({ text }) => text))).toEqual([["1 star"], ["5 stars"]])
    expect(() => layout.keyboard("en", "stars")).toThrow("layout:9: This message needs the value {stars}")
    expect(() => layout.button("en", "app")).toThrow("layout:8: buttons.app.web_app was given no value for {link}.")
  })

  test("Telegram accepts a result of every type", async () => {
    const url = "url: https://example.com/a"
    const results = [
      ...["photo", "gif", "mpeg4_gif", "audio", "voice", "document"].map(
        (type) => `type: ${type}, title: T, caption: C, ${url}`
      ),
      `type: video, title: T, ${url}, thumbnail_${url}`,
      `title: T, text: T, description: D, ${url}`,
      "type: location, title: T, latitude: -1.5, longitude: 2, text: Here",
      "type: contact, first_name: Shop, phone_number: +15550100"
    ]
    const all = parseLayout(`results:\n${results.map((fields, name) => `  ${name}: { ${fields} }`).join("\n")}`)
    const answer = results.map((_, name) => all.result("en", `${name}`))
    const chat = await testBot(createBot().onInlineQuery([{ handle: ({ ctx }) => ctx.answerInline(answer) }]))
    onTestFinished(() => chat.stop())
    const ann = chat.user()
    const query = await ann.inlineQuery("")
    expect(query.answer?.results).toHaveLength(results.length)
    expect(answer.at(-1)).toMatchObject({ phone_number: "+15550100" })
  })

  test("results of other types", () => {
    const result = (name: string) => layout.result("en", name, { id: 13.4 })
    expect(result("photo")).toMatchObject({
      type: "photo",
      photo_url: "https://example.com/13.4.jpg",
      caption: { text: "Tea" }
    })
    expect(result("sticker")).toMatchObject({ type: "sticker", sticker_file_id: "13.4" })
    expect(result("shop")).toMatchObject({ type: "venue", address: "Main St", latitude: 52.5, longitude: 13.4 })
  })
})
