import type { LendingBody, StreamedBody } from "../transport.ts"

const SLOT = 16_384
/** A socket asks for no more while it holds 64 KiB unsent, so it is long done with a slot when its turn comes again. */
const SLOTS = 16

/**
 * Copies a body through a few buffers that are used over and over. V8 lets tens of megabytes of dead buffers pile up
 * before it collects them, so a new one for each chunk would make memory grow with the file.
 */
export async function* throughRing(body: StreamedBody | LendingBody): AsyncGenerator<Uint8Array> {
  const slots: Array<Buffer> = []
  let [turn, filled] = [0, 0]
  for await (const chunk of "lend" in body ? body.lend() : body) {
    for (let at = 0; at < chunk.length;) {
      const slot = (slots[turn] ??= Buffer.allocUnsafe(SLOT))
      const part = chunk.subarray(at, at + SLOT - filled)
      slot.set(part, filled)
      at += part.length
      if ((filled += part.length) < SLOT) continue
      yield slot
      turn = (turn + 1) % SLOTS
      filled = 0
    }
  }
  if (filled > 0) yield slots[turn]!.subarray(0, filled)
}
