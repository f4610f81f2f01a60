import { type Check, refuse, when } from "../check.ts"
import { ConfigError } from "../config-error.ts"
import { messageOf } from "../telegram-error.ts"
import { disk } from "./disk.ts"

/** Accepts a path or a `file:` URL, and gives an absolute path. */
export const localPath: Check<string> = (value, key) => {
  const is_url =
    value instanceof URL ? value.protocol === "file:" : typeof value === "string" && /^file:\//i.test(value)
  if (!is_url && (typeof value !== "string" || value === "" || value.includes("\0"))) {
    throw refuse(key, "a path or a file: URL", value)
  }
  try {
    const { paths, urls } = disk()
    return is_url ? urls.fileURLToPath(String(value)) : paths.resolve(value as string)
  } catch (error) {
    throw new ConfigError({ key, message: `${key} cannot be used: ${messageOf(error)}.` })
  }
}

/** Accepts the name of a file. */
export const fileName: Check<string> = (value, key) =>
  when<string>('a name, such as "cat.jpg"', () => typeof value === "string" && value !== "")(value, key)
