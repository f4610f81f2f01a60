import type { Message } from "@telefect/api"
import { TgBotClient } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { Ctx } from "../model/ctx.ts"
import type { Provided } from "../model/rule.ts"
import type { Read, Sink } from "../source/reader.ts"
import { Feed } from "./feed.ts"
import { pagerFor } from "./formats.ts"
import { Messages } from "./messages.ts"
import type { StreamSettings } from "./options.ts"
import { Previews } from "./previews.ts"
import { write } from "./writer.ts"

/** How long a stream that was cancelled may take to write what has come. Its chat's next update waits for that. */
const LAST_WRITE = 5000

const abortOf = (signal: AbortSignal | undefined): Effect.Effect<void> =>
  Effect.callback((resume) => {
    const end = (): void => resume(Effect.void)
    if (signal?.aborted) return end()
    signal?.addEventListener("abort", end, { once: true })
    return Effect.sync(() => signal?.removeEventListener("abort", end))
  })

/** Reads a source and writes it to the chat, side by side. However the reading ends, what has come is written. */
export const run = (
  ctx: Ctx,
  read: Read,
  settings: StreamSettings
): Effect.Effect<ReadonlyArray<Message>, unknown, Provided> =>
  Effect.gen(function* () {
    const { signal } = settings
    const feed = new Feed((finished) => pagerFor(settings.format, finished))
    const messages = new Messages(ctx, settings.message)
    const previews = new Previews(ctx, yield* TgBotClient, messages, settings)
    const sink: Sink = (piece) => (signal?.aborted ? Effect.never : feed.sink(piece))

    const toTheEnd = Effect.fnUntraced(function* (writer: Fiber.Fiber<void, unknown>) {
      // The writer ends first only by failing, and then the rest of the source is of no use.
      const outcome = yield* Effect.exit(Effect.raceFirst(read(sink), Fiber.join(writer)))
      feed.end()
      const written = yield* Effect.exit(Fiber.join(writer))
      yield* outcome
      yield* written
    })

    yield* Effect.acquireUseRelease(
      // Detached, since a send that was interrupted could neither be repeated nor be left out.
      Effect.forkDetach(write(feed, messages, previews)),
      (writer) => Effect.raceFirst(toTheEnd(writer), abortOf(signal)),
      (writer) =>
        Effect.sync(() => feed.end()).pipe(
          Effect.andThen(Effect.timeoutOption(Fiber.await(writer), LAST_WRITE)),
          Effect.ensuring(Fiber.interrupt(writer))
        )
    )
    return messages.finished
  })
