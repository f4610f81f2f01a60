import { type EmulatedUser, type Emulator, makeEmulator } from "@telefect/emulator"
import { serveEmulator } from "@telefect/emulator/node"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Scope from "effect/Scope"
import { onTestFinished } from "vitest"

/** An emulator on loopback. It does not outlive its test. */
export interface Telegram {
  readonly emulator: Emulator
  /** What the default bot needs to reach it. */
  readonly settings: { readonly bot_token: string; readonly base_url: string }
  readonly ann: EmulatedUser
  /** Resolves as soon as a condition holds. It is checked now, and after everything that a bot does. */
  until(condition: () => boolean): Promise<void>
}

export const serveTelegram = async (): Promise<Telegram> => {
  const scope = Scope.makeUnsafe()
  onTestFinished(() => Effect.runPromise(Scope.close(scope, Exit.void)))
  const emulator = await Effect.runPromise(makeEmulator({ seed: 1 }))
  const { base_url } = await Effect.runPromise(Scope.provide(serveEmulator(emulator), scope))
  return {
    emulator,
    settings: { bot_token: emulator.bot.token, base_url },
    ann: emulator.user({ first_name: "Ann" }),
    until: (condition) =>
      new Promise((resolve) => {
        if (condition()) return resolve()
        const unsubscribe = emulator.subscribe(() => {
          if (!condition()) return
          unsubscribe()
          resolve()
        })
      })
  }
}

/** The texts of some messages. */
export const textsOf = (messages: ReadonlyArray<{ readonly text?: string | undefined }>): Array<string | undefined> =>
  messages.map(({ text }) => text)

/** The part of a token that must never be printed. */
export const secretOf = (token: string): string => token.slice(token.indexOf(":") + 1)
