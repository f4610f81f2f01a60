import { spawn } from "node:child_process"
import { once } from "node:events"
import { existsSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { telemetry } from "telefect/telemetry"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { describeCluster, freePort, openCluster, url as postgres_url } from "../../../cluster/test/nodes.ts"
import { emulated, scratch } from "../../test/operating.ts"
import { overridesOf, type RunOptions } from "./overrides.ts"

const CLI = fileURLToPath(new URL("../../../../src/cli.ts", import.meta.url))

const BOT = `import { once } from "node:events"
import { createBot } from "telefect"
import { sqliteStore } from "telefect/sqlite"
setInterval(() => {}, 1000)
await createBot()
  .onMessage(({ command, text }) => [
    command("/fail", () => { throw new Error("Broken") }),
    command("/slow", async ({ ctx }) => {
      await Promise.all([once(process, "SIGTERM"), ctx.send(ctx.reply("Working"))])
      return ctx.reply("Finished")
    }),
    text(({ update, ctx }) => ctx.reply(update.text))
  ])
  .run({ bot_token: "1:own", base_url: "http://127.0.0.1:1", store: sqliteStore("own.db") })`

const running = (env: Record<string, string>, ...args: Array<string>) => {
  const cwd = scratch()
  writeFileSync(join(cwd, "bot.ts"), BOT)
  const child = spawn(process.execPath, [CLI, "run", "bot.ts", ...args], { cwd, env })
  const printed = { out: "", err: "" }
  child.stdout.on("data", (text) => (printed.out += text))
  child.stderr.on("data", (text) => (printed.err += text))
  const exit = once(child, "close").then(([code]) => ({ code, ...printed }))
  onTestFinished(async () => void (child.kill("SIGKILL"), await exit))
  return { cwd, child, exit }
}

describe("telefect run", () => {
  it("outranks the file's settings, serves a webhook and health, and drains on SIGTERM", async () => {
    const { telegram, env } = await emulated()
    const [port, metrics] = [`${await freePort()}`, `${await freePort()}`]
    const { cwd, child, exit } = running(
      { ...env, WEBHOOK_SECRET: "secret", PORT: port, STORE_URL: "sqlite:other.db" },
      ...`--webhook http://127.0.0.1:${port}/ --store sqlite:given.db --logs json --metrics-port ${metrics}`.split(" ")
    )
    const ann = telegram.user({ first_name: "Ann" })
    await ann.send("/slow")
    expect((await ann.nextMessage()).text).toBe("Working")
    expect((await fetch(`http://127.0.0.1:${metrics}/health`)).status).toBe(200)
    child.kill("SIGTERM")
    expect((await ann.nextMessage()).text).toBe("Finished")
    const { code, out } = await exit
    expect(code).toBe(0)
    expect(
      out
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line).message)
    ).toContain("Stopping on SIGTERM.")
    expect(["given.db", "other.db", "own.db"].filter((name) => existsSync(join(cwd, name)))).toEqual(["given.db"])
    expect(telegram.calls.map(({ method }) => method)).toContain("setWebhook")
  })

  it("exits with 1 when the bot fails, although the file keeps a timer", async () => {
    const { telegram, env } = await emulated()
    const { exit } = running(env)
    await telegram.user({ first_name: "Ann" }).send("/fail")
    const { code, out, err } = await exit
    expect([code, out + err]).toEqual([1, expect.stringContaining("Broken")])
  })
})

describeCluster("telefect run --cluster", () => {
  it("joins as a node", async () => {
    const { telegram, table, sql } = await openCluster()
    const address = `127.0.0.1:${await freePort()}`
    const env = { BOT_TOKEN: telegram.bot_token, BOT_API_URL: telegram.base_url }
    const { child, exit } = running(
      env,
      "--store",
      `${postgres_url}?table=${table}`,
      "--cluster",
      address,
      "--cluster-lease",
      "30"
    )
    const ann = telegram.user({ first_name: "Ann" })
    await ann.send("hello")
    expect((await ann.nextMessage()).text).toBe("hello")
    expect(JSON.stringify(await sql(`SELECT value FROM ${table} WHERE key LIKE 'w:n:%'`))).toContain(address)
    child.kill("SIGTERM")
    expect((await exit).code).toBe(0)
  })
})

describe("the settings over a file's own", () => {
  const given = { bot_token: "1:a", base_url: undefined, store_url: undefined }
  const own = { webhook: { url: "https://example.com", secret_token: "own", port: 81 }, poll: { poll_timeout: 5 } }

  it("change only what is named", async () => {
    onTestFinished(() => void vi.unstubAllEnvs())
    vi.stubEnv("PORT", "82")
    expect(await overridesOf({ onError: "continue" }, given, own)).toMatchObject({
      webhook: { ...own.webhook, port: 82 },
      poll: { poll_timeout: 5, on_error: "continue" }
    })
    expect(await overridesOf({ deleteWebhook: true }, given, own)).toMatchObject({
      webhook: undefined,
      poll: { delete_webhook: true }
    })
    expect(await overridesOf({}, given, {})).not.toHaveProperty("webhook")
  })

  it("keep the rest of its telemetry, but send its collector's key to no other", async () => {
    const otlp = { url: "http://127.0.0.1:1", headers: { key: "own" }, sample_ratio: 0.5 }
    const file = { telemetry: telemetry({ port: 9464, otlp }) }
    expect((await overridesOf({ logs: "json", otlp: "http://127.0.0.1:2" }, given, file)).telemetry).toHaveProperty(
      "~options",
      { port: 9464, logs: "json", otlp: { url: "http://127.0.0.1:2", headers: undefined, sample_ratio: 0.5 } }
    )
  })

  it.each<[RunOptions, string]>([
    [{ cluster: "127.0.0.1:1" }, "A cluster runs on PostgreSQL"],
    [{ clusterLease: "5" }, "Add --cluster"],
    [{ port: "80" }, "Add --webhook"],
    [{ metricsPort: "http" }, "must be a port's number"],
    [{ webhook: "https://example.com" }, "WEBHOOK_SECRET is not set"]
  ])("refuse %j", (options, message) => expect(overridesOf(options, given, {})).rejects.toThrow(message))
})
