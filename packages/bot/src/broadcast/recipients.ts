import { Check, ConfigError, messageOf } from "@telefect/client"
import * as Effect from "effect/Effect"
import { originAt } from "../events/origin.ts"
import type { Storage } from "../store/storage.ts"
import type { BroadcastOptions } from "./broadcast.ts"
import { type Keys, type Listed, PAGE } from "./rows.ts"

type List = BroadcastOptions["to"]

/** Keeps a page far below the size of a row. */
const MAX_CONNECTION_ID = 256

/** Checks `to`. A string is iterable too, but no list of chats. */
export const checkList: Check.Check<List> = Check.when(
  "a list, an iterable or an async iterable of chat ids",
  (value) => typeof value === "object" && value !== null && (Symbol.iterator in value || Symbol.asyncIterator in value)
)

const listed = (recipient: Listed, index: number): Listed => {
  if (typeof recipient === "number" && Number.isSafeInteger(recipient) && recipient !== 0) return recipient
  const key = `to[${index}]`
  if (typeof recipient !== "object" || recipient === null) {
    throw Check.refuse(key, "a chat id, as a number, or a destination", recipient)
  }
  try {
    const { to } = originAt(recipient)
    if ((to.business_connection_id?.length ?? 0) <= MAX_CONNECTION_ID) return to
    throw new RangeError(`to.business_connection_id is longer than ${MAX_CONNECTION_ID} characters.`)
  } catch (error) {
    throw new ConfigError({ key, message: messageOf(error).replace(/^to/, key) })
  }
}

async function* pagesOf(list: List): AsyncGenerator<Array<Listed>, undefined> {
  let page: Array<Listed> = []
  let index = 0
  for await (const recipient of list) {
    if (page.push(listed(recipient, index++)) < PAGE) continue
    yield page
    page = []
  }
  if (page.length > 0) yield page
}

const failure = (cause: unknown): Error =>
  cause instanceof ConfigError
    ? cause
    : new Error(`The broadcast was not started, and nothing was sent. Its list threw: ${messageOf(cause)}`, { cause })

/** Copies a list into the store, no faster than the store takes it, and gives its length. */
export const saveList = (storage: Storage, keys: Keys, list: List): Effect.Effect<number, Error> =>
  Effect.suspend(() => {
    const pages = pagesOf(list)
    const copy = Effect.gen(function* () {
      for (let total = 0; ;) {
        const { value: page } = yield* Effect.tryPromise({ try: () => pages.next(), catch: failure })
        if (page === undefined) return total
        yield* storage.journal.write([[keys.page(total / PAGE), JSON.stringify(page)]])
        total += page.length
        // A store that answers at once would otherwise keep the bot from its updates until the last page.
        yield* Effect.yieldNow
      }
    })
    // Lets the list close its cursor. That is not waited for, since the list may be stuck.
    return Effect.onInterrupt(copy, () => Effect.sync(() => void pages.return(undefined).catch(() => {})))
  })
