// The root's build inlines the packages, so its manifest lists what they need, and knip takes that for unused.
// `ignoreDependencies` at the root would hide those names in every package, so they are struck from its findings here.
import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"

const KINDS = ["dependencies", "devDependencies"] as const

interface Findings {
  readonly issues: Record<(typeof KINDS)[number], Record<string, Record<string, unknown>>>
  readonly counters: Record<(typeof KINDS)[number], number>
}

const packages = join(import.meta.dirname, "../../packages")
const needed = readdirSync(packages).flatMap((name) => {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(packages, name, "package.json"), "utf8"))
  return Object.keys({ ...dependencies, ...devDependencies })
})

export default (findings: Findings): Findings => {
  for (const kind of KINDS) {
    const unused = findings.issues[kind]["package.json"] ?? {}
    for (const name of Object.keys(unused).filter((name) => needed.includes(name))) {
      delete unused[name]
      findings.counters[kind]--
    }
  }
  return findings
}
