import { spawnSync } from "node:child_process"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"

/** What a snippet may use without declaring it. */
const GIVEN = "declare const bot_token: string\ndeclare const chat_id: number\n"

/** The compiler's complaints about the pages' `ts` blocks, each of which is a module of its own. */
export const snippetErrors = (root: string, pages: ReadonlyMap<string, string>): Array<string> => {
  // Inside the repository, so that its dependencies resolve.
  const folder = mkdtempSync(join(root, ".snippets-"))
  try {
    const origins: Array<{ path: string; line: number }> = []
    for (const [path, page] of pages) {
      for (const { 1: code, index } of page.matchAll(/^```ts\n([^]*?)^```/gm)) {
        writeFileSync(join(folder, `${origins.length}.ts`), `${code}\nexport {}\n`)
        origins.push({ path, line: page.slice(0, index).split("\n").length })
      }
    }
    writeFileSync(join(folder, "given.d.ts"), GIVEN)
    const include = ["*.ts", "../packages/*/src/**/*.d.ts"]
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ extends: "../tsconfig.base.json", include }))
    const { status, stdout, error } = spawnSync("tsc", ["--pretty", "false"], { cwd: folder, encoding: "utf8" })
    if (error !== undefined) throw error
    const located = stdout.replace(/^(\d+)\.ts\((\d+),\d+\)/gm, (_, number: string, line: string) => {
      const origin = origins[Number(number)]!
      return `${origin.path}:${origin.line + Number(line)}`
    })
    return status === 0 ? [] : [located.trimEnd()]
  } finally {
    rmSync(folder, { recursive: true })
  }
}
