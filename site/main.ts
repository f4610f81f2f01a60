// What `npm run site` runs. It takes --base /path/ and --serve.
import { join } from "node:path"
import { parseArgs } from "node:util"
import { buildSite } from "./build.ts"
import { serveSite } from "./serve.ts"

const out = join(import.meta.dirname, "dist")
try {
  const { base, serve } = parseArgs({ options: { base: { type: "string" }, serve: { type: "boolean" } } }).values
  await buildSite(out, base)
  console.log(serve ? `The site is at ${(await serveSite(out, base)).url}` : "The site is in site/dist.")
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
