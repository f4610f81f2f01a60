import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import { part, PREFIX } from "../store/keys.ts"
import type { Broadcast } from "./broadcast.ts"
import { handleOf } from "./handle.ts"
import type { BroadcastParts } from "./parts.ts"
import { type Header, Keys } from "./rows.ts"

/** The rows by which any node asks the one that sends to cancel. */
export const CANCELLED: string = `${PREFIX.broadcast}c:`
export const LOOK_EVERY = 250

/** The handle of a broadcast that some node of a cluster sends. */
export const follow = (parts: BroadcastParts, id: string, header: Header, onOver: () => void): Broadcast => {
  const { storage } = parts
  const over = Latch.makeUnsafe()
  const watching = Effect.gen(function* () {
    while (header.status === "running") {
      yield* Effect.sleep(LOOK_EVERY)
      Object.assign(header, JSON.parse((yield* storage.journal.read(new Keys(id).header)) ?? '{"status":"done"}'))
    }
  })
  parts.env.life.background(Effect.ensuring(watching, Effect.andThen(Effect.sync(onOver), over.open)))
  const end = (): void =>
    void (header.status === "running" && storage.journal.writeUnsafe([[CANCELLED + part(id), "true"]]))
  return handleOf(parts, { id, header, over, end })
}
