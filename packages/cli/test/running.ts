import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"
import { expect, onTestFinished } from "vitest"

const CLI = fileURLToPath(new URL("../../../src/cli.ts", import.meta.url))

/** A folder for one test. */
export const folderWith = (files: Record<string, string>) => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "telefect dev ")))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  const path = (name: string) => join(root, name)
  /** By rename, as many editors do. */
  const save = (name: string, text: string): void => {
    mkdirSync(dirname(path(name)), { recursive: true })
    writeFileSync(path(".saving"), text)
    renameSync(path(".saving"), path(name))
  }
  for (const [name, text] of Object.entries(files)) save(name, text)
  return { root, path, save }
}

/** The command, run from its sources until the test ends. */
export const running = (args: ReadonlyArray<string>, cwd: string, variables: Record<string, string> = {}) => {
  const env = { ...process.env, BOT_TOKEN: "", BOT_API_URL: "http://127.0.0.1:9", STORE_URL: "", ...variables }
  const child = spawn(process.execPath, [CLI, ...args], { cwd, env })
  const exited = once(child, "close").then(([code]) => code as number | null)
  onTestFinished(async () => void (child.kill(), await exited))
  let [output, read] = ["", 0]
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text))
  return {
    child,
    exited,
    output: () => output,
    /** Waits for a text that comes after the last one waited for, and gives what follows it on its line. */
    shows: async (text: string): Promise<string> => {
      await expect.poll(() => output.slice(read), { timeout: 40_000, interval: 20 }).toContain(text)
      read = output.indexOf(text, read) + text.length
      return output.slice(read).split("\n", 1)[0]!
    }
  }
}
