import { spawnSync } from "node:child_process"
import { once } from "node:events"
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createServer, type RequestListener } from "node:http"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { beforeEach, describe, expect, it, onTestFinished } from "vitest"
import { GENERATED_FOLDER } from "./emit/files.ts"
import { object, page, section } from "./invented-page.ts"
import { regenerate } from "./regenerate.ts"
import { readSource } from "./source.ts"

const larger = page(object("Gadget", ["knob", "String", "A knob"]))
let folder: string
let root: string

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), "codegen-"))
  root = join(folder, "repository")
  mkdirSync(root)
  await regenerate({ source: saved(page()), root, check: false })
  return () => rmSync(folder, { recursive: true })
})

function saved(html: string): string {
  writeFileSync(join(folder, "page.html"), html)
  return join(folder, "page.html")
}

function output(): Record<string, string> {
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  return Object.fromEntries(files.map((file) => [file.name, readFileSync(join(file.parentPath, file.name), "utf8")]))
}

async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, "127.0.0.1")
  await once(server, "listening")
  onTestFinished(() => void server.close().closeAllConnections())
  const address = server.address()
  if (address === null || typeof address === "string") throw new Error("The server has no port")
  return `http://127.0.0.1:${address.port}/bots/api`
}

it("changes nothing the second time", async () => {
  expect(await regenerate({ source: saved(page()), root, check: true })).toBe(
    "Bot API 42.1: 1 methods, 2 types. Up to date."
  )
})

it("reads a URL, updates what changed and deletes what is stale", async () => {
  writeFileSync(join(root, GENERATED_FOLDER, "old.ts"), "")
  await regenerate({ source: await serve((_, response) => response.end(larger)), root, check: false })
  expect(output()["types.ts"]).toContain("export interface Gadget")
  expect(output()).not.toHaveProperty(["old.ts"])
})

it("with check, names what would change and writes nothing", async () => {
  writeFileSync(join(root, GENERATED_FOLDER, "old.ts"), "")
  rmSync(join(root, GENERATED_FOLDER, "table.ts"))
  const before = output()
  await expect(regenerate({ source: saved(larger), root, check: true })).rejects.toThrow(
    /update \S+spec\.json\n.*create \S+table\.ts\n.*delete \S+old\.ts\n/s
  )
  expect(output()).toEqual(before)
})

describe("bad input", () => {
  const dropMidway: RequestListener = (_, response) => {
    response.writeHead(200, { "content-length": 99_999 }).write("<html>", () => response.destroy())
  }
  it.each<[string, () => string | Promise<string>, RegExp]>([
    ["a missing file", () => join(folder, "none.html"), /Cannot read .*none\.html: ENOENT.*Check the path/],
    ["an empty file", () => saved(""), /not the Bot API page/],
    ["an error page", () => saved("<html><h1>Bad gateway</h1></html>"), /not the Bot API page/],
    ["another page of the site", () => saved(page().replaceAll("Update", "Upgrade")), /does not define Update/],
    ["a page cut off between sections", () => saved(larger.slice(0, larger.lastIndexOf("<h4>"))), /cut off/],
    ["a section in a new layout", () => saved(page(section("Gadget", "?"))), /^Gadget: /],
    ["a type that cannot be emitted", () => saved(larger.replaceAll("Gadget", "Methods")), /^Methods: /],
    ["a server error", () => serve((_, response) => response.writeHead(503).end(larger)), /HTTP 503.*save the page/],
    ["a dropped download", () => serve(dropMidway), /Cannot read http:.*Try again/]
  ])("%s is named, and the output is left alone", async (_, source, message) => {
    const before = output()
    await expect(regenerate({ source: await source(), root, check: false })).rejects.toThrow(message)
    expect(output()).toEqual(before)
  })

  it("gives up on a stalled download", async () => {
    const url = await serve((_, response) => response.write("<html>"))
    await expect(readSource(url, 50)).rejects.toThrow(/Cannot read http:.*timeout/)
  })
})

describe("the command", () => {
  it.each([
    [["--check"], /^The generated files do not match/],
    [["--chek"], /Unknown option '--chek'.*\nUsage: /],
    [["second.html", "--check"], /^Expected one page/]
  ])("exits 1 with a message and no stack, given %j", (extra, message) => {
    const script = fileURLToPath(new URL("generate.ts", import.meta.url))
    const { status, stderr } = spawnSync(process.execPath, [script, saved(page()), ...extra], { encoding: "utf8" })
    expect(status).toBe(1)
    expect(stderr).toMatch(message)
    expect(stderr).not.toMatch(/^\s+at /m)
  })
})
