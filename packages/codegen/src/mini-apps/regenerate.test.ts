import { spawnSync } from "node:child_process"
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { beforeEach, expect, it } from "vitest"
import { object, page as apiPage } from "../invented-page.ts"
import { regenerate as regenerateApi } from "../regenerate.ts"
import { emitFiles, SPEC_FILE } from "./files.ts"
import { page } from "./invented-page.ts"
import { regenerate } from "./regenerate.ts"

const larger = page({ sections: object("Gadget", ["knob", "String", "A knob"]) })
let folder: string
let root: string

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), "codegen-"))
  root = join(folder, "repository")
  await run(page())
  return () => rmSync(folder, { recursive: true })
})

function saved(html: string): string {
  writeFileSync(join(folder, "page.html"), html)
  return join(folder, "page.html")
}

function run(html: string, check = false): Promise<string> {
  return regenerate({ source: saved(html), root, check }, {})
}

function output(): Array<string> {
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  return files.map((file) => readFileSync(join(file.parentPath, file.name), "utf8"))
}

it("emits the committed files from the committed spec", () => {
  const read = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), "utf8").replaceAll("\r\n", "\n")
  for (const [path, text] of emitFiles(JSON.parse(read(SPEC_FILE)))) expect(read(path)).toBe(text)
})

it("shares a repository with the Bot API's generator, and neither touches the other's files", async () => {
  await regenerateApi({ source: saved(apiPage()), root, check: false })
  expect(await run(page(), true)).toBe("Mini Apps 42.1: 2 types, 0 methods, 1 events. Up to date.")
  expect(await run(larger)).toMatch(/update \S+mini-apps\.json\n {2}update \S+types\.ts$/)
  expect(await regenerateApi({ source: saved(apiPage()), root, check: true })).toMatch(/Up to date/)
})

it("with check, names what would change and writes nothing", async () => {
  const before = output()
  await expect(run(larger, true)).rejects.toThrow(/update \S+types\.ts\nRun `node \S+generate-mini-apps\.ts /)
  expect(output()).toEqual(before)
})

it.each([
  ["an empty file", "", /not the Mini Apps page/],
  ["the Bot API page", apiPage(), /not the Mini Apps page: it has no chapter/],
  ["a page with no version", larger.replaceAll("Bot API", "Release"), /names no Bot API version/],
  ["a page that is cut off", larger.slice(0, larger.lastIndexOf("<h3>")), /cut off/],
  ["a page with no keys", larger.replace("Production", "Live"), /^Production: /],
  [
    "a type that cannot be emitted",
    larger.replaceAll(/gadget/gi, (name) => (name === "Gadget" ? "Record" : "record")),
    /^Record: /
  ]
])("%s is named, and the output is left alone", async (_, html, message) => {
  const before = output()
  await expect(run(html)).rejects.toThrow(message)
  expect(output()).toEqual(before)
})

it.each([
  [["--check"], /^WebApp\.initDataUnsafe: the page no longer has it/],
  [["--chek"], /Unknown option '--chek'.*\nUsage: /],
  [["second.html", "--check"], /^Expected one page/]
])("the command exits 1 with a message and no stack, given %j", (extra, message) => {
  const script = fileURLToPath(new URL("../generate-mini-apps.ts", import.meta.url))
  const { status, stderr } = spawnSync(process.execPath, [script, saved(page()), ...extra], { encoding: "utf8" })
  expect(status).toBe(1)
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at /m)
})
