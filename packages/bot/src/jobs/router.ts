import type { JobQueue } from "../inbox/room.ts"
import type { Dispatcher } from "../lane/dispatcher.ts"
import { Job } from "../turn/job.ts"
import type { TurnParts } from "../turn/parts.ts"
import type { Albums } from "./albums.ts"
import { spinnerFor } from "./spinner.ts"
import { askUrgentRules } from "./urgent.ts"

/** Where plain jobs are made the kind that they should be. */
export interface Router extends JobQueue {
  /** No more will come, so what is still being gathered goes on as it is. */
  flush(): void
}

/** Routes jobs to the dispatcher. `adopt` may swap a job for one of a kind that is not known here. */
export const routerOf = (
  parts: TurnParts,
  dispatcher: Dispatcher,
  albums: Albums,
  adopt: (job: Job) => Job
): Router => ({
  // A tap's spinner has to be stopped, rules or none.
  wants: (kind) => kind === "callback_query" || parts.program.rules.kinds.has(kind),

  queue: (plain) => {
    if (dispatcher.isLeftInStore(plain)) return
    const job = adopt(plain)
    job.answer = spinnerFor(parts, job.incoming)
    if (parts.program.rules.kinds.get(job.incoming.kind)?.albums.length && albums.add(job)) return
    dispatcher.queue(job)
    if (job.isWaiting) parts.priorities.queued(job)
    // Had its lane and a slot been free, it would have started by now, and there would be nothing to go past.
    if (job.isWaiting) askUrgentRules(parts, dispatcher, job, () => (dispatcher.withdraw(job) ? job : undefined))
  },

  lookAhead: (incoming, takeRow) => {
    const answer = spinnerFor(parts, incoming)
    askUrgentRules(parts, dispatcher, new Job(incoming), () => {
      const row = takeRow()
      return row && Object.assign(new Job(incoming, [row]), { answer })
    })
  },

  flush: () => albums.closeAll()
})
