import { execFile } from "node:child_process"
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs"
import { createServer } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { expect, it, onTestFinished } from "vitest"
import { BotProcess } from "./bot-process.ts"
import { check } from "./check.ts"
import { botApiPattern } from "./fence.ts"
import { servedSubject } from "./served-subject.ts"

const inRepository = (path) => fileURLToPath(new URL(`../../../../${path}`, import.meta.url))
const GRAMMY = `"${process.execPath}" "${inRepository("packages/cli/test/grammy-bot.mjs")}"`
const TOKEN = `7654321:${"s3cret".repeat(6)}`

const telefect = (files, ...args) => {
  const cwd = mkdtempSync(join(tmpdir(), "check-"))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text)
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      [inRepository("src/cli.ts"), "check", ...args],
      { cwd, env: {} },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr, files: readdirSync(cwd) })
    )
  )
}

/** Stands in for the Bot API server that a project is configured with. */
const decoy = async () => {
  const seen = { connections: 0, url: "" }
  const server = createServer((socket) => (seen.connections++, socket.destroy()))
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve))
  onTestFinished(() => void server.close())
  return Object.assign(seen, { url: `http://127.0.0.1:${server.address().port}` })
}

it("finds the faults of a grammY bot that it starts", async () => {
  const subject = await servedSubject({ seed: 1, exec: GRAMMY, timeout: 1000, quiet: 15 })
  const { findings } = await check(subject, { seed: 1, budget: 260 }).finally(subject.close)
  const found = findings.map(({ kind, transcript }) => [kind, transcript.filter((line) => /^Ann|restarts/.test(line))])
  expect(found.sort()).toEqual([
    ["crash", ["Ann: /name", expect.stringMatching(/^Ann: \(/)]],
    ["dead_end", ["Ann: /name", "-- the bot restarts", "Ann: Ann Lee"]],
    ["refused_call", ["Ann: /name", "Ann: <b>a & _b* [c](`"]],
    ["unanswered_tap", ["Ann: /start", "Ann taps [Tea]"]]
  ])
  expect(findings.find(({ kind }) => kind === "crash").logs[0]).toContain("TypeError")
}, 120_000)

it("finds none in the mended one, which connects by itself", async () => {
  let bot
  const onListening = ({ base_url, bot_token }) =>
    (bot = new BotProcess(`${GRAMMY} mended`, { BOT_API_URL: base_url, BOT_TOKEN: bot_token }))
  const subject = await servedSubject({ seed: 1, timeout: 5000, quiet: 15, onListening })
  const report = await check(subject, { seed: 1, budget: 100 }).finally(() => bot.stop().then(subject.close))
  expect(report).toMatchObject({ verdict: "clean", commands: ["/start", "/name", "/help"], buttons: ["Tea"] })
})

it("keeps a program from its server, its token and its store, and catches what it leaves floating", async () => {
  const server = await decoy()
  const program = `
    import { get } from "node:http"
    import { createBot, makeTgBotClient } from "telefect"
    import { sqliteStore } from "telefect/sqlite"
    const settings = { bot_token: "${TOKEN}", base_url: "${server.url}" }
    const own = makeTgBotClient(settings)
    console.log("Starting")
    setInterval(() => {}, 1000)
    await createBot().onMessage(({ command }) => [
      command("/own", async ({ update }) => void (await own.execute("send_message", { chat_id: update.chat.id, text: "Try /found" }))),
      command("/fetch", async ({ ctx }) => ctx.reply((await (await fetch("${server.url}/bot${TOKEN}/getMe")).json()).result.username)),
      command("/http", () => new Promise((resolve) => get("${server.url}").on("error", () => resolve()))),
      command("/float", () => void Promise.reject(new Error("Lost " + (process.env.OTHER_TOKEN === "${TOKEN}"))))
    ]).run({ ...settings, store: sqliteStore("bot.db") })`
  const env = `BOT_TOKEN=${TOKEN}\nOTHER_TOKEN=${TOKEN}\nBOT_API_URL=${server.url}\nSTORE_URL=sqlite:other.db`
  const { code, stdout, files } = await telefect(
    { "bot.ts": program, ".env": env },
    "bot.ts",
    "--json",
    "--budget",
    "150"
  )
  expect(JSON.parse(stdout)).toMatchObject({
    findings: [{ kind: "crash", message: "Error: Lost false", transcript: ["Ann: /float"] }],
    commands: expect.arrayContaining(["/found"])
  })
  expect([code, server.connections, files]).toEqual([1, 0, [".env", "bot.ts"]])
})

it("stops a Node process that makes for the configured server", async () => {
  const server = await decoy()
  const files = { "bot.mjs": `await fetch("${server.url}")`, ".env": `BOT_API_URL=${server.url}` }
  const { code, stderr } = await telefect(files, "--exec", `"${process.execPath}" bot.mjs`)
  expect(stderr).toMatch(/from BOT_API_URL.*kept the bot from connecting/s)
  expect([code, server.connections]).toEqual([1, 0])
})

it("knows Telegram's addresses from others", () => {
  const pattern = botApiPattern(["https://bots.example", undefined])
  const addresses = [
    "api.telegram.org:443",
    "API.Telegram.org.:80",
    "bots.example:443",
    "bots.example:5432",
    "nottelegram.org:443"
  ]
  expect(addresses.map((address) => pattern.test(address))).toEqual([true, true, true, false, false])
})

it("exits with 0 for a clean bot, and with 2 if none is named", async () => {
  const [clean, none] = await Promise.all([telefect({}, inRepository("examples/config.main.ts")), telefect({})])
  expect([clean.code, clean.stdout.split("\n").at(-2), none.code]).toEqual([0, "Clean: no faults found.", 2])
})
