import { cp, readdir, writeFile } from "node:fs/promises"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { ROOT, run, tool } from "./command.ts"

/** Builds and packs the working tree into an empty folder, and gives the tarball's path. */
export const pack = async (folder: string): Promise<string> => {
  await run(["npm", "pack", "--pack-destination", folder], { cwd: ROOT })
  const [tarball] = await readdir(folder)
  if (tarball === undefined) throw new Error("npm pack made no tarball.")
  return join(folder, tarball)
}

/** Rejects if publint has so much as a warning. */
export const lint = (tarball: string): Promise<string> =>
  run([tool("publint"), "run", tarball, "--strict"], { cwd: ROOT })

/** The last commit, from which npm has to build the package by itself. */
export const gitUrl = async (): Promise<string> =>
  `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}#${await run(["git", "rev-parse", "HEAD"], { cwd: ROOT })}`

/** Makes a user's project, and installs the package there. npm picks the peers. */
export const install = async (specifier: string, project: string): Promise<void> => {
  await cp(new URL("project", import.meta.url), project, { recursive: true })
  await writeFile(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }))
  await run(["npm", "install", "--no-audit", "--no-fund", specifier], { cwd: project })
}
