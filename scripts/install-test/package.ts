import { cp, mkdir, readdir, writeFile } from "node:fs/promises"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { NPM_INSTALL, ROOT, run, tool } from "./command.ts"
import type { Tools } from "./tools.ts"

/** Builds and packs the working tree into a new folder, and gives the tarball's path. */
export const pack = async (folder: string): Promise<string> => {
  await mkdir(folder)
  await run(["npm", "pack", "--pack-destination", folder], { cwd: ROOT })
  const [tarball] = await readdir(folder)
  if (tarball === undefined) throw new Error("npm pack made no tarball.")
  return join(folder, tarball)
}

/** Rejects if publint has so much as a warning. */
export const lint = (tarball: string): Promise<string> =>
  run([tool("publint"), "run", tarball, "--strict"], { cwd: ROOT })

/** The package is ES modules only. `consumer.cts` covers `require`, which this check takes to be unable to load them. */
export const typesResolve = (tarball: string, { attw }: Tools): Promise<string> =>
  run([attw, tarball, "--profile", "esm-only", "--no-definitely-typed"], { cwd: ROOT })

/** The last commit, from which npm has to build the package by itself. */
export const gitUrl = async (): Promise<string> =>
  `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}#${await run(["git", "rev-parse", "HEAD"], { cwd: ROOT })}`

/** Makes a user's project, and installs the package there. npm picks the peers that are not named. */
export const install = async (project: string, ...specifiers: Array<string>): Promise<void> => {
  await cp(new URL("project", import.meta.url), project, { recursive: true })
  await writeFile(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }))
  await run([...NPM_INSTALL, "--save-exact", ...specifiers], { cwd: project })
}
