// The sources of a new project.

/** A kind of project. */
export type Template = "plain" | "effect" | "webhook"

/** The line of a bot's file above which `telefect add flow` joins a flow. */
export const FLOWS_MARK = "// telefect add flow puts new flows above this line."

const SIGNUP = `import { ask, createBot, form } from "telefect"

const signup = form(
  "signup",
  {
    name: ask.text("What is your name?", { max: 60 }),
    plan: ask.choice("Which plan?", ["free", "pro"])
  },
  ({ answers, ctx }) => ctx.reply(\`Welcome, \${answers.name}. You are on the \${answers.plan} plan.\`)
)

export const signupFlow = createBot()
  .onMessage(({ command }) => [command("/signup", { description: "Sign up" }, ({ ctx }) => ctx.enter(signup))])
  .use(signup)
`

const REST_OF_CHAIN = `  .use(signupFlow)
  ${FLOWS_MARK}
  .onMessage(({ help, unknownCommand, text }) => [
    help(),
    unknownCommand(),
    text(({ update, ctx }) => ctx.reply(\`You said: \${update.text}\`))
  ])`

const PLAIN_BOT = `import { createBot } from "telefect"
import { signupFlow } from "./flows/signup.ts"

// The first rule that matches wins. A handler returns its replies.
export default createBot()
  .onMessage(({ command }) => [
    command("/start", { description: "Say hello" }, ({ ctx }) => ctx.reply("Hello! Send /signup to join."))
  ])
${REST_OF_CHAIN}
`

const EFFECT_BOT = `import * as Effect from "effect/Effect"
import { createBot } from "telefect"
import { signupFlow } from "./flows/signup.ts"
import { Greeter } from "./greeter.ts"

// The first rule that matches wins. What a handler's Effect requires shows in the bot's type.
export const bot = createBot()
  .onMessage(({ command }) => [
    command("/start", { description: "Say hello" }, ({ ctx }) =>
      Effect.gen(function* () {
        const greeter = yield* Greeter
        return ctx.reply(yield* greeter.greeting)
      })
    )
  ])
${REST_OF_CHAIN}

export default { use: [bot], layer: Greeter.layer }
`

const GREETER = `import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

export class Greeter extends Context.Service<Greeter, { readonly greeting: Effect.Effect<string> }>()("Greeter") {
  static readonly layer = Layer.succeed(Greeter, { greeting: Effect.succeed("Hello! Send /signup to join.") })
}
`

const settings = (more = ""): string => `{
  bot_token: process.env.BOT_TOKEN,
  base_url: process.env.BOT_API_URL || undefined,
  store: sqliteStore("data/bot.db"),${more}
  // A handler that throws is logged and apologised for, and the bot goes on.
  poll: { on_error: "continue" }
}`

const PLAIN_MAIN = `import { sqliteStore } from "telefect/sqlite"
import bot from "./bot.ts"

await bot.run(${settings()})
`

const EFFECT_MAIN = `import * as Effect from "effect/Effect"
import { sqliteStore } from "telefect/sqlite"
import { bot } from "./bot.ts"
import { Greeter } from "./greeter.ts"

const program = bot.launch(${settings("\n  layer: Greeter.layer,")})

await Effect.runPromise(program)
`

const WEBHOOK = `
  webhook: {
    url: required("WEBHOOK_URL"),
    secret_token: required("WEBHOOK_SECRET"),
    host: process.env.WEBHOOK_HOST || "127.0.0.1",
    port: Number(process.env.PORT || 8080)
  },`

const WEBHOOK_MAIN = `import { sqliteStore } from "telefect/sqlite"
import bot from "./bot.ts"

const required = (name: string): string => {
  const value = process.env[name]
  if (!value) throw new Error(\`\${name} is not set. Put it in .env, as .env.example shows.\`)
  return value
}

// The bot registers the webhook and serves plain HTTP. Put a proxy or a tunnel in front of it for HTTPS.
await bot.run(${settings(WEBHOOK)})
`

const EFFECT_TEST = `
test("the greeting comes from whichever Greeter is provided", async (t) => {
  const chat = await testBot({ ...bot, layer: Layer.succeed(Greeter, { greeting: Effect.succeed("Ahoy") }) })
  t.after(() => chat.stop())
  const ann = chat.user()
  await ann.send("/start")
  assert.equal((await ann.nextMessage()).text, "Ahoy")
})
`

const WEBHOOK_TEST = `
test("the bot answers through a webhook", async (t) => {
  const chat = await testBot(bot, { webhook: { url: "https://bot.example.com/telegram", secret_token: "test" } })
  t.after(() => chat.stop())
  const ann = chat.user()
  await ann.send("tea")
  assert.equal((await ann.nextMessage()).text, "You said: tea")
})
`

const botTest = (more = "", packages = "", modules = ""): string => `${packages}import assert from "node:assert/strict"
import { test } from "node:test"
import { memoryStore, testBot } from "telefect/testing"
import bot from "./bot.ts"
${modules}
test("/start says hello", async (t) => {
  const chat = await testBot(bot)
  t.after(() => chat.stop())
  const ann = chat.user()
  await ann.send("/start")
  assert.equal((await ann.nextMessage()).text, "Hello! Send /signup to join.")
})

test("signing up outlasts a crash", async (t) => {
  const chat = await testBot(bot, { store: memoryStore() })
  t.after(() => chat.stop())
  const ann = chat.user()
  await ann.send("/signup")
  assert.equal((await ann.nextMessage()).text, "What is your name?")
  await chat.restart({ crash: true, after: "1 minute" })
  await ann.send("Ann")
  assert.equal((await ann.nextMessage()).text, "Which plan?")
  await ann.tap("pro")
  assert.equal((await ann.nextMessage()).text, "Welcome, Ann. You are on the pro plan.")
})
${more}`

/** Each template's sources, by path. */
export const BOT_FILES: Readonly<Record<Template, Readonly<Record<string, string>>>> = {
  plain: {
    "src/bot.ts": PLAIN_BOT,
    "src/bot.test.ts": botTest(),
    "src/flows/signup.ts": SIGNUP,
    "src/main.ts": PLAIN_MAIN
  },
  effect: {
    "src/bot.ts": EFFECT_BOT,
    "src/bot.test.ts": botTest(
      EFFECT_TEST,
      `import * as Effect from "effect/Effect"\nimport * as Layer from "effect/Layer"\n`,
      `import { Greeter } from "./greeter.ts"\n`
    ),
    "src/flows/signup.ts": SIGNUP,
    "src/greeter.ts": GREETER,
    "src/main.ts": EFFECT_MAIN
  },
  webhook: {
    "src/bot.ts": PLAIN_BOT,
    "src/bot.test.ts": botTest(WEBHOOK_TEST),
    "src/flows/signup.ts": SIGNUP,
    "src/main.ts": WEBHOOK_MAIN
  }
}
