import { fileURLToPath } from "node:url"
import { readArguments, runCommand } from "./command.ts"
import { CodegenError } from "./error.ts"
import { regenerate } from "./regenerate.ts"
import { API_PAGE } from "./spec.ts"

const USAGE = "Usage: generate.ts [file-or-url] [--check]"

await runCommand(() => {
  const { positionals, values } = readArguments(USAGE, { check: { type: "boolean", default: false } })
  if (positionals.length > 1) throw new CodegenError(`Expected one page, but got ${positionals.length}.\n${USAGE}`)
  const root = fileURLToPath(new URL("../../..", import.meta.url))
  return regenerate({ source: positionals[0] ?? API_PAGE, root, check: values.check })
})
