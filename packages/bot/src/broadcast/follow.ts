import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { Runtime } from "../runtime.ts"
import { part, PREFIX } from "../store/keys.ts"
import type { Broadcast } from "./broadcast.ts"
import { handleOf } from "./handle.ts"
import { type Header, Keys } from "./rows.ts"

/** The rows by which any node asks the one that sends to cancel. */
export const CANCELLED: string = `${PREFIX.broadcast}c:`
export const LOOK_EVERY = 250

/** The handle of a broadcast that some node of a cluster sends. */
export const follow = (runtime: Runtime, id: string, header: Header, onOver: () => void): Broadcast => {
  const { storage } = runtime
  const over = Latch.makeUnsafe()
  const watching = Effect.gen(function* () {
    while (header.status === "running") {
      yield* Effect.sleep(LOOK_EVERY)
      Object.assign(header, JSON.parse((yield* storage.journal.read(new Keys(id).header)) ?? '{"status":"done"}'))
    }
  })
  runtime.background(Effect.ensuring(watching, Effect.andThen(Effect.sync(onOver), over.open)))
  const end = (): void => void (header.status === "running" && storage.write([[CANCELLED + part(id), "true"]]))
  return handleOf(runtime, { id, header, over, end })
}
