import * as Effect from "effect/Effect"
import type { Runtime } from "../runtime.ts"
import type { Broadcast, BroadcastOptions } from "./broadcast.ts"

/** All the broadcasts of one running bot. */
export class Broadcaster {
  constructor(_runtime: Runtime) {}
  start(_options: BroadcastOptions): Effect.Effect<Broadcast, unknown> {
    return Effect.fail(new Error("Broadcasts cannot be sent yet."))
  }
  get(_id: string | number): Effect.Effect<Broadcast | undefined> {
    return Effect.undefined
  }
  list(): Effect.Effect<Array<Broadcast>> {
    return Effect.succeed([])
  }
  resume(): Effect.Effect<void> {
    return Effect.void
  }
  windDown(): Effect.Effect<void> {
    return Effect.void
  }
  abandon(): void {}
}
