import { setFlagsFromString } from "node:v8"
import { runInNewContext } from "node:vm"
import { answer } from "./harness.ts"

/** Answers `memory` for a running Telefect bot. */
export const answerMemory = (running: { health(): { readonly pending: number } }): void =>
  answer("memory", () => {
    setFlagsFromString("--expose-gc")
    runInNewContext("gc()")
    const { heapUsed, rss } = process.memoryUsage()
    return { heap_mb: heapUsed / 2 ** 20, rss_mb: rss / 2 ** 20, pending: running.health().pending }
  })
