import { Check } from "@telefect/client"
import { builtin } from "./builtin.ts"

/** The absolute path that a path or a `file:` URL stands for. */
export const localPath = (location: unknown, key: string, accepts: string): string => {
  const text = location instanceof URL ? location.href : location
  if (typeof text !== "string" || text.trim() === "" || text.includes("\0") || /^(?!file:)[a-z][\w+]+:\/\//i.test(text))
    throw Check.refuse(key, accepts, text)
  // As a URL, `file:bot.db` would be at the root of the disk, which nobody means.
  const path = /^file:\//i.test(text) ? builtin("node:url").fileURLToPath(text) : text.replace(/^file:/i, "")
  return builtin("node:path").resolve(path)
}
