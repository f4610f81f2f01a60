import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { GENERATED_FOLDER } from "./emit/files.ts"
import { CodegenError, reasonOf } from "./error.ts"

/** A difference between the files on disk and the generated ones. */
export type Change =
  | { readonly action: "create" | "update"; readonly path: string; readonly text: string }
  | { readonly action: "delete"; readonly path: string }

/** What must change under `root` for it to hold exactly these generated files. */
export function planChanges(root: string, files: ReadonlyMap<string, string>): Array<Change> {
  const writes = [...files].flatMap(([path, text]): Array<Change> => {
    if (!existsSync(join(root, path))) return [{ action: "create", path, text }]
    // Git may check text out with CRLF line ends.
    const current = readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n")
    return current === text ? [] : [{ action: "update", path, text }]
  })
  const folder = join(root, GENERATED_FOLDER)
  const stale = (existsSync(folder) ? readdirSync(folder) : [])
    .map((name) => `${GENERATED_FOLDER}/${name}`)
    .filter((path) => !files.has(path))
  return [...writes, ...stale.map((path): Change => ({ action: "delete", path }))]
}

/** Carries the changes out. */
export function applyChanges(root: string, changes: ReadonlyArray<Change>): void {
  for (const change of changes) {
    const path = join(root, change.path)
    try {
      if (change.action === "delete") {
        rmSync(path, { recursive: true })
      } else {
        mkdirSync(dirname(path), { recursive: true })
        writeFileSync(path, change.text)
      }
    } catch (error) {
      throw new CodegenError(`Cannot ${change.action} ${change.path}: ${reasonOf(error)}. Fix that and run again.`)
    }
  }
}
