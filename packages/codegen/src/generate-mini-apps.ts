import { fileURLToPath } from "node:url"
import { readArguments, runCommand } from "./command.ts"
import { CodegenError } from "./error.ts"
import { READINGS } from "./mini-apps/readings.ts"
import { regenerate } from "./mini-apps/regenerate.ts"
import { MINI_APPS_PAGE } from "./mini-apps/spec.ts"

const USAGE = "Usage: generate-mini-apps.ts [file-or-url] [--check]"

await runCommand(() => {
  const { positionals, values } = readArguments(USAGE, { check: { type: "boolean", default: false } })
  if (positionals.length > 1) throw new CodegenError(`Expected one page, but got ${positionals.length}.\n${USAGE}`)
  const root = fileURLToPath(new URL("../../..", import.meta.url))
  return regenerate({ source: positionals[0] ?? MINI_APPS_PAGE, root, check: values.check }, READINGS)
})
