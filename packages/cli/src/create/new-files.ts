import { lstatSync, mkdirSync, rmSync, statSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { CommandError } from "../failure.ts"
import { inLine } from "../output.ts"

/** Contents by path, with `/` between folders. */
export type Files = Readonly<Record<string, string | Uint8Array>>

const isTaken = (path: string): boolean => {
  try {
    // A link that leads nowhere counts too.
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined
  } catch {
    // The write will say what is wrong with the path.
    return false
  }
}

/** Throws if any of these paths exists in the folder. */
export const refuseExisting = (folder: string, paths: ReadonlyArray<string>, fix: string): void => {
  if (isTaken(folder) && !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new CommandError(`${inLine(folder)} exists, and is not a folder. ${fix}`)
  }
  const taken = paths.filter((path) => isTaken(join(folder, path)))
  if (taken.length > 0) {
    throw new CommandError(`${inLine(folder)} already has ${taken.join(", ")}, so nothing was written. ${fix}`)
  }
}

/** Writes all of the files or none, and never over one that exists. */
export const writeNew = (folder: string, files: Files): void => {
  const made: Array<string> = []
  try {
    for (const [name, content] of Object.entries(files)) {
      const path = join(folder, name)
      const first = mkdirSync(dirname(path), { recursive: true })
      if (first !== undefined) made.push(first)
      writeFileSync(path, content, { flag: "wx" })
      made.push(path)
    }
  } catch (error) {
    for (const path of made.toReversed()) rmSync(path, { recursive: true, force: true })
    throw new CommandError(`Nothing was written to ${inLine(folder)}: ${inLine((error as Error).message)}`)
  }
}
