import { CodegenError } from "../error.ts"
import { applyChanges, planChanges } from "../output.ts"
import type { Regeneration } from "../regenerate.ts"
import { readSource } from "../source.ts"
import { COMMAND, emitFiles } from "./files.ts"
import { parsePage } from "./page.ts"
import type { Readings } from "./rows.ts"

/** Brings the Mini App spec and types in line with a page, and reports. Nothing is written until all of it is built. */
export async function regenerate({ source, root, check }: Regeneration, readings: Readings): Promise<string> {
  const spec = parsePage(await readSource(source), readings)
  // The deletions would be of the Bot API's files, which are not among ours.
  const changes = planChanges(root, emitFiles(spec)).filter(({ action }) => action !== "delete")
  const lines = changes.map(({ action, path }) => `  ${action} ${path}`)
  if (check && changes.length > 0) {
    const fix = `Run \`${COMMAND} ${source}\` and commit the result.`
    throw new CodegenError(["The generated files do not match the page. A run would:", ...lines, fix].join("\n"))
  }
  applyChanges(root, changes)
  const types = Object.values(spec.types)
  const methods = types.flatMap((type) => Object.keys(type.methods))
  const size = `${types.length} types, ${methods.length} methods, ${Object.keys(spec.events).length} events`
  return [`Mini Apps ${spec.version}: ${size}.${changes.length === 0 ? " Up to date." : ""}`, ...lines].join("\n")
}
