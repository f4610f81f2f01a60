import { Check } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { Lifetime } from "../env/lifetime.ts"
import type { Post } from "../inbox/post.ts"
import { externalTurn } from "../jobs/external.ts"
import type { Dispatcher } from "../lane/dispatcher.ts"
import type { EventUpdate, Recipient, TimerAddress, TimerRequest } from "../model/event.ts"
import type { Eventually, Provided, Reply, RuleInput } from "../model/rule.ts"
import { expiryNote, unexpired } from "../store/expiry.ts"
import { PREFIX } from "../store/keys.ts"
import type { Storage } from "../store/storage.ts"
import { Transaction } from "../store/transaction.ts"
import { type BotEvent, eventData } from "./event.ts"
import { originAt } from "./origin.ts"
import { eventKey, rowFor, TimerChanges } from "./timers.ts"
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

/** A running bot's ways into a chat. */
export const outsideEvents = (
  life: Lifetime,
  storage: Storage,
  post: Post,
  dispatcher: Dispatcher
): OutsideEvents<unknown> => {
  const change = ({ to, ...request }: TimerRequest): Promise<void> => {
    const origin = originAt(to!)
    const add = (transaction: Transaction): void =>
      void transaction.changes(TimerChanges).list.push({ ...request, origin })
    return life.serve(Transaction.run(storage, (transaction) => Effect.sync(() => add(transaction))))
  }

  return {
    emit: (event, value, options) =>
      life.serve(
        Effect.gen(function* () {
          const { to, idempotency_key } = withKeys(options, ["to", "idempotency_key"], "emit")
          const origin = originAt(to)
          const rows = [rowFor(storage, { name: event.name, data: yield* eventData(event, value), ...origin })]
          if (idempotency_key === undefined) return yield* Effect.as(post.rows(rows, []), true)
          const key = PREFIX.emitted + eventKey(storage, event.name, origin, idempotency_key)
          const once = Effect.gen(function* () {
            const text = yield* storage.journal.read(key)
            const known = Result.try(() => unexpired(text, storage.now))
            if (Result.isSuccess(known) && known.success !== undefined) return false
            // A row that is damaged still shows that the event came, and is only written anew.
            const is_new = Result.isSuccess(known)
            const expires_at = storage.now + REMEMBERED_FOR
            yield* post.rows(is_new ? rows : [], [
              [key, JSON.stringify({ expires_at })],
              expiryNote(storage, key, expires_at)
            ])
            return is_new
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
      const row = rowFor(storage, { name: "inChat", data: null, ...originAt(to) })
      return life.serve(externalTurn(dispatcher, post, row, handle as never))
    }
  }
}
