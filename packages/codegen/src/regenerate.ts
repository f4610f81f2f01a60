import { emitFiles } from "./emit/files.ts"
import { CodegenError } from "./error.ts"
import { applyChanges, planChanges } from "./output.ts"
import { parsePage } from "./parse/page.ts"
import { readSource } from "./source.ts"

/** What to read, and where to write. */
export interface Regeneration {
  /** A file or an http(s) URL. */
  readonly source: string
  /** The repository's root. */
  readonly root: string
  /** Write nothing, and fail if anything would change. */
  readonly check: boolean
}

/** Brings the spec and the api package in line with a page, and reports. Nothing is written until all of it is built. */
export async function regenerate({ source, root, check }: Regeneration): Promise<string> {
  const spec = parsePage(await readSource(source))
  const changes = planChanges(root, emitFiles(spec))
  const lines = changes.map(({ action, path }) => `  ${action} ${path}`)
  if (check && changes.length > 0) {
    const fix = `Run \`npm run codegen -- ${source}\` and commit the result.`
    throw new CodegenError(["The generated files do not match the page. A run would:", ...lines, fix].join("\n"))
  }
  applyChanges(root, changes)
  const size = `${Object.keys(spec.methods).length} methods, ${Object.keys(spec.types).length} types`
  return [`Bot API ${spec.version}: ${size}.${changes.length === 0 ? " Up to date." : ""}`, ...lines].join("\n")
}
