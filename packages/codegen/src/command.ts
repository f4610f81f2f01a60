import { parseArgs, type ParseArgsOptionsConfig } from "node:util"
import { CodegenError, reasonOf } from "./error.ts"

/** Reads the command line; an unknown option fails with the usage line. */
export function readArguments<const O extends ParseArgsOptionsConfig>(
  usage: string,
  options: O
): ReturnType<typeof parseArgs<{ options: O; allowPositionals: true }>> {
  try {
    return parseArgs({ options, allowPositionals: true })
  } catch (error) {
    throw new CodegenError(`${reasonOf(error)}\n${usage}`)
  }
}

/** Prints what a command reports. An expected failure prints its message alone and exits 1; a bug keeps its stack. */
export async function runCommand(command: () => Promise<string>): Promise<void> {
  try {
    console.log(await command())
  } catch (error) {
    if (!(error instanceof CodegenError)) throw error
    console.error(error.message)
    process.exitCode = 1
  }
}
