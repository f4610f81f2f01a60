import { messageOf } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Env } from "../env/env.ts"
import { BotError } from "../model/bot-error.ts"
import { Connection } from "./connection.ts"
import { type Fence, Journal } from "./journal.ts"
import { FORMAT, IMPORTING, randomId, SINGLE } from "./keys.ts"
import { storeInMemory } from "./memory.ts"
import { deadNodes, eviction } from "./nodes.ts"
import { Storage } from "./storage.ts"
import type { Store, StoreEntry } from "./store.ts"

/** A server takes a moment to notice that the process which had the claim is gone. */
const CLAIM_TRIES = 20
const CLAIM_PAUSE = 100

const FORMAT_ROW: StoreEntry = [SINGLE.format, `${FORMAT}`]

const IN_USE =
  "Another process is running this bot on this store. Stop it first, or give this one its own bot or store. (A process that has died holds nothing.)"

const TAKEN =
  "Another process has taken over this bot's store, while this one was stalled or cut off from it, or else the store has lost its data. Run one process for each bot and store."

/** Fails for a format that this code does not know. Tells whether the store has one yet. */
export const checkFormat: (connection: Connection) => Effect.Effect<boolean, unknown> = Effect.fnUntraced(
  function* (connection) {
    const format = yield* connection.once((raw) => raw.get(SINGLE.format))
    if (format?.startsWith(IMPORTING)) {
      const message = "An import into this store has not finished. Wait for it, or run telefect state import again."
      return yield* new BotError({ reason: { _tag: "StoreInUse" }, message, cause: undefined })
    }
    if (format !== undefined && format !== `${FORMAT}`) {
      const message = `The store has format ${format.slice(0, 20)}, and this version of Telefect knows formats up to ${FORMAT}. It was left untouched: upgrade Telefect.${/^\d+$/.test(format) ? "" : ` If no later version has written it, its row "format" is damaged: set that to ${FORMAT}.`}`
      return yield* new BotError({ reason: { _tag: "StoreTooNew" }, message, cause: undefined })
    }
    return format !== undefined
  }
)

type Needs = Pick<Env, "bot_id" | "now" | "timer" | "outside" | "log" | "fork" | "user" | "life">

/** Connects to a bot's store, and hangs up again if `enter` fails. */
export const connectTo = <A>(
  env: Needs,
  store: Store,
  enter: (connection: Connection) => Effect.Effect<A, unknown>
): Effect.Effect<A, BotError> =>
  Connection.open(env, store, env.bot_id).pipe(
    Effect.flatMap((connection) =>
      Effect.onError(enter(connection), () => Effect.ignore(connection.once((raw) => raw.close())))
    ),
    Effect.mapError((cause) => {
      if (cause instanceof BotError) return cause
      const message = `The store cannot be opened: ${messageOf(cause)}`
      return new BotError({ reason: { _tag: "StoreUnavailable" }, message, cause })
    })
  )

/** Tries once to make this process the store's owner. Gives what the owner's row held, or `false` if another has it. */
const takeOver = Effect.fnUntraced(function* (connection: Connection, token: string, nodes: ReadonlyArray<string>) {
  const before = yield* connection.once((raw) => raw.get(SINGLE.owner))
  const writes = [FORMAT_ROW, [SINGLE.owner, `"${token}:0"`] as const, ...nodes.flatMap(eviction)]
  return (yield* connection.once((raw) => raw.commit({ expect: [[SINGLE.owner, before]], writes }))) && before
})

/** Opens a store for this process alone: checks its format, and shuts out any other. Without one, it is in memory. */
export const openStorage = (env: Needs, given: Store | undefined): Effect.Effect<Storage, BotError> =>
  connectTo(
    env,
    given ?? storeInMemory("state"),
    Effect.fnUntraced(function* (connection) {
      const has_format = yield* checkFormat(connection)
      const nodes = given?.keeps === "everything" ? yield* deadNodes(connection) : []
      const storage = (fence: Fence | undefined, had_crashed: boolean, had_begun?: boolean) =>
        new Storage(env, new Journal(env, connection, fence), {
          keeps: given?.keeps,
          had_crashed,
          had_begun: had_begun ?? true
        })
      const claim = Effect.gen(function* () {
        if (nodes === undefined || !(yield* connection.once((raw) => raw.claim()))) return undefined
        if (given?.keeps !== "everything") {
          const is_set =
            has_format || (yield* connection.once((raw) => raw.commit({ expect: [], writes: [FORMAT_ROW] })))
          return is_set ? storage(undefined, false) : undefined
        }
        const token = randomId()
        const before = yield* takeOver(connection, token, nodes)
        if (before === false) return undefined
        const fence = { key: SINGLE.owner, token, loss: TAKEN }
        return storage(fence, before !== undefined || nodes.length > 0, !before?.endsWith(':0"'))
      })
      let opened = yield* claim
      for (let tries = 1; !opened && nodes && tries < CLAIM_TRIES; tries++)
        opened = yield* Effect.delay(claim, CLAIM_PAUSE)
      return opened ?? (yield* new BotError({ reason: { _tag: "StoreInUse" }, message: IN_USE, cause: undefined }))
    })
  )
