import { IsDeadline, type TelegramError } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Feed } from "./feed.ts"
import type { Messages } from "./messages.ts"
import { type Due, FIRST_PREVIEW, type Previews } from "./previews.ts"

/** The last piece and the end of a source come together, and a preview between them would be wasted. */
const GATHER = 50

const now = (): Effect.Effect<number> =>
  Effect.clockWith((clock) => Effect.succeed(Number(clock.monotonicTimeNanosUnsafe() / 1_000_000n)))

/** It is really a wait for the source, and marked so that a test's clock stands still while that does real I/O. */
const newsWithin = (feed: Feed, millis: number): Effect.Effect<unknown> =>
  millis === Infinity
    ? feed.news.await
    : Effect.raceFirst(feed.news.await, Effect.provideService(Effect.sleep(millis), IsDeadline, true))

/**
 * Writes a feed to the chat until it has ended: each finished page at once, and between them previews of the latest
 * text. One call is made at a time, so that no preview can land on top of a final text.
 */
export const write = (feed: Feed, messages: Messages, previews: Previews): Effect.Effect<void, TelegramError> =>
  Effect.gen(function* () {
    let shown_at = yield* now()
    let due: Due = { changed: FIRST_PREVIEW, unchanged: FIRST_PREVIEW }
    let changed_at: number | undefined
    while (true) {
      feed.news.closeUnsafe()
      const page = feed.take()
      if (page !== undefined) {
        yield* messages.finish(page, feed.has_ended && !feed.has_finished_page)
        feed.has_changed = true
        continue
      }
      if (feed.has_ended) return yield* messages.close()
      const time = yield* now()
      if (feed.has_changed) changed_at ??= time
      const at =
        changed_at === undefined ? shown_at + due.unchanged : Math.max(shown_at + due.changed, changed_at + GATHER)
      if (at > time) {
        yield* newsWithin(feed, at - time)
        continue
      }
      const current = feed.current()
      if (feed.has_finished_page || feed.has_ended) continue
      feed.has_changed = false
      changed_at = undefined
      due = yield* previews.show(current)
      shown_at = yield* now()
    }
  })
