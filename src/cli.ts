#!/usr/bin/env node
import { readFileSync } from "node:fs"
import { main } from "../packages/cli/src/main.ts"

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error
})

const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")) as { version: string }
await main(process.argv.slice(2), version)
