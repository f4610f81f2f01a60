import { availableParallelism } from "node:os"

/** Some steps mostly wait, for a process or for npm's registry. */
let free = availableParallelism() + 1
const waiting: Array<() => void> = []

/** Does one part of the test when there is room for it, and says how it went. */
export const step = async <A>(name: string, work: () => Promise<A>): Promise<A> => {
  if (free > 0) free--
  else await new Promise<void>((resolve) => waiting.push(resolve))
  const start = performance.now()
  try {
    const result = await work()
    console.log(`ok  ${name} (${((performance.now() - start) / 1000).toFixed(1)} s)`)
    return result
  } catch (error) {
    console.error(`FAILED  ${name}\n`, error)
    throw error
  } finally {
    const next = waiting.shift()
    if (next === undefined) free++
    else next()
  }
}

/** Waits for all, even after one has failed, so that no process outlives the test. */
export const together = async (steps: ReadonlyArray<Promise<unknown>>): Promise<void> => {
  const results = await Promise.allSettled(steps)
  if (results.some(({ status }) => status === "rejected")) throw new Error("The install test failed: see above.")
}
