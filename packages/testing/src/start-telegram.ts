import { type Emulator, type EmulatorOptions, makeEmulator } from "@telefect/emulator"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Scope from "effect/Scope"
import type { Pace } from "./pace.ts"
import { afterReal } from "./real-time.ts"
import { extend, openScene, type Scene } from "./scene.ts"
import { millisOf } from "./virtual-pace.ts"

/** How to set up the emulator, and where it listens. */
export interface StartTelegramOptions extends EmulatorOptions {
  /** Default: any free port. */
  readonly port?: number | undefined
  /** Default: loopback. */
  readonly host?: string | undefined
  /** How long `nextMessage`, `tap` and `idle` wait, in real time. Default: 4 seconds. */
  readonly timeout?: Duration.Input | undefined
}

/** An emulator behind HTTP, on the real clock, for a bot in any framework or process. */
export interface TestServer extends Scene {
  /** What to use in place of `https://api.telegram.org`. */
  readonly base_url: string
  /** The default bot's token. */
  readonly bot_token: string
  /** Waits until the default bot has confirmed every update, and no call but a poll is under way. */
  idle(): Promise<void>
  /** Closes the port and every connection. */
  stop(): Promise<void>
}

const realPace = (telegram: Emulator, timeout: Duration.Input): Pace => ({
  react: async () => {},
  until: (condition, within = timeout) =>
    new Promise((resolve) => {
      const end = (met: boolean): void => {
        is_over = true
        unsubscribe()
        cancel()
        resolve(met)
      }
      let is_over = false
      // Not at once: the condition may act, and an event comes in the middle of a call.
      const look = (): void => void Promise.resolve().then(() => !is_over && condition() && end(true))
      const unsubscribe = telegram.subscribe(look)
      const cancel = afterReal(millisOf(within), () => end(condition()))
      look()
    }),
  excuse: (within = timeout) => {
    const waited = `Waited for ${Duration.format(Duration.millis(millisOf(within)))}.`
    return telegram.calls.length > 0
      ? waited
      : `${waited} No bot has called: start one with this base_url and bot_token.`
  }
})

/**
 * Starts the emulator on loopback HTTP. A webhook may be on any loopback port; nothing else is ever contacted.
 *
 * ```ts
 * const telegram = await startTelegram()
 * await bot.run({ bot_token: telegram.bot_token, base_url: telegram.base_url })
 * ```
 */
export const startTelegram = async (options: StartTelegramOptions = {}): Promise<TestServer> => {
  const { port, host, timeout = 4000, ...emulator_options } = options
  // Loaded here, so that `testBot` works where there is no node:http.
  const { deliverToLoopback, serveEmulator } = await import("@telefect/emulator/node")
  const telegram = await Effect.runPromise(
    makeEmulator({ local_mode: true, ...emulator_options, deliver_webhook: deliverToLoopback })
  )
  const scope = Scope.makeUnsafe()
  const { base_url } = await Effect.runPromise(Scope.provide(serveEmulator(telegram, { port, host }), scope))
  const pace = realPace(telegram, timeout)
  const { scene, explain } = openScene(telegram, pace)
  const isIdle = (): boolean =>
    telegram.pendingUpdates().length === 0 &&
    scene.calls.every(({ status, fault }) => status !== undefined || fault !== undefined)
  return extend(scene, {
    base_url,
    bot_token: telegram.bot.token,
    idle: async () => {
      if (!(await pace.until(isIdle)))
        throw explain(new Error(`The bot has not finished its updates. ${pace.excuse()}`))
    },
    stop: () => Effect.runPromise(Scope.close(scope, Exit.void))
  })
}
