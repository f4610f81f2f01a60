import type * as Effect from "effect/Effect"
import type { Album } from "./albums.ts"
import type { Incoming } from "./incoming.ts"
import type { Finish } from "./intake.ts"
import type { ReadyRule } from "./rules/rulebook.ts"
import type { Spinner } from "./spinner.ts"
import type { InboxRow } from "./store/inbox-row.ts"

/** A handler that is run from outside, in place of the rules. */
export interface Errand {
  readonly handle: ReadyRule["handle"]
  /** Told of its failure, or else when its turn is over. */
  readonly end: (outcome: Effect.Effect<void, unknown>) => void
}

/** Something that waits in a lane for its turn. A class for the same reason as a roster's entry. */
export class Job {
  readonly incoming: Incoming
  /** Its row, if it came through the inbox. */
  readonly row: InboxRow | undefined
  /** Its source's, if it did not. */
  readonly finish: Finish | undefined
  readonly spinner: Spinner | undefined
  readonly errand: Errand | undefined
  /** If it has gone past its lane: interrupts the handler that is running there. */
  readonly interrupt: (() => boolean) | undefined
  /** The album that it is the first item of. */
  album: Album<Job> | undefined
  /** When it entered its lane, if the bot has `telemetry`. */
  queued_at: number | undefined

  constructor(given: Pick<Job, "incoming"> & Partial<Job>) {
    this.incoming = given.incoming
    this.row = given.row
    this.finish = given.finish
    this.spinner = given.spinner
    this.errand = given.errand
    this.interrupt = given.interrupt
    this.album = given.album
    this.queued_at = given.queued_at
  }
}

/** Marks a job as one that need not be seen again. */
export const finishJob = ({ incoming, row, finish }: Job): void => {
  row?.finish()
  finish?.(incoming.update.update_id)
}
