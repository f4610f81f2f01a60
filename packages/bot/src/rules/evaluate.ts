import * as Effect from "effect/Effect"
import type { TurnObserver } from "../observer.ts"
import { type BotResponse, isResponse } from "../response.ts"
import { isPending, type Provide, settle } from "./eventually.ts"
import type { AnyRule } from "./handlers.ts"
import type { RuleInput } from "./rule.ts"

/** What evaluating the rules needs from its turn. */
export interface Evaluation {
  readonly input: RuleInput<unknown>
  readonly provide: Provide
  readonly observer: TurnObserver | undefined
  /** Collects what the handlers return. */
  readonly responses: Array<BotResponse>
  /** Told of a returned value that is no response. */
  stray(value: unknown): void
}

/** Collects a handler's result, and tells whether it passes the update on. */
const collect = (result: unknown, turn: Evaluation): boolean => {
  if (Array.isArray(result)) return result.map((item) => collect(item, turn)).includes(true)
  if (result == null) return false
  if (!isResponse(result)) turn.stray(result)
  else if (result.kind === "next") return true
  else turn.responses.push(result)
  return false
}

const handle = (rules: ReadonlyArray<AnyRule>, index: number, turn: Evaluation): Effect.Effect<void, unknown> =>
  Effect.flatMapEager(settle(rules[index]!.handle(turn.input), turn.provide), (result) =>
    collect(result, turn) ? evaluate(rules, turn, index + 1) : Effect.void
  )

/**
 * Tries the rules in order, and runs the first that matches. It starts at once and may throw, so that rules which are
 * plain functions cost no more than a loop.
 */
export const evaluate = (
  rules: ReadonlyArray<AnyRule>,
  turn: Evaluation,
  from: number = 0
): Effect.Effect<void, unknown> => {
  for (let index = from; index < rules.length; index++) {
    const { match, name } = rules[index]!
    const verdict = match === undefined || match(turn.input)
    if (isPending(verdict)) {
      return Effect.flatMap(settle(verdict, turn.provide), (matches) => {
        turn.observer?.tried(name!, Boolean(matches))
        return matches ? handle(rules, index, turn) : evaluate(rules, turn, index + 1)
      })
    }
    turn.observer?.tried(name!, Boolean(verdict))
    if (verdict) return handle(rules, index, turn)
  }
  return Effect.void
}
