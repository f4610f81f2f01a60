import { existsSync, readFileSync, statSync } from "node:fs"
import { CommandError } from "../failure.ts"
import { keepSecret, tell } from "../output.ts"
import { parseEnv } from "./env-text.ts"

const MAX_SIZE = 2 ** 20
const SECRET_NAME = /(?:TOKEN|SECRET|PASSWORD)$/

/** A token as it was meant, from one that was pasted with `bot`, quotes, brackets or invisible marks around it. */
export const tidyToken = (pasted: string): string =>
  /^["'<]?(?:bot ?)?<?(\d+:[\w-]+)>?["']?$/i.exec(pasted.replace(/\p{Cf}/gu, "").trim())?.[1] ?? pasted.trim()

const readEnvFile = (file: string, is_named: boolean): Map<string, string> => {
  const stats = statSync(file, { throwIfNoEntry: false })
  // Python keeps a virtual environment in a folder of that name.
  if (stats === undefined || stats.isDirectory()) {
    if (is_named) throw new CommandError(`There is no file ${file}. Check the path after --env-file.`)
    if (existsSync(".env.txt")) tell("There is a .env.txt here, which is not read. Rename it to .env.")
    return new Map()
  }
  if (stats.size > MAX_SIZE) throw new CommandError(`${file} is over 1 MiB, too large for a file of variables.`)
  try {
    return parseEnv(readFileSync(file), file)
  } catch (error) {
    throw error instanceof CommandError ? error : new CommandError(`Cannot read ${file}: ${(error as Error).message}`)
  }
}

/**
 * Puts the variables of this file, or of `.env` if there is one, into `process.env`, where a bot file finds them too. One
 * that is set already stays as it is.
 */
export const loadEnv = (file?: string): void => {
  const { env } = process
  for (const [name, value] of readEnvFile(file ?? ".env", file !== undefined)) env[name] ||= value
  if (env.BOT_TOKEN) env.BOT_TOKEN = tidyToken(env.BOT_TOKEN)
  for (const [name, value] of Object.entries(env)) if (SECRET_NAME.test(name) && value) keepSecret(value)
}
