// Taken at load, so that a test runner's fake timers cannot stall the kit.
const { setTimeout, clearTimeout } = globalThis
const immediate: (task: () => void) => unknown = globalThis.setImmediate ?? setTimeout

/** Real milliseconds. Only differences mean anything. */
export const realNow: () => number = performance.now.bind(performance)

/** Resolves once every Promise that can settle by itself has settled. */
export const nextMacrotask = (): Promise<void> => new Promise((resolve) => immediate(resolve))

/** Calls `task` after real milliseconds, unless the returned function is called first. */
export const afterReal = (millis: number, task: () => void): (() => void) => {
  const timer = setTimeout(task, millis)
  return () => clearTimeout(timer)
}
