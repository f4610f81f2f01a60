import { FileError, parseLayout } from "telefect/layout"
import { expect, test } from "vitest"

const errorOf = (content: string): unknown => {
  try {
    return parseLayout(content, { file: "bot.yaml" })
  } catch (error) {
    return error
  }
}

const BUTTONS = "buttons:\n  help: Help\n  pay: { text: Pay, callback: true }\n"

test.each([
  ["- a", 1, "The layout must be a map"],
  ["buttons:\n\ta: b", 2, "tab"],
  ["\nkeybaords:", 2, "keybaords is not a known key. Did you mean keyboards?"],
  ["settings:\n  poll:\n    batchSize: 20", 3, "Did you mean batch_size?"],
  ["settings:\n  poll:\n    batch_size: 5", 3, "from 10 to 100"],
  ["settings:\n  handler_timeout: 0s", 2, "positive"],
  ["settings:\n  base_url: localhost", 2, "must be a URL"],
  ["settings:\n  webhook:\n    url: https://example.com", 2, "needs the key secret_token_env"],
  [
    "settings:\n  webhook: { url: https://example.com, secret_token_env: S }\n  poll:\n    delete_webhook: true",
    4,
    "a bot that polls"
  ],
  ["settings:\n  bot_token_env:\u00A0TOKEN", 1, "a no-break space after a colon"],
  ["time_zone: Mars", 1, "a time zone"],
  ["commands:\n  my-start: Go", 2, "Latin letters"],
  [`commands:\n  start: ${"x".repeat(257)}`, 2, "257 characters"],
  ["commands:\n  start:\n  go: { aliases: START }", 3, "so does commands.start on line 2"],
  ["commands:\n  a:\n    description: { de: Los }", 3, 'no text for "en"'],
  ["commands:\n  a:\n    scope: admins", 3, "must be one of default"],
  ["buttons:\n  a:\n    txet: A", 3, "Did you mean text?"],
  ["buttons:\n  a:\n    text: {name}", 3, 'put it in "quotes"'],
  ["buttons:\n  a: {name}", 2, 'put it in "quotes"'],
  ["buttons:\n  a: Order #{id}", 2, "where YAML starts a comment"],
  ['buttons:\n  a: " "', 2, "is blank"],
  ["buttons:\n  a:\n    text: Hi {name", 3, "is not closed"],
  ["buttons:\n  a: { text: A, url: https://example.com, data: { a } }", 2, "has data and url"],
  ["buttons:\n  a:\n    text: A\n    url: example.com", 4, "starts with https://"],
  ["buttons:\n  a: { text: A, web_app: http://example.com }", 2, "https://"],
  [`buttons:\n  a: { text: A, data: { a: ${"x".repeat(64)} } }`, 2, "Telegram allows 64"],
  ['buttons:\n  a:\n    text: A\n    data: "{id}"', 4, "must name each of its fields"],
  ["buttons:\n  a: { text: A, callback: no }", 2, 'cannot be "no"'],
  ["buttons:\n  a: Cart {n}\n  b: Cart {n} clear", 3, "would be taken for buttons.a"],
  ["buttons:\n  a: Gift\n  b: { text: { en: Poison, de: Gift } }", 3, "so does buttons.a"],
  [`${BUTTONS}  b: { text: B, callback: help }`, 4, "another button of that name"],
  [`${BUTTONS}keyboards:\n  a:\n    - [help]\n    - [hlep]`, 7, "Did you mean help? The buttons are help, pay."],
  [
    `${BUTTONS}keyboards:\n  a:\n    - [help]\n    - [pay]`,
    7,
    "is an inline button, but buttons.help is a reply button"
  ],
  [`${BUTTONS}keyboards:\n  a:\n    buttons: [pay]\n    one_time: true`, 7, "is for reply keyboards"],
  [`${BUTTONS}keyboards:\n  a: [{ button: pay, with: { id: 1 } }]`, 5, "with.id is not a known key"],
  [`${BUTTONS}keyboards:\n  a: [[${"help,".repeat(13)}]]`, 5, "Telegram shows 12"],
  [`${BUTTONS}keyboards:\n  a: []`, 5, "has no buttons"],
  [
    `${BUTTONS}keyboards: { a: [help] }\nresults:\n  r: { title: T, text: T, keyboard: a }`,
    6,
    "names a reply keyboard"
  ],
  ["results:\n  r:\n    title: T\n    text: T\n    keyboard: a", 5, "There are no keyboards."],
  ["results:\n  r: { title: T }", 2, "needs the key text"],
  ["results:\n  r: { type: location, title: T, latitude: 91, longitude: 0 }", 2, "from -90 to 90"],
  ["locales: { en: { hello: Hi } }\nbuttons:\n  a: { text: { t: helo } }", 3, "Did you mean hello?"],
  ["locales: { en: { hello: Hi } }\nbuttons:\n  a: { text: { en: A, ed: B } }", 3, "has no locale for"],
  ["locales:\n  en:\n    hello: <b>Hi", 3, "A tag is not closed"],
  ["\nlocales: { de: { hello: Hi } }", 2, "Set default_locale to one of de."]
])("%j is refused at line %i: %s", (content, line, cause) => {
  const error = errorOf(content)
  expect(error).toBeInstanceOf(FileError)
  expect(error).toMatchObject({ file: "bot.yaml", line, reason: expect.stringContaining(cause) })
})

test("a rule that could never run, or would take every message, is refused as it is made", () => {
  const layout = parseLayout(`commands: { start: }
${BUTTONS}  site: { text: Site, url: https://example.com }
  small: { text: S, callback: buy, data: { size: s } }
  any: "{name}"`)
  const handle = () => {}
  expect(() => layout.onButton("hepl", handle)).toThrow(
    "Did you mean help? The buttons are help, pay, site, small, any, buy."
  )
  expect(() => layout.onCommand("begin", handle)).toThrow('layout has no command "begin". The commands are start.')
  expect(() => layout.onButton("site", handle)).toThrow("would never run")
  expect(() => layout.onButton("small", handle)).toThrow('shares the callback "buy"')
  expect(() => layout.onButton("any", handle)).toThrow("layout:7: buttons.any has no words beside its slots")
  expect(() => layout.onButton("help", { data: { id: "string" } }, handle)).toThrow("carries no data")
  expect(() => layout.onButton("buy", { data: { id: "integer" } }, handle)).toThrow(
    "layout:6: buttons.small has no id in its data"
  )
  expect(() => layout.onButton("buy", { data: { size: ["m", "l"] } }, handle)).toThrow(
    "layout:6: buttons.small.data.size does not fit"
  )
})
