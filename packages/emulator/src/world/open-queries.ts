import { badRequest, type Refusal } from "../wire/refusal.ts"
import { attached } from "./attached.ts"
import type { BotState, World } from "./world.ts"

/** Too long for a double, as Telegram's are, so that a bot which turns one into a number fails here too. */
export const nextQueryId = (world: World): string => String(3_000_000_000_000_000_000n + BigInt(world.next("query")))

export const queryTooOld = (): Refusal =>
  badRequest("query is too old and response timeout expired or query ID is invalid")

interface OpenQuery<Answer> {
  readonly expires_at: number
  readonly onAnswer: ((answer: Answer) => void) | undefined
}

/** The queries of one kind that wait for a bot's answer. Each takes one, in time. */
export class OpenQueries<Answer> {
  readonly #within: number
  readonly #of = attached<BotState, Map<string, OpenQuery<Answer>>>(() => new Map())

  /** In milliseconds. */
  constructor(within: number) {
    this.#within = within
  }

  /** Starts the wait, unless it has started already, and gives the time at which it ends. */
  open(bot: BotState, id: string, onAnswer?: (answer: Answer) => void): number {
    const now = bot.world.now()
    const queries = this.#of(bot)
    for (const [old_id, old] of queries) {
      if (old.expires_at >= now) break
      queries.delete(old_id)
    }
    if (!queries.has(id)) queries.set(id, { expires_at: now + this.#within, onAnswer })
    return queries.get(id)!.expires_at
  }

  /** Refuses an answer that nobody waits for. `onAnswer` may refuse it too, and the query then stays open. */
  answer(bot: BotState, id: string, answer: Answer): void {
    const query = this.#of(bot).get(id)
    if (query === undefined || bot.world.now() > query.expires_at) throw queryTooOld()
    query.onAnswer?.(answer)
    this.#of(bot).delete(id)
  }
}
