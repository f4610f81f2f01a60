import { Check } from "@telefect/client"
import type * as Duration from "effect/Duration"
import type { Middleware } from "../model/middleware.ts"
import type { RuleInput } from "../model/rule.ts"
import type { OnStopped } from "./allow-list.ts"

/** How many updates one user may send. */
export interface RateLimitOptions {
  /** The most that pass in any period of `per`. */
  readonly limit: number
  readonly per: Duration.Input
  /** Whose allowance an update uses; `undefined` lets it pass. Default: its sender's. */
  readonly key?: ((input: RuleInput<unknown>) => string | number | undefined) | undefined
  /** Answers the first update of each run that is stopped. `retry_after` is in seconds. Default: silence. */
  readonly otherwise?: OnStopped<{ readonly retry_after: number }> | undefined
}

interface Usage {
  /** When the latest updates passed, oldest first. */
  readonly times: Array<number>
  is_told: boolean
}

/** Money has moved, or is about to, so these are never dropped. */
const isPayment = ({ ctx: { raw } }: RuleInput<unknown>): boolean =>
  (raw.pre_checkout_query ?? raw.shipping_query ?? raw.message?.successful_payment ?? raw.message?.refunded_payment) !==
  undefined

type CheckedOptions = { readonly [Key in "limit" | "key" | "otherwise"]: RateLimitOptions[Key] } & {
  readonly per: number
}

/** Middleware that drops a user's updates beyond a rate. It counts in memory, for active users only. Payments and events always pass. */
export const rateLimit = (options: RateLimitOptions): Middleware => {
  const { limit, per, key, otherwise } = Check.group<CheckedOptions>({
    limit: Check.integer(1),
    per: Check.duration,
    key: Check.optional(Check.func),
    otherwise: Check.optional(Check.func)
  })(options, "rateLimit")
  /** Ordered by each user's latest update that passed. */
  const usages = new Map<string | number, Usage>()

  return (input, next) => {
    const id = key === undefined ? input.ctx.sender?.id : key(input)
    if (id === undefined || input.ctx.event !== undefined || isPayment(input)) return next.effect()
    const { now } = input.ctx
    for (const [other, { times }] of usages) {
      if (times.at(-1)! > now - per) break
      usages.delete(other)
    }
    const usage = usages.get(id) ?? { times: [], is_told: false }
    while (usage.times.length > 0 && usage.times[0]! <= now - per) usage.times.shift()
    if (usage.times.length >= limit) {
      if (usage.is_told) return undefined
      usage.is_told = true
      return otherwise?.({ ...input, retry_after: Math.ceil((usage.times[0]! + per - now) / 1000) })
    }
    usage.times.push(now)
    usage.is_told = false
    usages.delete(id)
    usages.set(id, usage)
    return next.effect()
  }
}
