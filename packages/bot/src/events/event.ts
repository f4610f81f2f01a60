import { Check, messageOf } from "@telefect/client"
import * as Effect from "effect/Effect"
import { exactly, type Helper, helper, matcher } from "../match/matcher.ts"
import type { EventUpdate, TimerAddress } from "../model/event.ts"
import { type BotResponse, noted } from "../model/response.ts"
import { Found } from "../model/rule.ts"
import { type AnySchema, checkSchema } from "../model/schema.ts"
import type { Codec } from "../model/session.ts"
import { codecFor } from "../state/codec.ts"
import { storedName } from "../state/session.ts"
import { readWhen, type When } from "./when.ts"

/** Something that enters a chat's lane as an update does: now, or at a stored time. */
export interface BotEvent<in out A = void> {
  readonly name: string
  /** The rule for it, or without a handler its matcher. The handler also gets `data`. */
  readonly rule: Helper<EventUpdate, unknown, { readonly data: A }>
  /** The response that sets a timer. It is saved with the turn. With no time, it fires after the turn. */
  schedule(data: A, options?: When & TimerAddress): BotResponse<undefined>
  /** The response that removes the timer with this key, even if it has fired and waits in the lane. */
  cancel(options?: TimerAddress): BotResponse<undefined>
  readonly "~codec": Codec<A>
}

/** The JSON of an event's data. */
export const eventData = <A>({ name, "~codec": codec }: BotEvent<A>, data: A): Effect.Effect<unknown, Error> =>
  Effect.mapBoth(codec.encode(data), {
    onSuccess: (json): unknown => JSON.parse(json),
    onFailure: (cause) =>
      new TypeError(`The event "${name}" cannot be saved: ${messageOf(cause).replace(/\.$/, "")}.`, { cause })
  })

/**
 * Declares an event. Its data is plain JSON, unless it has a schema.
 *
 * ```ts
 * const Reminder = event<{ text: string }>("reminder")
 * createBot()
 *   .onMessage(({ text }) => [text(({ update }) => Reminder.schedule({ text: update.text }, { after: "1 hour" }))])
 *   .onEvent(Reminder, ({ data, ctx }) => ctx.reply(data.text))
 * ```
 */
export const event = <A = void>(
  name: string,
  options?: { readonly schema?: AnySchema<A> | undefined }
): BotEvent<A> => {
  const at = `event("${storedName(name, "The name of an event")}")`
  const { schema } = Check.group({ schema: Check.optional(checkSchema) })(options, at)
  const codec = codecFor(schema as AnySchema<A> | undefined)
  const matches = () =>
    matcher<EventUpdate>(
      exactly(at, [at]),
      ({ update }) =>
        update.name === name && Effect.map(codec.decode(update.data), (data) => new Found({ data: data ?? undefined }))
    )
  const self: BotEvent<A> = {
    name,
    rule: helper(`${at}.rule`, 0, matches) as BotEvent<A>["rule"],
    schedule: (data, { key, to, ...when } = {}) =>
      noted({
        _tag: "BotResponse",
        kind: "timer",
        name,
        key,
        to,
        set: { data: eventData(self, data), when: readWhen(when, at) }
      }),
    cancel: (address = {}) => {
      Check.refuseOtherKeys(address, ["key", "to"], `${at}.cancel.`)
      return noted({ _tag: "BotResponse", kind: "timer", name, key: address.key ?? "", to: address.to, set: undefined })
    },
    "~codec": codec
  }
  return self
}
