import { execFile } from "node:child_process"
import { createHash } from "node:crypto"
import { existsSync } from "node:fs"
import { mkdtemp, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises"
import { join, relative } from "node:path"
import { setTimeout } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"

const playground = fileURLToPath(new URL("..", import.meta.url))
const root = join(playground, "..")
const STAMP = ".inputs"
const MAX_TRIES = 40
const ABANDONED_AFTER = 30 * 60_000

/** The files under a folder, at any depth. */
export const filesIn = async (folder: string): Promise<Array<string>> =>
  (await readdir(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))

const hashInputs = async (): Promise<string> => {
  const packages = (await readdir(join(root, "packages"))).map((name) => `packages/${name}`)
  const at = (paths: Array<string>) => paths.map((path) => join(root, path)).filter((path) => existsSync(path))
  const folders = at(["src", "examples", "playground/src", "playground/build", ...packages.map((p) => `${p}/src`)])
  const files = [
    ...at(["pnpm-lock.yaml", "package.json", "tsconfig.base.json", "tsdown.config.ts"]),
    ...at(["playground/index.html", "playground/vite.config.ts", ...packages.map((p) => `${p}/package.json`)]),
    ...(await Promise.all(folders.map(filesIn))).flat().filter((file) => !/\.test(-d)?\.ts$/.test(file))
  ]
  const hash = createHash("sha256")
  for (const file of files.toSorted()) hash.update(`${relative(root, file)}\0`).update(await readFile(file))
  return hash.digest("hex")
}

/** A process that is ended during a build leaves its folder behind. */
const sweep = async (folder: string): Promise<void> => {
  for (const name of await readdir(folder)) {
    if (!name.startsWith(".build-")) continue
    const made = await stat(join(folder, name)).catch(() => undefined)
    if (made && Date.now() - made.mtimeMs > ABANDONED_AFTER)
      await rm(join(folder, name), { recursive: true, force: true })
  }
}

const buildOnce = async (): Promise<string> => {
  const dist = join(playground, "dist")
  const stamp = await hashInputs()
  if ((await readFile(join(dist, STAMP), "utf8").catch(() => "")) === stamp) return dist

  await sweep(join(playground, "node_modules"))
  // Built aside, so that a build which fails or is cut off leaves the last one whole.
  const fresh = await mkdtemp(join(playground, "node_modules/.build-"))
  try {
    const vite = join(playground, "node_modules/vite/bin/vite.js")
    const out = join(fresh, "dist")
    const building = promisify(execFile)(process.execPath, [vite, "build", "--outDir", out, "--logLevel", "error"], {
      cwd: playground,
      env: { ...process.env, NODE_ENV: "production" }
    })
    // Left running, it would keep the next build out.
    const end = (): void => void building.child.kill()
    process.once("exit", end)
    await building.finally(() => process.off("exit", end))
    await writeFile(join(out, STAMP), stamp)
    if (existsSync(dist)) await rename(dist, join(fresh, "old"))
    await rename(out, dist)
  } finally {
    await rm(fresh, { recursive: true, force: true })
  }
  return dist
}

/** Builds the static page, unless no input has changed since the last build. Gives its folder. */
export const buildPlayground = async (): Promise<string> => {
  for (let tries = 1; ; tries++) {
    try {
      return await buildOnce()
    } catch (error) {
      // Vite allows a project one build at a time, and the other one may well make what is needed here.
      if (tries === MAX_TRIES || !String(error).includes("another Vite build process")) throw error
      await setTimeout(3000)
    }
  }
}

if (import.meta.main) console.log(await buildPlayground())
