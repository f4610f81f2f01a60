import { Check } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type * as Latch from "effect/Latch"
import * as Predicate from "effect/Predicate"
import { unexpired } from "../store/expiry.ts"
import { rowsUnder } from "../store/journal.ts"
import type { StoreRange } from "../store/store.ts"
import type { Broadcast, BroadcastProgress } from "./broadcast.ts"
import type { BroadcastParts } from "./parts.ts"
import { type Header, Keys, pendingOf, type UnreachedRow } from "./rows.ts"

/** Slow enough for a listener that edits a message in a group. */
const TELL_EVERY = 5000

/** What a handle looks at: a broadcast that is being sent, or one that has ended. */
export interface Subject {
  readonly id: string
  readonly header: Header
  readonly over: Latch.Latch
  end(status: "cancelled"): void
}

const progressOf = ({ header, over }: Subject): BroadcastProgress => {
  const { total, sent, blocked, deactivated, gone, failed, started_at, error } = header
  const status = header.status === "running" && over.isOpen() ? "stopped" : header.status
  const pending = pendingOf(header)
  return { status, total, pending, sent, blocked, deactivated, gone, failed, started_at, error }
}

const watch = (parts: BroadcastParts, subject: Subject, listener: (progress: BroadcastProgress) => unknown) => {
  const tell = (progress: BroadcastProgress) =>
    Effect.catchCause(
      parts.env.user.run(() => listener(progress)),
      (cause) =>
        Effect.sync(() =>
          parts.env.log.warnSparingly("broadcast listener", `An onProgress listener failed: ${Cause.pretty(cause)}`)
        )
    )
  return Effect.gen(function* () {
    for (let told = progressOf(subject).pending; ;) {
      yield* Effect.raceFirst(subject.over.await, Effect.sleep(TELL_EVERY))
      const progress = progressOf(subject)
      if (subject.over.isOpen()) return void (yield* tell(progress))
      if (progress.pending !== told) yield* tell(progress)
      told = progress.pending
    }
  })
}

/** The face that a broadcast shows to its user. */
export const handleOf = (parts: BroadcastParts, subject: Subject): Broadcast => {
  const { storage } = parts
  const { life } = parts.env
  const ended = Effect.map(subject.over.await, () => progressOf(subject))
  return {
    id: subject.id,
    progress: () => progressOf(subject),
    onProgress: (listener) => {
      if (!Predicate.isFunction(listener)) throw Check.refuse("The listener of onProgress", "a function", listener)
      life.background(watch(parts, subject, listener))
    },
    done: Effect.runPromiseWith(parts.env.context)(ended),
    cancel: () =>
      life.serve(
        Effect.sync(() => subject.end("cancelled")).pipe(Effect.andThen(storage.journal.saved()), Effect.andThen(ended))
      ),
    async *unreached() {
      const scan = (range: StoreRange) => life.serve(storage.journal.scan(range))
      for await (const [, text] of rowsUnder(new Keys(subject.id).unreached, scan)) {
        const row = unexpired<UnreachedRow>(text, storage.now)
        if (row) yield { to: row.to, outcome: row.outcome, reason: row.reason, description: row.description }
      }
    }
  }
}
