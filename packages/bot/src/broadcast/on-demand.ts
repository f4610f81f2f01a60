import * as Effect from "effect/Effect"
import { lazily, loaded } from "../model/lazily.ts"
import { currentWork } from "../model/work.ts"
import { under } from "../store/keys.ts"
import type { Broadcasting } from "./broadcast.ts"
import type { Broadcaster } from "./broadcaster.ts"
import { type BroadcastParts, UNFINISHED } from "./parts.ts"

const code = /* @__PURE__ */ lazily(() => import("./broadcaster.ts"))

/** A bot's broadcasts, whose code is loaded only once there is one. */
export interface Broadcasts {
  readonly api: Broadcasting
  /** Takes up what an earlier run left and, in a cluster, what any node starts. */
  readonly resume: Effect.Effect<never>
  /** Starts no more sends, and waits until those in flight are noted. */
  readonly windDown: Effect.Effect<void>
  /** Stops as a killed process does. */
  abandon(): void
}

export const broadcastsOf = (parts: BroadcastParts): Broadcasts => {
  let broadcaster: Broadcaster | undefined
  const ready = Effect.map(loaded(code), (module) => (broadcaster ??= new module.Broadcaster(parts)))
  const serve = <A>(use: (all: Broadcaster) => Effect.Effect<A, unknown>): Promise<A> =>
    parts.env.life.serve(Effect.flatMap(ready, use))

  return {
    api: {
      broadcast: (options) => {
        // A handler has made use of these responses, although it does not return them.
        const built = currentWork()?.built ?? []
        const given: ReadonlyArray<unknown> = [options?.message].flat()
        built.splice(0, built.length, ...built.filter((response) => !given.includes(response)))
        return serve((all) => all.start(options))
      },
      broadcasts: { get: (id) => serve((all) => all.get(id)), list: () => serve((all) => all.list()) }
    },
    resume: parts.storage.lease.isShared
      ? Effect.flatMap(ready, (all) => all.lead())
      : parts.storage.journal.scan({ ...under(UNFINISHED), limit: 1 }).pipe(
          Effect.flatMap((rows) => (rows.length === 0 ? Effect.void : Effect.flatMap(ready, (all) => all.resume()))),
          Effect.andThen(Effect.never)
        ),
    windDown: Effect.suspend(() => broadcaster?.windDownUnsafe() ?? Effect.void),
    abandon: () => broadcaster?.abandon()
  }
}
