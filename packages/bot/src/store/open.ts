import { messageOf } from "@telefect/client"
import * as Effect from "effect/Effect"
import { BotError } from "../bot-error.ts"
import type { Runtime } from "../runtime.ts"
import { deadNodes, eviction } from "./after-cluster.ts"
import { Journal } from "./journal.ts"
import { FORMAT, IMPORTING, SINGLE } from "./keys.ts"
import { attempt, Link } from "./link.ts"
import type { Locks } from "./locks.ts"
import type { Store } from "./store.ts"

/** A server takes a moment to notice that the process which had the claim is gone. */
const CLAIM_TRIES = 20
const CLAIM_PAUSE = 100

const IN_USE =
  "Another process is running this bot on this store. Stop it first, or give this one its own bot or store. (A process that has died holds nothing.)"

/** A store that is open and claimed. */
export interface OpenStore {
  readonly journal: Journal
  /** Whether the process that had it last did not stop cleanly. */
  readonly had_crashed: boolean
  /** Default: locks that hold within this process. */
  readonly locks?: Locks
}

/** 128 random bits, fit for keys and URLs. */
export const randomId = (): string =>
  btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(16))))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .slice(0, 22)

const TAKEN =
  "Another process has taken over this bot's store, while this one was stalled or cut off from it, or else the store has lost its data. Run one process for each bot and store."

/** Fails for a format that this code does not know. Tells whether the store has one yet. */
export const checkFormat: (link: Link) => Effect.Effect<boolean, unknown> = Effect.fnUntraced(function* (link) {
  const format = yield* link.once((connection) => connection.get(SINGLE.format))
  if (format?.startsWith(IMPORTING)) {
    const message = "An import into this store has not finished. Wait for it, or run telefect state import again."
    return yield* new BotError({ reason: { _tag: "StoreInUse" }, message, cause: undefined })
  }
  if (format !== undefined && format !== `${FORMAT}`) {
    const message = `The store has format ${format.slice(0, 20)}, and this version of Telefect knows formats up to ${FORMAT}. It was left untouched: upgrade Telefect.`
    return yield* new BotError({ reason: { _tag: "StoreTooNew" }, message, cause: undefined })
  }
  return format !== undefined
})

const claim = Effect.fnUntraced(function* (runtime: Runtime, store: Store, link: Link) {
  const has_format = yield* checkFormat(link)
  const is_fenced = store.keeps === "everything"
  const nodes = is_fenced ? yield* deadNodes(link) : []
  for (let tries = 1; nodes !== undefined && tries <= CLAIM_TRIES; tries++) {
    if (tries > 1) yield* Effect.sleep(CLAIM_PAUSE)
    if (!(yield* link.once((connection) => connection.claim()))) continue
    const token = is_fenced ? randomId() : undefined
    const before = is_fenced ? yield* link.once((connection) => connection.get(SINGLE.owner)) : undefined
    const owner = token && `"${token}:0"`
    const commit = {
      expect: is_fenced ? [[SINGLE.owner, before] as const] : [],
      writes: [
        [SINGLE.format, `${FORMAT}`] as const,
        ...(is_fenced ? [[SINGLE.owner, owner] as const] : []),
        ...nodes.flatMap(eviction)
      ]
    }
    if ((is_fenced || !has_format) && !(yield* link.once((connection) => connection.commit(commit)))) continue
    const fence = token === undefined ? undefined : { key: SINGLE.owner, token, loss: TAKEN }
    return { journal: new Journal(runtime, link, fence), had_crashed: before !== undefined || nodes.length > 0 }
  }
  return yield* new BotError({ reason: { _tag: "StoreInUse" }, message: IN_USE, cause: undefined })
})

/** Connects to a bot's store, checks its format, and shuts out any other process. */
export const openStore = (
  runtime: Runtime,
  store: Store,
  enter: (link: Link) => Effect.Effect<OpenStore, unknown> = (link) => claim(runtime, store, link)
): Effect.Effect<OpenStore, BotError> =>
  Effect.suspend(() => attempt(runtime, () => store.open(runtime.bot_id))).pipe(
    Effect.flatMap((connection) => {
      const link = new Link(runtime, connection)
      return Effect.onError(enter(link), () => Effect.ignore(link.once((open) => open.close())))
    }),
    Effect.mapError((cause) =>
      cause instanceof BotError
        ? cause
        : new BotError({
            reason: { _tag: "StoreUnavailable" },
            message: `The store cannot be opened: ${messageOf(cause)}`,
            cause
          })
    )
  )
