// Writes the report of the public API into api/, from the built package. With --check, fails if it would differ.
import { spawnSync } from "node:child_process"
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { parseArgs } from "node:util"
import { commandLine } from "../../packages/cli/src/main.ts"
import { reportCommand } from "./commands.ts"
import { reportTypes } from "./types.ts"

const { values } = parseArgs({ options: { check: { type: "boolean" } } })
const root = join(import.meta.dirname, "../..")
const read = (path: string): string => readFileSync(join(root, path), "utf8")

const manifest = JSON.parse(read("package.json")) as { exports: Record<string, { types?: string }> }
const entries = Object.entries(manifest.exports)
  .flatMap(([key, { types }]) => (types === undefined ? [] : [[`telefect${key.slice(1)}`, join(root, types)] as const]))
  .toSorted(([a], [b]) => (a < b ? -1 : 1))
const generated = new Set(
  ["types", "type-names"].flatMap(
    (file) => read(`packages/api/src/generated/${file}.ts`).match(/(?<=^export (interface|type) )\w+/gm) ?? []
  )
)
const report = await reportTypes(entries, (entry, name) => entry === "telefect/api" && generated.has(name))

const page = (title: string, about: string, body: string): string =>
  `# ${title}\n\nWritten by \`npm run api\`. ${about}\n\n${body}\n`

const pages = {
  "exports.md": page(
    "Exports",
    "Each name is declared in [types.md](types.md) or [bot-api.md](bot-api.md).",
    report.exports
  ),
  "types.md": page("Types", "Of two declarations with one name, the second ends in `_2`.", report.types),
  "bot-api.md": page(
    "Generated types",
    "Each has a digest of its declaration. The diff of `packages/api/src` shows what changed in it.",
    report.generated
  ),
  "command.md": page(
    "The command",
    "Every command, argument and flag.",
    ["```", ...reportCommand(commandLine("")), "```"].join("\n")
  )
}

mkdirSync(join(root, "api"), { recursive: true })
for (const [name, text] of Object.entries(pages)) {
  const path = `api/${name}`
  if (!values.check) writeFileSync(join(root, path), text)
  else if (!existsSync(join(root, path)) || read(path) !== text) {
    spawnSync("diff", ["-uN", path, "-"], { cwd: root, input: text, stdio: ["pipe", "inherit", "inherit"] })
    console.error(`The public API differs from ${path}. If that is meant, run \`npm run api\` and commit the result.`)
    process.exitCode = 1
  }
}
