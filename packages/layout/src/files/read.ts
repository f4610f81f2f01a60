import { decodeText } from "./decode.ts"
import { FileError } from "./file-error.ts"
import { MAX_FILE_SIZE, TOO_LARGE } from "./limits.ts"

interface Builtins {
  "node:fs": typeof import("node:fs")
  "node:path": typeof import("node:path")
  "node:url": typeof import("node:url")
}

// There is no import for a browser's bundler to trip over.
const builtin = <Name extends keyof Builtins>(name: Name, file: string | URL): Builtins[Name] => {
  const module = globalThis.process?.getBuiltinModule?.(name as string)
  if (module !== undefined) return module as Builtins[Name]
  throw new FileError({ file: `${file}` }, "This runtime has no file system. Pass the file's text in place of a path.")
}

const REASONS: Readonly<Record<string, string>> = {
  ENOTDIR: "A file stands where this path needs a folder.",
  EACCES: "This process has no permission to read it.",
  EPERM: "This process has no permission to read it."
}

const reading = <A>(file: string, read: () => A): A => {
  // This is how `telefect dev` learns which files to watch.
  globalThis.process?.getBuiltinModule?.("node:diagnostics_channel")?.channel("telefect:read").publish(file)
  try {
    return read()
  } catch (cause) {
    if (cause instanceof FileError) throw cause
    const { code = "", message } = cause as NodeJS.ErrnoException
    const reason =
      code === "ENOENT"
        ? `There is nothing at ${builtin("node:path", file).resolve(file)}. Check the path.`
        : (REASONS[code] ?? `It cannot be read: ${message}`)
    throw new FileError({ file }, reason, { cause })
  }
}

/** A path as a string, whether it was given as one or as a `file:` URL. */
export const pathOf = (path: string | URL): string =>
  typeof path === "string" ? path : reading(`${path}`, () => builtin("node:url", path).fileURLToPath(path))

/** The text of a file, as `decodeText` gives it. One that is too large is not read at all. */
export const readText = (path: string | URL): string => {
  const file = pathOf(path)
  const fs = builtin("node:fs", file)
  return reading(file, () => {
    const stats = fs.statSync(file)
    if (!stats.isFile()) throw new FileError({ file }, `It is ${stats.isDirectory() ? "a folder, " : ""}not a file.`)
    if (stats.size > MAX_FILE_SIZE) throw new FileError({ file }, TOO_LARGE)
    return decodeText(fs.readFileSync(file), file)
  })
}

/** Something in a folder. */
export interface FolderEntry {
  readonly name: string
  readonly path: string
  readonly is_folder: boolean
}

/** What is in a folder, by name, but for hidden files and the lock files of editors. Links are followed. */
export const readFolder = (path: string | URL): Array<FolderEntry> => {
  const folder = pathOf(path)
  const fs = builtin("node:fs", folder)
  return reading(folder, () => fs.readdirSync(folder))
    .filter((name) => !/^(?:[.#]|~\$|__MACOSX$)/.test(name))
    .sort()
    .map((name) => {
      const path = builtin("node:path", folder).join(folder, name)
      return { name, path, is_folder: reading(path, () => fs.statSync(path).isDirectory()) }
    })
}
