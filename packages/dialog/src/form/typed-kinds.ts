import { type AnySchema, type Ctx, decodeWith } from "@telefect/bot"
import { type Kind, keptIf, type Outcome } from "./question.ts"
import { dayIn, dayOf, isDay, readDate, showDay } from "./read-date.ts"
import { readNumber, showNumber } from "./read-number.ts"

/** Someone who is answered in another language than their own may write in the manner of either. */
const localesOf = ({ locale, sender }: Ctx): Array<string | undefined> => {
  const own = sender?.user?.language_code
  return own === undefined || own.split("-")[0] === locale?.split("-")[0] ? [locale] : [locale, own]
}

const noText = (ctx: Ctx): Outcome => ({ reason: ctx.phrase("form.text", "Please answer with text.") })

/** Text, whose length is counted in code points, as databases do. */
export const textKind = ({ min, max }: { readonly min: number; readonly max: number }): Kind => ({
  read: ({ text }, { ctx }) => {
    if (text === undefined) return noText(ctx)
    const { length } = Array.from(text.trim())
    if (length < min) return { reason: ctx.phrase("form.too_short", "Please use at least {min} characters.", { min }) }
    if (length > max) return { reason: ctx.phrase("form.too_long", "Please use at most {max} characters.", { max }) }
    return { stored: text.trim() }
  },
  revive: (stored) => {
    const length = typeof stored === "string" ? Array.from(stored).length : -1
    return keptIf(length >= min && length <= max, stored)
  }
})

/** What was typed is stored and decoded anew, since most schemas cannot turn their output back into JSON. */
export const schemaKind = (schema: AnySchema): Kind => ({
  read: async ({ text }, { ctx }) => {
    if (text === undefined) return noText(ctx)
    const decoded = await decodeWith(schema, text.trim())
    if (decoded.ok) return { stored: text.trim() }
    return { reason: ctx.phrase("form.schema", "That will not do: {issue}", { issue: decoded.issue.slice(0, 500) }) }
  },
  revive: async (stored) => {
    const decoded = typeof stored === "string" ? await decodeWith(schema, stored) : undefined
    return decoded?.ok ? decoded : undefined
  }
})

/** Of several readings, those that the limits allow are offered. Even one is: the user may have meant another. */
const settle = <A>(
  readings: ReadonlyArray<A>,
  is_sure: boolean,
  judge: (reading: A) => Outcome,
  show: (reading: A) => string
): Outcome => {
  const allowed = readings.filter((reading) => "stored" in judge(reading))
  if (is_sure || allowed.length === 0) return judge(readings[0]!)
  return { readings: allowed.map((reading) => ({ label: show(reading), action: `${reading}` })) }
}

/** A number. */
export const numberKind = (limits: { readonly min: number; readonly max: number; readonly integer: boolean }): Kind => {
  const { min, max, integer } = limits
  const judge = (value: number, ctx: Ctx): Outcome => {
    if (integer && !Number.isInteger(value))
      return { reason: ctx.phrase("form.integer", "Please send a whole number.") }
    if (value < min) {
      return { reason: ctx.phrase("form.too_small", "The least is {min}.", { min: showNumber(min, ctx.locale) }) }
    }
    if (value <= max) return { stored: value }
    return { reason: ctx.phrase("form.too_large", "The most is {max}.", { max: showNumber(max, ctx.locale) }) }
  }
  return {
    read: ({ text = "" }, { ctx }) => {
      const readings = [...new Set(localesOf(ctx).flatMap((locale) => readNumber(text, locale)))]
      if (readings.length === 0) return { reason: ctx.phrase("form.number", "Please send a number.") }
      const show = (value: number): string => showNumber(value, ctx.locale)
      return settle(readings, readings.length === 1, (value) => judge(value, ctx), show)
    },
    tap: (action, { ctx }) => (/^-?\d{1,6}(\.\d{1,3})?$/.test(action) ? judge(Number(action), ctx) : undefined),
    revive: (stored) => {
      const is_number = integer ? Number.isInteger(stored) : Number.isFinite(stored)
      return keptIf(is_number && (stored as number) >= min && (stored as number) <= max, stored)
    }
  }
}

/** A day, stored as `2026-04-03`. A limit is such a day, or `"today"`. */
export const dateKind = (limits: {
  readonly min: string | undefined
  readonly max: string | undefined
  readonly time_zone: string
}): Kind => {
  const judge = (day: string, ctx: Ctx): Outcome => {
    const [min, max] = [limits.min, limits.max].map((each) =>
      each === "today" ? dayIn(limits.time_zone, ctx.now) : each
    )
    if (min !== undefined && day < min) {
      return { reason: ctx.phrase("form.too_early", "The earliest date is {min}.", { min: showDay(min, ctx.locale) }) }
    }
    if (max === undefined || day <= max) return { stored: day }
    return { reason: ctx.phrase("form.too_late", "The latest date is {max}.", { max: showDay(max, ctx.locale) }) }
  }
  // An answer does not go bad at midnight.
  const isWithin = (day: string): boolean =>
    !(isDay(limits.min) && day < limits.min) && !(isDay(limits.max) && day > limits.max)
  return {
    read: ({ text = "" }, { ctx }) => {
      const today = dayIn(limits.time_zone, ctx.now)
      const readings = localesOf(ctx).map((locale) => readDate(text, today, locale))
      const days = [...new Set(readings.flatMap((reading) => reading.days))]
      const is_sure = days.length === 1 && readings.every((reading) => reading.is_sure || reading.days.length === 0)
      const show = (day: string): string => showDay(day, ctx.locale)
      if (days.length > 0) return settle(days, is_sure, (day) => judge(day, ctx), show)
      return { reason: ctx.phrase("form.date", "Please send a date, such as {example}.", { example: today }) }
    },
    tap: (action, { ctx }) => (isDay(action) ? judge(action, ctx) : undefined),
    revive: (stored) => (isDay(stored) && isWithin(stored) ? { value: new Date(stored) } : undefined),
    store: (known) => (known instanceof Date ? dayOf(known) : known)
  }
}
