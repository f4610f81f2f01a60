// Checks the repository's shape: the walls between packages, the order of imports, the size of files, the lockfile, and dead code.
import { execFileSync, spawnSync } from "node:child_process"
import { existsSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { cycles } from "./cycles.ts"
import { engineOrder } from "./engine.ts"
import { privateDoors } from "./plugins.ts"
import { longFiles, pinnedHosts } from "./text.ts"
import { breaches } from "./walls.ts"

// Fetched on demand, so that it weighs on no install.
const KNIP = "knip@6.56.0"

const root = join(import.meta.dirname, "../..")
const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]
const files = new Map(
  execFileSync("git", listing, { cwd: root, encoding: "utf8" })
    .split("\0")
    .filter((path) => /\.([cm]?js|tsx?|css|json|yaml)$/.test(path) && existsSync(join(root, path)))
    .map((path) => [path, readFileSync(join(root, path), "utf8")])
)

const problems = [
  ...breaches(files),
  ...privateDoors(files, readFileSync(join(root, "api/exports.md"), "utf8")),
  ...cycles(files),
  ...engineOrder(files),
  ...longFiles(files),
  ...pinnedHosts(files)
]
console.log(problems.join("\n") || `The imports and sizes of ${files.size} files are sound.`)

const here = (file: string): string => `./scripts/house-check/${file}`
const options = [
  "--config",
  here("knip.ts"),
  "--preprocessor",
  here("inlined.ts"),
  "--no-progress",
  "--no-config-hints"
]
const knip = spawnSync("npx", ["--yes", KNIP, ...options], { cwd: root, stdio: "inherit" })
if (knip.error) throw knip.error
if (knip.status === 0) console.log("No file, export or dependency is unused.")
process.exitCode = problems.length === 0 && knip.status === 0 ? 0 : 1
