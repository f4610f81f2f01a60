import { type Checker, openChecker } from "./checker.ts"
import type { Answer, Question } from "./connect.ts"
import { openLibrary } from "./library.ts"

let opening: Promise<Checker> | undefined

async function open(core_url: string): Promise<Checker> {
  const library = await openLibrary(async (name) => {
    const response = await fetch(new URL(name, core_url))
    if (!response.ok) throw new Error(`${name} could not be fetched: HTTP ${response.status}`)
    return response.text()
  })
  return openChecker(library)
}

addEventListener("message", async ({ data: { id, core_url, method, args } }: MessageEvent<Question>) => {
  try {
    const checker = await (opening ??= open(core_url)).catch((error: unknown) => {
      // The next question tries again.
      opening = undefined
      throw error
    })
    postMessage({ id, value: await Reflect.apply(checker[method], checker, args) } satisfies Answer)
  } catch (error) {
    postMessage({ id, error: error instanceof Error ? error.message : String(error) } satisfies Answer)
  }
})
