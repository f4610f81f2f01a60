import { readFile, writeFile } from "node:fs/promises"
import { join } from "node:path"
import { run } from "./command.ts"
import type { Runtime } from "./runtimes.ts"

/** What the installed package says can be imported, so that a new entry point is checked without being listed here. */
export const entryPoints = async (project: string): Promise<Array<string>> => {
  const manifest = await readFile(join(project, "node_modules/telefect/package.json"), "utf8")
  return Object.keys((JSON.parse(manifest) as { exports: object }).exports)
    .filter((path) => path !== "./package.json")
    .map((path) => `telefect${path.slice(1)}`)
}

export const loadsEveryEntryPoint = async (project: string, runtime: Runtime): Promise<void> => {
  const imports = (await entryPoints(project)).map((name) => `import "${name}"\n`)
  await writeFile(join(project, "load.js"), imports.join(""))
  await run([...runtime.command, "load.js"], { cwd: project, timeout: 60_000 })
}
