import type { ApiCall, TelegramError } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Incoming } from "../model/incoming.ts"
import type { OutboxCall } from "../model/outbox-call.ts"
import type { ReadyRule, RuleSet } from "../model/program.ts"
import { isDamage } from "../store/damage.ts"
import type { InboxRow } from "../store/inbox-row.ts"
import type { StoreEntry } from "../store/store.ts"

/** Tells an update's source that it need not be seen again. */
export type Finish = (update_id: number) => void

/** An answer that Telegram waits for, whatever the handler does. It sees every call of the job's turn. */
export interface OwedAnswer {
  /** Says whether a call should still be made. */
  admit(call: ApiCall): boolean
  noteFailure(error: TelegramError): void
  /** Told of the outbox before it is delivered. */
  expect(outbox: ReadonlyArray<ApiCall>): void
  /** The answer that shows a text, unless it is too late for one. */
  showing(text: string): ApiCall | undefined
  /** Gives the answer, unless the turn has. */
  give(): Effect.Effect<void>
  /** It is owed no more. */
  dismiss(): void
}

/** All that a turn wants done. */
export interface Decision {
  readonly outbox: ReadonlyArray<OutboxCall>
  readonly writes: ReadonlyArray<StoreEntry>
}

/**
 * An update or an event that waits in a lane for its turn. This is the plain kind. The others, such as an album, extend
 * it, and the dispatcher and the turn know them by these members alone.
 */
export class Job {
  incoming: Incoming
  /** Its rows, if it came through the inbox. */
  rows: ReadonlyArray<InboxRow>
  /** Its source's, if it did not. */
  readonly onFinish: Finish | undefined
  /** The lane that it waits in. */
  lane: string
  /** Whether another run, or another process, could take it up from the store. */
  isStored: boolean
  /** Whether it runs ahead of the earlier jobs of its chat. */
  isAhead: boolean = false
  /** Whether its turn can start. If not, it keeps its lane until the dispatcher is told to resume it. */
  isReady: boolean = true
  /** Set by the dispatcher from when the job is queued until it starts or is withdrawn. */
  isWaiting: boolean = false
  /** Set by the dispatcher once its lane has gone on without it, while its outbox still waits for Telegram. */
  isTrailing: boolean = false
  /** The jobs that take its place if no rule wants it. */
  fallback: Array<Job> | undefined
  answer: OwedAnswer | undefined
  queued_at: number | undefined
  /** When it began to wait, on the timer, if it has no row to tell that by. */
  waiting_since: number | undefined

  constructor(incoming: Incoming, rows: ReadonlyArray<InboxRow> = [], onFinish?: Finish) {
    this.incoming = incoming
    this.rows = rows
    this.onFinish = onFinish
    this.lane = incoming.lane
    this.isStored = rows.length > 0
  }

  /** What its turn is to do, if that needs no rules: an outbox that an earlier run left, for one. */
  decided(): Effect.Effect<Decision> | undefined {
    const outbox = this.rows[0]?.value.outbox
    return outbox && Effect.succeed({ outbox, writes: [] })
  }

  /** Which of the rules for its kind to try. */
  rulesIn(set: RuleSet | undefined): ReadonlyArray<ReadyRule> {
    return set?.all ?? []
  }

  /** What `ctx.interrupt` does. */
  interrupt(): boolean {
    return false
  }

  /** Told that its handler has failed. Gives `true` if that needs no report and no apology. */
  takeFailure(error: unknown): boolean {
    // As a dead letter, it can be tried again once the store is repaired.
    return isDamage(error) && this.rows.filter((row) => row.setAside(error)).length > 0
  }

  /** Marks it as one that need not be seen again. */
  finish(): void {
    for (const row of this.rows) row.finish()
    this.onFinish?.(this.incoming.update.update_id)
  }

  /** Its turn is over, for good. */
  end(): void {
    this.finish()
  }
}
