import { spawnSync } from "node:child_process"
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { blocksOf, type Pages } from "./markdown.ts"

/** What a snippet may use without declaring it. */
const GIVEN = "declare const bot_token: string\ndeclare const chat_id: number\n"

/** A module to compile, and where it comes from. */
export interface Snippet {
  readonly path: string
  /** The line above its first, if it stands in the page. */
  readonly line: number | undefined
  readonly code: string
  /** The name by which the page's other snippets import it. */
  readonly name?: string | undefined
}

/** The pages' TypeScript and JavaScript blocks. One under `<!-- bot.mjs -->` can be imported as `./bot.mjs`. */
export const snippetsOf = (pages: Pages): Array<Snippet> =>
  [...pages].flatMap(([path, page]) =>
    blocksOf(page)
      .filter(({ language }) => /^(m?[jt]s|typescript|javascript)$/.test(language))
      .map(({ code, line, before }) => ({
        path,
        line,
        code,
        name: /^<!-- ([\w-]+\.(?:mjs|ts)) -->$/.exec(before)?.[1]
      }))
  )

/** The compiler's complaints about the snippets, each of which is a module of its own. */
export const snippetErrors = (root: string, snippets: ReadonlyArray<Snippet>): Array<string> => {
  // Inside the repository, so that its dependencies resolve.
  const folder = mkdtempSync(join(root, ".snippets-"))
  try {
    const origins = new Map(
      snippets.map((snippet, index) => [
        `${snippet.path}/${snippet.name?.replace(/mjs$/, "mts") ?? `${index}.ts`}`,
        snippet
      ])
    )
    for (const [file, { path, code }] of origins) {
      mkdirSync(join(folder, path), { recursive: true })
      writeFileSync(join(folder, file), `${code}\nexport {}\n`)
    }
    writeFileSync(join(folder, "given.d.ts"), GIVEN)
    const include = ["**/*", "../packages/*/src/**/*.d.ts"]
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ extends: "../tsconfig.base.json", include }))
    const tsc = join(root, "node_modules/.bin/tsc")
    const { status, stdout, error } = spawnSync(tsc, ["--pretty", "false"], { cwd: folder, encoding: "utf8" })
    if (error !== undefined) throw error
    const located = stdout.replace(/^(\S+)\((\d+),\d+\)/gm, (whole, file: string, line: string) => {
      const origin = origins.get(file)
      if (origin === undefined) return whole
      return origin.line === undefined ? origin.path : `${origin.path}:${origin.line + Number(line)}`
    })
    return status === 0 ? [] : [located.trimEnd()]
  } finally {
    rmSync(folder, { recursive: true })
  }
}
