import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { startTelegram, type StartTelegramOptions, type TestServer } from "telefect/testing"
import { onTestFinished, vi } from "vitest"
import { main } from "../src/main.ts"

/** What a command printed, and how it ended. */
export interface Outcome {
  readonly code: number
  readonly out: string
  readonly err: string
}

/** A folder that is removed when the test ends. */
export const scratch = (): string => {
  const folder = mkdtempSync(join(tmpdir(), "telefect-operate-"))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Runs a command in this process, in an empty folder and with these variables alone. */
export const telefect = async (env: Record<string, string>, ...args: Array<string>): Promise<Outcome> => {
  const printed = { out: "", err: "" }
  const spies = [
    vi.spyOn(process.stdout, "write").mockImplementation((text) => ((printed.out += text), true)),
    vi.spyOn(process.stderr, "write").mockImplementation((text) => ((printed.err += text), true))
  ]
  const [outer, folder] = [process.env, process.cwd()]
  process.chdir(scratch())
  process.env = { ...env }
  try {
    await main(args, "0.0.0")
    return { code: Number(process.exitCode ?? 0), ...printed }
  } finally {
    process.env = outer
    process.exitCode = undefined
    process.chdir(folder)
    for (const spy of spies) spy.mockRestore()
  }
}

/** An emulator on loopback, and the variables that lead to it. */
export const emulated = async (
  options?: StartTelegramOptions
): Promise<{ telegram: TestServer; env: Record<string, string> }> => {
  const telegram = await startTelegram({ timeout: "40 seconds", ...options })
  onTestFinished(() => telegram.stop())
  return { telegram, env: { BOT_TOKEN: telegram.bot_token, BOT_API_URL: telegram.base_url } }
}
