import { Check } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type * as Latch from "effect/Latch"
import * as Predicate from "effect/Predicate"
import { unexpired } from "../store/expiry.ts"
import { after, under } from "../store/keys.ts"
import type { Broadcast, BroadcastProgress } from "./broadcast.ts"
import type { BroadcastParts } from "./parts.ts"
import { type Header, Keys, pendingOf, type UnreachedRow } from "./rows.ts"

/** Slow enough for a listener that edits a message in a group. */
const TELL_EVERY = 5000
const REPORT_PAGE = 500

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
  const ended = Effect.map(subject.over.await, () => progressOf(subject))
  return {
    id: subject.id,
    progress: () => progressOf(subject),
    onProgress: (listener) => {
      if (!Predicate.isFunction(listener)) throw Check.refuse("The listener of onProgress", "a function", listener)
      parts.env.life.background(watch(parts, subject, listener))
    },
    done: Effect.runPromiseWith(parts.env.context)(ended),
    cancel: () =>
      parts.env.life.serve(
        Effect.sync(() => subject.end("cancelled")).pipe(Effect.andThen(storage.journal.saved()), Effect.andThen(ended))
      ),
    async *unreached() {
      for (let { from, to } = under(new Keys(subject.id).unreached); ;) {
        const rows = await parts.env.life.serve(storage.journal.scan({ from, to, limit: REPORT_PAGE }))
        for (const [, text] of rows) {
          const row = unexpired<UnreachedRow>(text, storage.now)
          if (row !== undefined)
            yield { to: row.to, outcome: row.outcome, reason: row.reason, description: row.description }
        }
        if (rows.length < REPORT_PAGE) return
        from = after(rows.at(-1)![0])
      }
    }
  }
}
