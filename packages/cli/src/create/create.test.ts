import { execFile } from "node:child_process"
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { gzipSync } from "node:zlib"
import { afterAll, beforeEach, describe, expect, it, vi } from "vitest"
import { addFlow } from "../add/add-flow.ts"
import type { Template } from "./bot-files.ts"
import { create } from "./create.ts"
import { writeNew } from "./new-files.ts"
import { isRecent } from "./npm.ts"
import { nameFor, projectFiles } from "./project-files.ts"
import { ownPackage, sourceOf } from "./source.ts"

const own = ownPackage()
const root = mkdtempSync(join(tmpdir(), "telefect-create-"))
const from = join(root, "given.tgz")
writeFileSync(from, gzipSync("a package"))
afterAll(() => rmSync(root, { recursive: true }))

let printed = ""
beforeEach(() => {
  printed = ""
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, "write").mockImplementation((text) => Boolean((printed += String(text))))
  )
  return () => spies.forEach((spy) => spy.mockRestore())
})

const make = async (name: string, template: Template = "plain"): Promise<string> => {
  await create(join(root, name), { template, from, install: false })
  return join(root, name)
}

const run = promisify(execFile)

describe("a new project", () => {
  it("passes its tests and its type check in each template, also with flows added", async () => {
    symlinkSync(join(own.folder, "node_modules"), join(root, "node_modules"), "junction")
    const templates = ["plain", "effect", "webhook"] as const
    const projects = await Promise.all(templates.map((template) => make(`all/${template}`, template)))
    for (const project of projects) addFlow("class", join(project, "src/bot.ts"))
    // One process for all, as each takes a second to start.
    const tests = projects.flatMap((project) => ["bot", "flows/class"].map((name) => `${project}/src/${name}.test.ts`))
    const hook = new URL("../../test/from-source.ts", import.meta.url).href
    const flags = ["--import", hook, "--test", "--test-isolation=none", "--test-reporter=tap"]
    expect((await run(process.execPath, [...flags, ...tests])).stdout).toContain("# pass 11\n")

    const paths = { telefect: [join(own.folder, "src/index.ts")], "telefect/*": [join(own.folder, "src/*.ts")] }
    const config = { extends: "./plain/tsconfig.json", compilerOptions: { paths }, include: ["*/src"] }
    writeFileSync(join(root, "all/tsconfig.json"), JSON.stringify(config))
    const tsc = fileURLToPath(new URL("bin/tsc", import.meta.resolve("typescript/package.json")))
    const { stdout } = await run(process.execPath, [tsc, "-p", join(root, "all")]).catch((failure) => failure)
    expect(stdout).toBe("")
  })

  it("keeps the tarball, and says what to type next", async () => {
    const project = await make("Ann's Café (2)")
    const { name, dependencies } = JSON.parse(readFileSync(join(project, "package.json"), "utf8"))
    expect([name, dependencies.telefect]).toEqual(["ann-s-cafe-2", "file:vendor/telefect.tgz"])
    expect(readFileSync(join(project, "vendor/telefect.tgz"))).toEqual(readFileSync(from))
    expect(printed).toContain(`  cd '${root}/Ann'\\''s Café (2)'\n  npm install\n`)
  })

  it("gets Node from npm, with leave to run its script, only if the machine's is too old", () => {
    const source = sourceOf(from, own)
    const manifest = (brings_node: boolean) =>
      JSON.parse(
        projectFiles({ name: "a", template: "plain", source, brings_node, versions: own.manifest })["package.json"]!
      )
    expect(manifest(true)).toMatchObject({
      devDependencies: { node: expect.stringMatching(/^\^24/) },
      allowScripts: { node: true }
    })
    expect(manifest(false).devDependencies.node).toBeUndefined()
    expect(["v20.20.2", "v22.18.0", "v22.19.0", "v23.1.0", "v24.0.0"].filter(isRecent)).toEqual(["v22.19.0", "v24.0.0"])
  })

  it.each([
    ["бот", "my-bot"],
    [".Hidden__Bot.", "hidden-bot"],
    ["telefect", "telefect-bot"],
    ["x".repeat(250), "x".repeat(100)]
  ])("has a name that npm takes (%#)", (folder, name) => expect(nameFor(folder)).toBe(name))

  it.each([" ", "a\nb", "a:b", "a\\b", "node_modules/bot"])("cannot be in %j", (name) =>
    expect(
      create(name === " " ? name : join(root, name), { template: "plain", from, install: false })
    ).rejects.toMatchObject({ exit_code: 2 })
  )
})

describe("what is there already", () => {
  it("stops it before anything is written, even a link to nowhere", async () => {
    mkdirSync(join(root, "taken"))
    writeFileSync(join(root, "taken/Dockerfile"), "mine")
    symlinkSync(join(root, "nowhere"), join(root, "taken/.gitignore"))
    await expect(make("taken")).rejects.toThrow("already has .gitignore, Dockerfile, so nothing was written")
    expect(readdirSync(join(root, "taken")).toSorted()).toEqual([".gitignore", "Dockerfile"])
    await expect(make("given.tgz")).rejects.toThrow("is not a folder")
  })

  it("may be a README, which is kept", async () => {
    writeNew(join(root, "fresh"), { "README.md": "mine" })
    expect(readFileSync(join(await make("fresh"), "README.md"), "utf8")).toBe("mine")
  })

  it("is all that is left when a write fails", async () => {
    writeNew(join(root, "blocked"), { vendor: "a file" })
    await expect(make("blocked")).rejects.toThrow("Nothing was written")
    expect(readdirSync(join(root, "blocked"))).toEqual(["vendor"])
  })
})

describe("--from", () => {
  it.each([
    ["git+file:///clone#v1", "git", "git+file:///clone#v1"],
    ["https://example.com/a.git", "git", "git+https://example.com/a.git"],
    ["git@example.com:a/b.git", "git", "git+ssh://git@example.com:a/b.git"],
    ["https://example.com/a.tgz", "url", "https://example.com/a.tgz"]
  ])("takes %s", (given, kind, specifier) => expect(sourceOf(given, own)).toEqual({ kind, specifier }))

  it("refuses what npm could not install", () => {
    expect(() => sourceOf(join(root, "none.tgz"), own)).toThrow("does not exist")
    expect(() => sourceOf(root, own)).toThrow("is a folder")
    expect(() => sourceOf(join(own.folder, "LICENSE"), own)).toThrow("is not a gzipped tarball")
  })
})
