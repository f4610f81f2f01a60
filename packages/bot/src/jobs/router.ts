import type { JobQueue } from "../inbox/inbox.ts"
import type { Dispatcher } from "../lane/dispatcher.ts"
import type { Incoming, TurnKind } from "../model/incoming.ts"
import type { InboxRow } from "../store/inbox-row.ts"
import { Job } from "../turn/job.ts"
import type { TurnParts } from "../turn/parts.ts"
import { Albums } from "./albums.ts"
import { spinnerFor } from "./spinner.ts"
import { askUrgentRules } from "./urgent.ts"

/** Makes each plain job the kind that it should be, and gives it to the dispatcher. */
export class Router implements JobQueue {
  readonly #parts: TurnParts
  readonly #dispatcher: Dispatcher
  readonly #albums: Albums
  readonly #adopt: (job: Job) => Job

  /** `adopt` may swap a job for one of a kind that is not known here. */
  constructor(parts: TurnParts, dispatcher: Dispatcher, album_wait: number, adopt: (job: Job) => Job) {
    this.#parts = parts
    this.#dispatcher = dispatcher
    this.#albums = new Albums(dispatcher, parts.env.timer, album_wait)
    this.#adopt = adopt
  }

  wants(kind: TurnKind): boolean {
    // A tap's spinner has to be stopped, rules or none.
    return kind === "callback_query" || this.#parts.program.rules.kinds.has(kind)
  }

  queue(plain: Job): void {
    const dispatcher = this.#dispatcher
    if (dispatcher.isLeftInStore(plain)) return
    const job = this.#adopt(plain)
    job.answer = spinnerFor(this.#parts, job.incoming)
    if (this.#parts.program.rules.kinds.get(job.incoming.kind)?.albums.length && this.#albums.add(job)) return
    dispatcher.queue(job)
    // Had its lane and a slot been free, it would have started by now, and there would be nothing to go past.
    if (job.isWaiting) askUrgentRules(this.#parts, dispatcher, job, () => (dispatcher.withdraw(job) ? job : undefined))
  }

  lookAhead(incoming: Incoming, takeRow: () => InboxRow | undefined): void {
    const answer = spinnerFor(this.#parts, incoming)
    askUrgentRules(this.#parts, this.#dispatcher, new Job(incoming), () => {
      const row = takeRow()
      return row && Object.assign(new Job(incoming, [row]), { answer })
    })
  }

  /** No more will come, so what is still being gathered goes on as it is. */
  flush(): void {
    this.#albums.closeAll()
  }
}
