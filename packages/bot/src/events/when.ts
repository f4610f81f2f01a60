import { Check, ConfigError, messageOf } from "@telefect/client"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Moment } from "../model/event.ts"
import { settle } from "../model/eventually.ts"
import { lazily } from "../model/lazily.ts"
import type * as Cron from "./effect-cron.ts"

/** When a timer fires. Give one of `after`, `at` and `cron`. */
export interface When {
  readonly after?: Duration.Input | undefined
  /** A date, or milliseconds since 1970. One in the past fires at once. */
  readonly at?: Date | number | undefined
  /** Again and again: `"0 9 * * mon-fri"`. Times that were missed while the bot was down fire once. */
  readonly cron?: string | undefined
  /** The time zone of `cron`, such as `"Europe/Berlin"`. Default: UTC. */
  readonly time_zone?: string | undefined
}

/** The latest time that a Date can hold. */
const END_OF_TIME = 8.64e15

const text = Check.optional(Check.string)

const isZero = (value: unknown): boolean =>
  value === 0 ||
  ((typeof value === "string" || Duration.isDuration(value)) &&
    Option.exists(Duration.fromInput(value as Duration.Input), Duration.isZero))

const checks = {
  after: (value: unknown, key: string) =>
    value === undefined ? value : isZero(value) ? 0 : Check.duration(value, key),
  at: Check.orElse(
    Check.when<Date | number>(
      "a Date, or milliseconds since 1970 (Telegram's dates are seconds)",
      (value) =>
        (value instanceof Date || typeof value === "number") && Number(value) > 1e11 && Number(value) <= END_OF_TIME
    ),
    undefined
  ),
  cron: text,
  time_zone: text
}

/** Checks the time that a timer was given. `name` is what to call the timer. */
export const readWhen = (when: When, name: string): Moment => {
  const { after, at, cron, time_zone } = Check.group(checks)(when, name)
  const refuse = (why: string) => new ConfigError({ key: name, message: `${name} ${why}.` })
  if ([after, at, cron].filter((given) => given !== undefined).length > 1)
    throw refuse("takes only one of after, at and cron")
  if (cron !== undefined) return { expression: cron, time_zone: time_zone ?? "UTC" }
  if (time_zone !== undefined) throw refuse("has a time_zone, which only cron has a use for")
  return at === undefined ? { after: after ?? 0 } : { at: Number(at) }
}

const crons = /* @__PURE__ */ lazily(() => import("./effect-cron.ts"))

/** The next time at which a timer fires. */
export const dueAt = (moment: Moment, now: number): Effect.Effect<number, unknown> => {
  if (!("expression" in moment))
    return Effect.succeed(Math.min(END_OF_TIME, "at" in moment ? moment.at : now + moment.after))
  const { expression, time_zone } = moment
  return Effect.flatMap(settle(crons()) as Effect.Effect<typeof Cron, unknown>, ({ next, parseUnsafe }) =>
    Effect.try({
      try: () => next(parseUnsafe(expression, time_zone), now).getTime(),
      catch: (cause) => {
        const message = `The cron ${JSON.stringify(expression)} in the time zone ${JSON.stringify(time_zone)} cannot be used: ${messageOf(cause)}. Write five fields, as in "0 9 * * mon-fri", and a zone such as "Europe/Berlin".`
        return new ConfigError({ key: "cron", message })
      }
    })
  )
}
