import { localImportsOf } from "./imports.ts"

const ENGINE = "packages/bot/src/"
const MAX_ROOT_FILES = 6

/** The engine's folders, lowest first. Each may import from those before it. docs/architecture.md shows the same. */
const FOLDERS: ReadonlyArray<string> = [
  ["model", "env", "store"],
  ["outbox", "turn", "lane", "inbox", "source"],
  ["match", "commands", "middleware", "rules", "jobs", "state", "events", "interactive", "stream", "broadcast", "ctx"],
  ["run"],
  // The entry points, at the root.
  [""]
].flat()

const folderOf = (path: string): string => /^([^/]+)\//.exec(path.slice(ENGINE.length))?.[1] ?? ""

/** What breaks the one-way order of the engine's folders. Tests may import anything, but do not live at the root. */
export const engineOrder = (files: ReadonlyMap<string, string>): Array<string> => {
  const own = [...files].filter(([path]) => path.startsWith(ENGINE))
  const at_root = own.filter(([path]) => folderOf(path) === "").length
  const crowd = `${ENGINE} has ${at_root} files at its root, and the limit is ${MAX_ROOT_FILES}. Move one into a folder.`
  const breaches = own.flatMap(([path, text]) => {
    const rank = FOLDERS.indexOf(folderOf(path))
    if (rank === -1) return `${path} is in a folder that has no place in scripts/house-check/engine.ts. Give it one.`
    if (/\.test(-d)?\.ts$/.test(path)) return []
    return localImportsOf(path, text)
      .filter((target) => FOLDERS.indexOf(folderOf(target)) > rank)
      .map((target) => `${path} imports ${target}, from a later folder. Pass in what it needs, or move that down.`)
  })
  return at_root > MAX_ROOT_FILES ? [crowd, ...breaches] : breaches
}
