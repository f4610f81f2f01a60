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
  const names = JSON.stringify(await entryPoints(project))
  for (const [file, load] of Object.entries({ "load.js": "await import", "load.cjs": "require" })) {
    const code = `for (const name of ${names}) if (Object.keys(${load}(name)).length === 0) throw new Error(name)`
    // Runtimes share the project, so each has a file of its own.
    const path = join(project, `${runtime.name} ${file}`)
    await writeFile(path, code)
    await run([...runtime.command, path], { cwd: project, timeout: 60_000 })
  }
}
