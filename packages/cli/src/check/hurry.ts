// A handler's pauses for effect, as between the words of a stream, would take minutes over a thousand messages.
import { AsyncLocalStorage } from "node:async_hooks"

const LONGEST_SKIPPED_PAUSE = 1000
/** So that a loop which never ends goes back to its own pace. */
const MOST_SKIPS = 2000

const from_load = new AsyncLocalStorage<true>()
let skips = 0

/** Loads a program. The timers that this leads to, as of a loop in the background, keep their pace. */
export const unhurried = <A>(load: () => A): A => from_load.run(true, load)

/** Runs something during which handlers skip their short pauses. */
export const hurrying = async (run: () => Promise<void>): Promise<void> => {
  skips = MOST_SKIPS
  await run().finally(() => (skips = 0))
}

/** A library's timers are deadlines. */
const isCalledByLibrary = (): boolean => /node_modules|node:/.test(new Error().stack?.split("\n")[3] ?? "node:")

/** What to put in place of the global timer functions. */
export const hurriedTimers = (): Record<"setTimeout" | "clearTimeout", unknown> => {
  const { setTimeout, clearTimeout } = globalThis
  const skipped = new Set<unknown>()
  const set = (task: (...args: Array<unknown>) => void, millis: number = 0, ...args: Array<unknown>): unknown => {
    const timer = setTimeout(task, millis, ...args)
    const is_pause = millis > 1 && millis <= LONGEST_SKIPPED_PAUSE && from_load.getStore() === undefined
    if (skips === 0 || !is_pause || isCalledByLibrary()) return timer
    skips--
    clearTimeout(timer)
    skipped.add(timer)
    setImmediate(() => skipped.delete(timer) && task(...args))
    return timer
  }
  return {
    // `util.promisify` looks for a symbol on it.
    setTimeout: Object.defineProperties(set, Object.getOwnPropertyDescriptors(setTimeout)),
    clearTimeout: (timer: NodeJS.Timeout) => (skipped.delete(timer), clearTimeout(timer))
  }
}
