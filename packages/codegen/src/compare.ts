import { readArguments, runCommand } from "./command.ts"
import { independentClaims, ourClaims } from "./comparison/claims.ts"
import { DIFFERENCES } from "./comparison/differences.ts"
import { judge } from "./comparison/verdict.ts"
import { CodegenError } from "./error.ts"
import { parsePage } from "./parse/page.ts"
import { readSource } from "./source.ts"

const USAGE = "Usage: compare.ts <page.html> <independent.json>"

await runCommand(async () => {
  const [page, independent, ...extra] = readArguments(USAGE, {}).positionals
  if (page === undefined || independent === undefined || extra.length > 0) throw new CodegenError(USAGE)
  const ours = ourClaims(parsePage(await readSource(page)))
  return judge(ours, independentClaims(await readSource(independent)), DIFFERENCES)
})
