import { ts } from "./typescript.ts"

/** The first download: what nearly every bot needs, and the names of all that can be fetched besides. */
export interface Core {
  readonly files: Readonly<Record<string, string>>
  readonly paths: ReadonlyArray<string>
  /** What a program may import, as it is written after `from`. */
  readonly modules: ReadonlyArray<string>
}

/** The declarations that every program sees without importing them. */
export const GLOBALS = "/globals.d.ts"

/** The declaration file, among `paths`, that `specifier` means when the file `from` imports it. */
export function resolveImport(specifier: string, from: string, paths: ReadonlySet<string>): string | undefined {
  if (specifier.startsWith(".") && !from.endsWith(".d.ts")) return undefined
  const relative = /^\.\.?\//.test(specifier)
  const base = relative ? new URL(specifier, `file://${from}`).pathname.replace(/\.[jt]s$/, "") : `/${specifier}`
  return [`${base}.d.ts`, `${base}/index.d.ts`].find((path) => paths.has(path))
}

/** The declaration files that a file names directly. Imports inside of comments do not count. */
export function importsOf(path: string, text: string, paths: ReadonlySet<string>): Array<string> {
  const { importedFiles, libReferenceDirectives } = ts.preProcessFile(text)
  return [
    ...importedFiles.map(({ fileName }) => resolveImport(fileName, path, paths)),
    ...libReferenceDirectives.map(({ fileName }) => `/lib/lib.${fileName}.d.ts`)
  ].filter((found): found is string => found !== undefined && paths.has(found))
}
