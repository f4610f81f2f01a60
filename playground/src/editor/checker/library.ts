import { type Core, importsOf, resolveImport } from "./declarations.ts"

/** The declarations at hand, which grow with what the program imports. */
export interface Library {
  readonly files: ReadonlyMap<string, string>
  readonly modules: ReadonlyArray<string>
  resolve(specifier: string, from: string): string | undefined
  /** Fetches all that a file needs. If a download fails, this rejects and keeps nothing half loaded. */
  loadFor(path: string, text: string): Promise<void>
}

/** Opens the declarations that `editorTypes()` publishes. `read` fetches one of its files by name. */
export async function openLibrary(read: (name: string) => Promise<string>): Promise<Library> {
  const core: Core = JSON.parse(await read("core.json"))
  const files = new Map(Object.entries(core.files))
  const paths = new Set(core.paths)

  async function loadFor(path: string, text: string): Promise<void> {
    const asked = new Set<string>()
    const fetched = new Map<string, string>()
    const follow = async (from: string, source: string): Promise<void> => {
      const wanted = importsOf(from, source, paths).filter((next) => {
        if (files.has(next) || asked.has(next)) return false
        asked.add(next)
        return true
      })
      await Promise.all(
        wanted.map(async (next) => {
          const declared = await read(`${next.slice(1)}.txt`)
          fetched.set(next, declared)
          await follow(next, declared)
        })
      )
    }
    await follow(path, text)
    // All or none: the types of a file that is missing would turn into `any` without a word.
    for (const [name, declared] of fetched) files.set(name, declared)
  }

  return { files, modules: core.modules, resolve: (specifier, from) => resolveImport(specifier, from, paths), loadFor }
}
