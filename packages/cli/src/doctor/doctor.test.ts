import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { createBot } from "telefect"
import { sqliteStore } from "telefect/sqlite"
import { describe, expect, it } from "vitest"
import { emulated, scratch, telefect } from "../../test/operating.ts"
import type { Finding } from "./finding.ts"
import { checkWebhook } from "./telegram.ts"
import { checkEffect, checkNode, LEAST_EFFECT } from "./versions.ts"

const HOOK = "http://127.0.0.1:1/hook"

const doctor = async (env: Record<string, string>, ...args: Array<string>) => {
  const { code, out } = await telefect(env, "doctor", "--json", ...args)
  const findings = JSON.parse(out).findings as Array<Finding>
  return { code, out, of: (name: string) => findings.find(({ check }) => check === name)! }
}

describe("telefect doctor", () => {
  it("passes a running bot without a call that could disturb it", async () => {
    const { telegram, env } = await emulated()
    const path = join(scratch(), "bot.db")
    const { bot_token, base_url } = telegram
    const store = sqliteStore(path)
    const running = await createBot().run({ bot_token, base_url, store, source: "manual", sync_commands: false })
    const before = telegram.calls.length
    const { code, of } = await doctor(env, "--store", path).finally(running.stop)
    expect([code, ...["token", "webhook", "store", "privacy mode"].map((name) => of(name).status)]).toEqual([
      0,
      "ok",
      "ok",
      "ok",
      "note"
    ])
    expect(telegram.calls.slice(before).map(({ method }) => method)).toEqual(["getWebhookInfo"])
  })

  it("finds a webhook in a poller's way, waiting updates and a mistyped store", async () => {
    const { telegram, env } = await emulated()
    await telegram.user({ first_name: "Ann" }).send("hi")
    const path = join(scratch(), "typo.db")
    expect((await doctor(env)).of("pending updates").detail).toContain("1 update,")
    await telefect({ ...env, WEBHOOK_SECRET: "s" }, "webhook", "set", HOOK, "--drop-pending")
    const { code, of } = await doctor(env, "--polling", "--store", path)
    expect([code, of("webhook").fix, of("store").status, existsSync(path)]).toEqual([
      1,
      "telefect webhook delete",
      "warning",
      false
    ])
    expect((await doctor({ ...env, WEBHOOK_URL: HOOK })).of("webhook").status).toBe("ok")
  })

  it("names a refused token without showing it, and goes on to the rest", async () => {
    const { env } = await emulated()
    const { code, out, of } = await doctor({ ...env, BOT_TOKEN: "99:wrong-secret" })
    expect([code, of("token").fix, of("webhook").status, of("node").status]).toEqual([
      1,
      expect.stringContaining("@BotFather"),
      "skipped",
      "ok"
    ])
    expect(out).not.toContain("wrong-secret")
  })

  it("tells a webhook that fails now from one that failed long ago", () => {
    const info = {
      url: HOOK,
      has_custom_certificate: false,
      last_error_date: 1,
      last_error_message: "401 Unauthorized"
    }
    const check = (pending_update_count: number) =>
      checkWebhook({ ...info, pending_update_count }, { polls: false, webhook_url: HOOK }, 1e9)
    expect([check(0).status, check(3).status, check(3).fix]).toEqual([
      "ok",
      "failed",
      expect.stringContaining("WEBHOOK_SECRET")
    ])
  })

  it("judges the versions of Node and Effect", () => {
    expect(["20.19.0", "22.9.0", "22.19.0", "24.1.0"].map((version) => checkNode(version).status)).toEqual([
      "warning",
      "warning",
      "ok",
      "ok"
    ])
    const folder = scratch()
    const after = (name: string, version: string): Finding => {
      mkdirSync(join(folder, "node_modules", name), { recursive: true })
      writeFileSync(join(folder, "node_modules", name, "package.json"), JSON.stringify({ version }))
      return checkEffect(folder)
    }
    expect(["3.19.0", "5.0.0", "4.10.0"].map((version) => after("effect", version).status)).toEqual([
      "failed",
      "failed",
      "ok"
    ])
    expect(after("@effect/sql-pg", "4.0.6").fix).toBe("npm install --save-exact @effect/sql-pg@4.10.0")
    const manifest = JSON.parse(readFileSync(new URL("../../../../package.json", import.meta.url), "utf8"))
    expect(manifest.peerDependencies.effect).toBe(`^${LEAST_EFFECT}`)
  })
})
