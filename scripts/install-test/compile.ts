import assert from "node:assert/strict"
import { existsSync } from "node:fs"
import { readFile, writeFile } from "node:fs/promises"
import { join } from "node:path"
import { run, tool } from "./command.ts"
import { entryPoints } from "./entry-points.ts"

const compilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: false,
  // An exported bot's type has to be one that the user's own declarations can name.
  declaration: true,
  module: "nodenext",
  target: "es2023",
  lib: ["esnext", "dom"],
  types: [],
  outDir: "out"
}

/** Compiles `consumer.ts`, and with it every declaration file that the package ships. */
export const compiles = async (project: string): Promise<void> => {
  const consumer = await readFile(join(project, "consumer.ts"), "utf8")
  for (const name of await entryPoints(project)) {
    assert.ok(consumer.includes(`from "${name}"`), `consumer.ts does not use ${name}. Add a use and a misuse of it.`)
  }
  for (const driver of ["pg", "@types/pg", "mysql2", "redis"]) {
    assert.ok(!existsSync(join(project, "node_modules", driver)), `${driver} was installed, though it is optional.`)
  }
  await writeFile(
    join(project, "tsconfig.json"),
    JSON.stringify({ compilerOptions, files: ["consumer.ts", "consumer.cts"] })
  )
  await run([tool("tsc"), "-p", "."], { cwd: project })
  // Alone, since the imports of consumer.ts would help the compiler to name things.
  await writeFile(join(project, "exported.json"), JSON.stringify({ compilerOptions, files: ["exported.ts"] }))
  await run([tool("tsc"), "-p", "exported.json"], { cwd: project })
}
