import { spawnSync } from "node:child_process"
import { mkdir, symlink, writeFile } from "node:fs/promises"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { inFreshFolder } from "../bot-process.ts"
import { generatedBot } from "./generated-bot.ts"

const PACKAGE = fileURLToPath(new URL("../../../../", import.meta.url))
const TSC = join(PACKAGE, "node_modules/typescript/bin/tsc")

const compilerOptions = { target: "es2023", module: "nodenext", strict: true, skipLibCheck: true, noEmit: true }

/** What one check came to. */
export interface TypeCheck {
  /** From the compiler's start to its end. */
  readonly seconds: number
  /** Unlike the time, it is the same on every machine. */
  readonly instantiations: number
}

/** Checks a generated bot against the built `dist`, in a project of its own. Rejects if the compiler finds an error. */
export const measureTypeCheck = (flows: number): Promise<TypeCheck> =>
  inFreshFolder(async (project) => {
    await mkdir(join(project, "node_modules"))
    await symlink(PACKAGE, join(project, "node_modules", "telefect"), "junction")
    await writeFile(join(project, "package.json"), JSON.stringify({ type: "module" }))
    await writeFile(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["bot.ts"] }))
    await writeFile(join(project, "bot.ts"), generatedBot(flows))
    const began = performance.now()
    const { status, stdout, stderr } = spawnSync(process.execPath, [TSC, "-p", project, "--extendedDiagnostics"], {
      encoding: "utf8"
    })
    const seconds = (performance.now() - began) / 1000
    const instantiations = /Instantiations:\s*(\d+)/.exec(stdout)?.[1]
    if (status !== 0 || instantiations === undefined)
      throw new Error(`The generated bot does not type-check:\n${(stdout + stderr).slice(0, 4000)}`)
    return { seconds, instantiations: Number(instantiations) }
  })
