import * as Effect from "effect/Effect"
import type { Post } from "../inbox/post.ts"
import type { Dispatcher } from "../lane/dispatcher.ts"
import type { Incoming } from "../model/incoming.ts"
import type { ReadyRule } from "../model/program.ts"
import type { InboxRow } from "../store/inbox-row.ts"
import { incomingOf, type NewRow } from "../store/row.ts"
import { Job } from "../turn/job.ts"

type Handle = ReadyRule["handle"]
type End = (outcome: Effect.Effect<void, unknown>) => void

/** A handler that is run from outside, in place of the rules. */
class ExternalTurn extends Job {
  /** Its row can hold its outbox, but not its function. */
  override isStored = false
  readonly #handle: Handle
  readonly #end: End

  constructor(incoming: Incoming, lane: string, row: InboxRow | undefined, handle: Handle, end: End) {
    super(incoming, row && [row])
    this.lane = lane
    this.#handle = handle
    this.#end = end
  }

  override rulesIn(): ReadonlyArray<ReadyRule> {
    return [{ name: "inChat", match: undefined, handle: this.#handle, use: [], urgent: false, traits: undefined }]
  }

  override takeFailure(error: unknown): boolean {
    this.#end(Effect.fail(error))
    return true
  }

  override end(): void {
    super.end()
    this.#end(Effect.void)
  }
}

/** Runs a handler as a turn in a lane. Throws if the caller is a handler that holds that lane. */
export const externalTurn = (
  dispatcher: Dispatcher,
  post: Post,
  { lane, entry }: NewRow,
  handle: Handle
): Effect.Effect<void, unknown> => {
  const caller = dispatcher.currentJob()
  if (caller?.incoming.lane === lane && !caller.isAhead) {
    throw new Error(
      "inChat was called by a handler of that same chat, and would wait for it for ever. Return the responses instead."
    )
  }
  return post.borrow(lane, (own_lane, row) =>
    Effect.callback((end) => dispatcher.queue(new ExternalTurn(incomingOf(lane, entry), own_lane, row, handle, end)))
  )
}
