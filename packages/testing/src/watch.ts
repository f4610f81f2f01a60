import type { Update } from "@telefect/api"
import type { Engine, Incoming, Observer, TurnKind, TurnObserver, Work } from "@telefect/bot/internal"
import type { ApiCall } from "@telefect/client"
import * as Effect from "effect/Effect"
import { Owner } from "./virtual-clock.ts"

/** One update's way through the rules. It is listed when it begins, and filled in as it goes. */
export interface TurnRecord {
  readonly kind: TurnKind
  readonly update: Update
  /** The rule that answered: `command("/price")`, a rule's own `name`, or `on_message[2]`. Undefined if none matched. */
  readonly rule: string | undefined
  /** Every rule that was asked, in order. */
  readonly tried: ReadonlyArray<{ readonly rule: string; readonly matched: boolean }>
  /** The calls that the returned responses came to. */
  readonly responses: ReadonlyArray<ApiCall>
  /** What the handler threw, if it failed. */
  readonly error?: unknown
}

/** Follows one run of one bot. */
export class Watch implements Observer {
  /** Undefined before the bot has started, and once it has ended. */
  engine: Engine | undefined
  /** Where its updates come from. What users do does not reach a bot that has a source of its own. */
  source: "poll" | "webhook" | "own" = "poll"
  /** The id of the latest update, if the bot has not yet seen it. */
  unseen: number | undefined
  /** What the engine has asked of the real world, and not yet got. */
  readonly asked: Set<PromiseLike<unknown>> = new Set()
  readonly #turns: Array<TurnRecord>
  readonly #isOwed: (bot_id: number) => boolean

  /** `isOwed` tells whether Telegram holds an update for the bot. */
  constructor(turns: Array<TurnRecord>, isOwed: (bot_id: number) => boolean) {
    this.#turns = turns
    this.#isOwed = isOwed
  }

  /** Whether it has nothing to do, and nothing is on its way: Telegram may be pausing before it posts again. */
  get isIdle(): boolean {
    const { engine, source } = this
    return engine === undefined || (engine.isIdle() && !(source === "webhook" && this.#isOwed(engine.bot_id)))
  }

  started(engine: Engine): void {
    this.engine = engine
  }

  received(updates: ReadonlyArray<Update>): void {
    if (updates.some(({ update_id }) => update_id === this.unseen)) this.unseen = undefined
  }

  waitsFor(promise: PromiseLike<unknown>): void {
    const forget = (): void => void this.asked.delete(promise)
    this.asked.add(promise)
    promise.then(forget, forget)
  }

  around<A>(work: Work, effect: Effect.Effect<A>): Effect.Effect<A> {
    return Effect.provideService(effect, Owner, work)
  }

  turn({ kind, update }: Incoming): TurnObserver {
    const tried: Array<TurnRecord["tried"][number]> = []
    const record: TurnRecord = { kind, update, rule: undefined, tried, responses: [] }
    this.#turns.push(record)
    return {
      tried: (rule, matched) => {
        tried.push({ rule, matched })
        if (matched) Object.assign(record, { rule })
      },
      decided: (responses) => void Object.assign(record, { responses }),
      failed: (error) => void Object.assign(record, { error })
    }
  }
}
