import * as Effect from "effect/Effect"
import type { Params } from "./method.ts"
import { messageOf, TelegramError } from "./telegram-error.ts"
import type { Redact } from "./token.ts"

/** A Bot API call as data. */
export interface ApiCall {
  /** In snake case: `send_message`. */
  readonly method: string
  readonly params: Params
}

/**
 * Runs around a call, outside its retries. It may change the call that it gives to `next`, change the result, catch
 * the `TelegramError`, or answer by itself.
 */
export type Interceptor = (call: ApiCall, next: (call: ApiCall) => Promise<unknown>) => unknown

type Send = (call: ApiCall) => Effect.Effect<unknown, TelegramError>

/** Sends a call through the interceptors, the first outermost. */
export const intercept = (
  interceptors: ReadonlyArray<Interceptor>,
  call: ApiCall,
  send: Send,
  redact: Redact
): Effect.Effect<unknown, TelegramError> =>
  Effect.contextWith((context) =>
    Effect.tryPromise({
      try: (signal) => {
        const step = async (index: number, current: ApiCall): Promise<unknown> => {
          const interceptor = interceptors[index]
          if (interceptor !== undefined) return interceptor(current, (next = current) => step(index + 1, next))
          signal.throwIfAborted()
          return Effect.runPromiseWith(context)(send(current), { signal })
        }
        return step(0, call)
      },
      catch: (error) =>
        error instanceof TelegramError
          ? error
          : new TelegramError({
              method: call.method,
              reason: { _tag: "InterceptorFailed" },
              description: `An interceptor threw: ${redact(messageOf(error))}`
            })
    })
  )
