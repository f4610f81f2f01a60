import { Check } from "@telefect/client"
import * as Effect from "effect/Effect"
import { currentWork } from "../current-work.ts"
import type { Dispatcher } from "../dispatcher.ts"
import { incomingOf } from "../incoming.ts"
import type { Eventually, Provided, Reply, RuleInput } from "../rules/rule.ts"
import type { Runtime } from "../runtime.ts"
import { Transaction } from "../state/transaction.ts"
import { expiryNote, unexpired } from "../store/expiry.ts"
import type { InboxRow } from "../store/inbox-row.ts"
import type { Inbox } from "../store/inbox.ts"
import { PREFIX } from "../store/keys.ts"
import { type BotEvent, eventData, type EventUpdate, type Recipient, type TimerAddress } from "./event.ts"
import { originAt } from "./origin.ts"
import { arrivalOf, eventKey, type TimerRequest } from "./timers.ts"
import { readWhen, type When } from "./when.ts"

/** The ways into a chat from outside a turn. Each resolves once what it did is saved. */
export interface OutsideEvents<R = never> {
  /**
   * Puts an event in a chat's lane. Gives `false`, and does nothing, if that chat has had this event with the same
   * `idempotency_key` within a week.
   */
  emit<A>(
    event: BotEvent<A>,
    data: A,
    options: { readonly to: Recipient; readonly idempotency_key?: string | number | undefined }
  ): Promise<boolean>
  /** Sets a timer, as `event.schedule` does in a turn. */
  schedule<A>(event: BotEvent<A>, data: A, options: When & TimerAddress & { readonly to: Recipient }): Promise<void>
  /** Removes a timer, as `event.cancel` does in a turn. */
  cancel<A>(event: BotEvent<A>, options: TimerAddress & { readonly to: Recipient }): Promise<void>
  /**
   * Runs a handler as a turn in a chat's lane, inside the bot's middleware, and resolves when its responses are sent. It
   * rejects with whatever the handler throws. Until it has run, it is in memory only: `emit` outlasts a crash.
   */
  inChat(to: Recipient, handle: (input: RuleInput<EventUpdate>) => Eventually<Reply, R | Provided>): Promise<void>
}

/** Payment providers repeat a notification for up to three days. */
const REMEMBERED_FOR = 7 * 86_400_000

const TIMER_KEYS = ["after", "at", "cron", "time_zone", "key", "to"]

/** Refuses options that name no recipient, or that are misspelt: an ignored `idempotency_key` would fire twice. */
const withKeys = <Options extends { readonly to: Recipient }>(
  options: Options,
  keys: ReadonlyArray<string>,
  name: string
): Options => {
  if (options?.to == null) throw Check.refuse(`${name}.to`, "the chat, as in { to: chat_id }", options?.to)
  Check.refuseOtherKeys(options, keys, `${name}.`)
  return options
}

export const outsideEvents = (runtime: Runtime, inbox: Inbox, dispatcher: Dispatcher): OutsideEvents<unknown> => {
  const { storage } = runtime

  const change = ({ to, ...request }: TimerRequest): Promise<void> => {
    const transaction = new Transaction(storage)
    transaction.timers.push({ ...request, origin: originAt(to!) })
    const written = Effect.map(
      Effect.suspend(() => transaction.writes()),
      (writes) => storage.write(writes)
    )
    return runtime.serve(
      Effect.flatten(
        Effect.ensuring(
          written,
          Effect.sync(() => transaction.end())
        )
      )
    )
  }

  return {
    emit: (event, value, options) =>
      runtime.serve(
        Effect.gen(function* () {
          const { to, idempotency_key } = withKeys(options, ["to", "idempotency_key"], "emit")
          const origin = originAt(to)
          const arrivals = [arrivalOf(storage, { name: event.name, data: yield* eventData(event, value), ...origin })]
          if (idempotency_key === undefined) return yield* Effect.as(inbox.add(arrivals, []), true)
          const key = PREFIX.emitted + eventKey(storage, event.name, origin, idempotency_key)
          const once = Effect.gen(function* () {
            if (unexpired(yield* storage.journal.read(key), storage.now) !== undefined) return false
            const expires_at = storage.now + REMEMBERED_FOR
            yield* inbox.add(arrivals, [[key, JSON.stringify({ expires_at })], expiryNote(storage, key, expires_at)])
            return true
          })
          return yield* storage.locks.with(key, once)
        })
      ),

    schedule: async (event, value, options) => {
      const { key, to, ...when } = withKeys(options, TIMER_KEYS, "schedule")
      const set = { data: eventData(event, value), when: readWhen(when, `event("${event.name}")`) }
      return change({ name: event.name, key, to, set })
    },

    cancel: async ({ name }, options) => {
      const { key = "", to } = withKeys(options, ["key", "to"], "cancel")
      return change({ name, key, to, set: undefined })
    },

    inChat: async (to, handle) => {
      const { lane, entry } = arrivalOf(storage, { name: "inChat", data: null, ...originAt(to) })
      // A borrowed lane is held by its owner's turn, which may be on this very node.
      const own_lane = runtime.peers === undefined ? lane : `borrowed ${lane}`
      if ([lane, own_lane].includes(dispatcher.laneOf(currentWork())!)) {
        throw new Error(
          "inChat was called by a handler of that same chat, and would wait for it for ever. Return the responses instead."
        )
      }
      const run = (row: InboxRow | undefined) =>
        Effect.callback<void, unknown>((end) =>
          dispatcher.queueErrand(incomingOf(own_lane, entry), row, { handle: handle as never, end })
        )
      return runtime.serve(
        runtime.peers?.borrow(lane, run) ?? Effect.suspend(() => run(storage.isDurable ? inbox.blank(lane) : undefined))
      )
    }
  }
}
