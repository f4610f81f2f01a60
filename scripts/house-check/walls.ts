import { posix } from "node:path"
import { isPlaced, mayDependOn, PLUGINS, TOOLS } from "./direction.ts"
import { importsOf } from "./imports.ts"

interface Manifest {
  readonly dependencies?: Record<string, string>
  readonly devDependencies?: Record<string, string>
  readonly peerDependencies?: Record<string, string>
}

const SCOPE = "@telefect/"

/** Tests may drive a package through the packages above it, and share each other's fixtures. */
const isTest = (path: string): boolean => /\.test(-d)?\.tsx?$|\/(test|e2e)\//.test(path)

const folderOf = (path: string): string | undefined => /^(packages\/[^/]+|playground|site)\//.exec(path)?.[1]

const packageOf = (specifier: string): string => /^(@[^/]+\/)?[^/?]+/.exec(specifier)![0]

const workspacesIn = ({ dependencies, devDependencies }: Manifest): Array<string> =>
  Object.keys({ ...dependencies, ...devDependencies })
    .filter((name) => name.startsWith(SCOPE))
    .map((name) => name.slice(SCOPE.length))

/** Dependencies that run against the direction, and imports that a package's manifest does not allow. */
export const breaches = (files: ReadonlyMap<string, string>): Array<string> => {
  const manifestAt = (path: string): Manifest => JSON.parse(files.get(path) ?? "{}")
  const root = manifestAt("package.json")

  const faultOf = (folder: string, path: string, specifier: string): string | undefined => {
    const name = posix.basename(folder)
    if (specifier.startsWith(".")) {
      const target = posix.join(posix.dirname(path), specifier)
      // The site is built from the root's docs and the playground.
      if (name === "site" && !target.startsWith("packages/")) return undefined
      if (folderOf(target) !== folder) return "which is outside its package. Import it by that package's name"
      return isTest(target) ? "which is for tests" : undefined
    }
    if (/^(node:|virtual:|#)/.test(specifier)) return undefined
    if (PLUGINS.includes(name) && specifier.startsWith(`${SCOPE}bot/`))
      return `which users do not get. Export what a plugin needs from ${SCOPE}bot`
    const { dependencies = {}, devDependencies = {} } = manifestAt(`${folder}/package.json`)
    const wanted = packageOf(specifier)
    if (TOOLS.includes(name) && (wanted === "telefect" || wanted in (root.devDependencies ?? {}))) return undefined
    // An optional peer of the root is installed only to develop with.
    const may_be_dev = wanted in (root.peerDependencies ?? {}) || !path.startsWith(`${folder}/src/`)
    if (wanted in dependencies || (may_be_dev && wanted in devDependencies)) return undefined
    return `which is not among the dependencies in ${folder}/package.json`
  }

  return [...files].flatMap(([path, text]) => {
    const folder = folderOf(path)
    if (folder === undefined) return []
    const name = posix.basename(folder)
    if (path === `${folder}/package.json`) {
      if (!isPlaced(name)) return [`${path}: give ${name} a row in scripts/house-check/direction.ts.`]
      return workspacesIn(manifestAt(path))
        .filter((other) => !mayDependOn(name, other))
        .map((other) => `${path}: ${name} may not depend on ${other}. See docs/architecture.md.`)
    }
    if (!/\.tsx?$/.test(path) || isTest(path)) return []
    return importsOf(path, text).flatMap((specifier) => {
      const fault = faultOf(folder, path, specifier)
      return fault === undefined ? [] : [`${path} imports ${specifier}, ${fault}.`]
    })
  })
}
