import type { Ctx } from "../model/ctx.ts"

/** A second tap comes within moments of the first, so only the latest need remembering. */
export const MAX_REMEMBERED = 10_000

/** Values by key, for each running bot. The oldest are forgotten. */
export interface TapMemory<Value> {
  get(ctx: Pick<Ctx, "me">, key: string): Value | undefined
  set(ctx: Pick<Ctx, "me">, key: string, value: Value): void
}

/**
 * A button is a value that several bots, or several tests, may use, and they must share nothing. Each run of a bot has its
 * own `me`, which lasts through reloads, so that object holds its entries.
 */
export const tapMemory = <Value>(): TapMemory<Value> => {
  const bots = new WeakMap<object, Map<string, Value>>()
  return {
    get: ({ me }, key) => bots.get(me)?.get(key),
    set: ({ me }, key, value) => {
      const entries = bots.get(me) ?? new Map<string, Value>()
      bots.set(me, entries)
      entries.delete(key)
      entries.set(key, value)
      if (entries.size > MAX_REMEMBERED) entries.delete(entries.keys().next().value!)
    }
  }
}
