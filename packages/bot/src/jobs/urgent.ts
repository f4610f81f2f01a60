import type { Dispatcher } from "../lane/dispatcher.ts"
import type { ReadyRule, RuleSet } from "../model/program.ts"
import { Job } from "../turn/job.ts"
import type { TurnParts } from "../turn/parts.ts"
import { Turn } from "../turn/turn.ts"

/** A job that an urgent rule wants. It runs in a lane of its own, beside its chat's. */
class UrgentJob extends Job {
  override isAhead = true
  override lane = `urgent ${this.incoming.lane}`
  readonly #dispatcher: Dispatcher

  constructor(dispatcher: Dispatcher, { incoming, rows, onFinish, answer }: Job) {
    super(incoming, rows, onFinish)
    this.answer = answer
    this.#dispatcher = dispatcher
  }

  override rulesIn(set: RuleSet | undefined): ReadonlyArray<ReadyRule> {
    return set?.urgent ?? []
  }

  override interrupt(): boolean {
    const running = this.#dispatcher.turns().find(({ job }) => job.lane === this.incoming.lane && !job.isTrailing)
    return running?.cancel("finished", "An urgent rule has interrupted this handler") ?? false
  }
}

/** Asks the urgent rules about a job that has to wait. If one wants it, and `take` still gives it, it goes past its lane. */
export const askUrgentRules = (
  parts: TurnParts,
  dispatcher: Dispatcher,
  job: Job,
  take: () => Job | undefined
): void => {
  const urgent = parts.program.rules.kinds.get(job.incoming.kind)?.urgent ?? []
  if (urgent.length === 0 || job.decided() !== undefined) return
  // Middleware that never calls `next` keeps both the handler and a usage reply from running.
  const matchers = urgent.map((rule) => ({ ...rule, use: [() => []] }))
  const turn = new Turn(parts, job)
  // A `match` that fails is left for the job's real turn.
  dispatcher.start(turn, turn.dryRun(matchers), (is_urgent) => {
    const taken = is_urgent ? take() : undefined
    if (taken !== undefined) dispatcher.queue(new UrgentJob(dispatcher, taken))
  })
}
