import { readFile } from "node:fs/promises"
import { CodegenError, reasonOf } from "./error.ts"

/** The text of a file, or of an http(s) URL. The deadline covers the whole download. */
export async function readSource(source: string, timeout_ms = 60_000): Promise<string> {
  const isUrl = /^https?:\/\//i.test(source)
  try {
    return isUrl ? await download(source, timeout_ms) : await readFile(source, "utf8")
  } catch (error) {
    const fix = isUrl ? "Try again, or save the page and pass the file's path." : "Check the path."
    throw new CodegenError(`Cannot read ${source}: ${reasonOf(error)}. ${fix}`)
  }
}

async function download(url: string, timeout_ms: number): Promise<string> {
  const response = await fetch(url, { signal: AbortSignal.timeout(timeout_ms) })
  if (response.ok) return response.text()
  await response.body?.cancel()
  throw new Error(`the server answered HTTP ${response.status}`)
}
