import { execFileSync } from "node:child_process"
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs"
import { join, sep } from "node:path"
import { fileURLToPath } from "node:url"
// @ts-expect-error Monaco's copy of the standard library comes without types.
import { libFileMap } from "monaco-editor/languages/features/typescript/lib/lib.js"
import { type Core, GLOBALS, importsOf } from "../src/editor/checker/declarations.ts"

const root = fileURLToPath(new URL("../..", import.meta.url))

// An edit to one of these packages cannot change the declarations.
const UNPUBLISHED = new Set(["bench", "codegen", "panes", "stage"])

const GLOBAL_TYPES = `/// <reference lib="es2024" />
/// <reference lib="esnext.disposable" />
/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
/// <reference lib="dom.asynciterable" />
declare const process: {
  /** The environment's variables, such as \`BOT_TOKEN\`. */
  readonly env: Record<string, string | undefined>
}
`

const EXAMPLE =
  /^ *\* \*\*Example\*\*.*\n(?: *\*(?!\/)(?! ```| @).*\n)*? *\* ```.*\n(?: *\*(?!\/).*\n)*? *\* ```\n(?: *\*\n)?/gm
const BOOKKEEPING = /^ *\* @(?:since|category|stability stable).*\n/gm

/** Effect's declarations without the worked examples and the release notes, which are most of their size. */
export function trimComments(text: string): string {
  return text
    .replace(EXAMPLE, "")
    .replace(BOOKKEEPING, "")
    .replace(/^\/\/# sourceMappingURL=.*/m, "")
}

function filesIn(folder: string): Array<string> {
  if (!existsSync(folder)) return []
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => name.replaceAll(sep, "/"))
}

function declarationsIn(folder: string): Array<[name: string, text: string]> {
  return filesIn(folder)
    .filter((name) => name.endsWith(".d.ts"))
    .toSorted()
    .map((name) => [name, readFileSync(join(folder, name), "utf8")])
}

function isStale(dist: string): boolean {
  const built = statSync(join(dist, "index.d.ts"), { throwIfNoEntry: false })
  if (built === undefined) return true
  const packages = readdirSync(join(root, "packages")).filter((name) => !UNPUBLISHED.has(name))
  return ["src", ...packages.map((name) => `packages/${name}/src`)].some((folder) =>
    filesIn(join(root, folder))
      .filter((name) => /(?<!\.test|\.test-d)\.ts$/.test(name))
      .some((name) => statSync(join(root, folder, name)).mtimeMs > built.mtimeMs)
  )
}

function ownDeclarations(): Array<[name: string, text: string]> {
  const dist = join(root, "dist")
  if (isStale(dist)) {
    const tsdown = join(root, "node_modules/tsdown")
    const { bin } = JSON.parse(readFileSync(join(tsdown, "package.json"), "utf8"))
    execFileSync(process.execPath, [join(tsdown, bin.tsdown), "--logLevel", "warn"], { cwd: root, stdio: "pipe" })
  }
  return declarationsIn(dist)
}

/**
 * The files that the editor fetches, by name: `core.json`, which holds `telefect` and all that it imports, and a
 * text file for each other declaration file. Builds the package first if its declarations are missing or stale.
 */
export function gatherDeclarations(): Map<string, string> {
  const all = new Map([[GLOBALS, GLOBAL_TYPES]])
  for (const [name, text] of Object.entries<string>(libFileMap)) all.set(`/lib/${name}`, text)
  for (const [name, text] of ownDeclarations()) all.set(`/telefect/${name}`, text)
  for (const [name, text] of declarationsIn(join(root, "node_modules/effect/dist"))) {
    all.set(`/effect/${name}`, trimComments(text))
  }
  const paths = new Set(all.keys())

  const reachableFrom = (starts: ReadonlyArray<string>) => {
    const found = new Set(starts)
    for (const path of found) for (const next of importsOf(path, all.get(path) ?? "", paths)) found.add(next)
    return found
  }

  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))
  const own = Object.keys(exports).filter((entry) => !entry.endsWith(".json"))
  const effect = [...paths].filter((path) => path.startsWith("/effect/") && !path.includes("/internal/"))
  const first = reachableFrom([GLOBALS, "/telefect/index.d.ts"])
  const rest = [...all].filter(([path]) => !first.has(path) && !path.startsWith("/lib/"))
  const core: Core = {
    files: Object.fromEntries([...all].filter(([path]) => first.has(path))),
    paths: [...first, ...rest.map(([path]) => path)],
    modules: [
      ...own.map((entry) => `telefect${entry.slice(1)}`),
      ...effect.map((path) => path.slice(1).replace(/(\/index)?\.d\.ts$/, ""))
    ]
  }
  // Not `.ts`, which static hosts serve as video, and so do not compress.
  return new Map([
    ["core.json", JSON.stringify(core)],
    ...rest.map(([path, text]) => [`${path.slice(1)}.txt`, text] as const)
  ])
}
