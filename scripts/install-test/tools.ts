import { mkdir, writeFile } from "node:fs/promises"
import { join } from "node:path"
import { NPM_INSTALL, run } from "./command.ts"

/** Only this test needs them, and they are large, so the checkout does not depend on them. */
export const VERSIONS = {
  "@arethetypeswrong/cli": "0.18.5",
  bun: "1.5.0",
  deno: "2.9.6",
  esbuild: "0.28.2",
  workerd: "1.20261211.1"
} as const

/** The paths of the installed commands. */
export type Tools = Readonly<Record<"attw" | "bun" | "deno" | "esbuild" | "workerd", string>>

export const installTools = async (folder: string): Promise<Tools> => {
  await mkdir(folder)
  await writeFile(join(folder, "package.json"), JSON.stringify({ private: true, dependencies: VERSIONS }))
  await run(NPM_INSTALL, { cwd: folder })
  const bin = (name: string): string => join(folder, "node_modules/.bin", name)
  return { attw: bin("attw"), bun: bin("bun"), deno: bin("deno"), esbuild: bin("esbuild"), workerd: bin("workerd") }
}
