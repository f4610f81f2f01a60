// Signals belong to the process, so this is the one thing that its bots have in common. It uses the system's timers,
// since it is about the process and not about any bot's clock.

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const
type Signal = keyof typeof EXIT_CODES
const SIGNALS = Object.keys(EXIT_CODES) as Array<Signal>

/** npm and shells pass on a Ctrl-C that the process has already received. */
const ECHO = 1000
/** How long the program's own clean-up, such as code after `await bot.done`, may keep the process alive. */
const EXIT_GRACE = 1000

const bots = new Set<(signal: Signal) => void>()
let received: { readonly signal: Signal; readonly at: number } | undefined

const onSignal = (signal: Signal): void => {
  if (received !== undefined && performance.now() - received.at > ECHO) process.exit(EXIT_CODES[signal])
  received ??= { signal, at: performance.now() }
  for (const stop of bots) stop(signal)
}

const stopListening = (): void => {
  for (const signal of SIGNALS) process.off(signal, onSignal)
  received = undefined
}

const afterLastBot = (): void => {
  if (received === undefined) return stopListening()
  // A program that listens for the signal itself has its own idea of when to exit.
  const isAlone = process.listenerCount(received.signal) === 1
  setTimeout(() => {
    if (bots.size > 0) return
    if (isAlone) process.exit()
    stopListening()
  }, EXIT_GRACE).unref()
}

/**
 * Calls `stop` on SIGINT or SIGTERM. Call the function it returns when the bot has stopped; after a signal, the process
 * exits once all its bots have. A second signal exits at once.
 */
export const stopOnSignal = (stop: (signal: Signal) => void): (() => void) => {
  if (typeof globalThis.process?.on !== "function") return () => {}
  for (const signal of SIGNALS)
    if (!process.listeners(signal).some((listener) => listener === onSignal)) process.on(signal, onSignal)
  if (bots.size === 0) received = undefined
  bots.add(stop)
  return () => {
    if (bots.delete(stop) && bots.size === 0) afterLastBot()
  }
}
