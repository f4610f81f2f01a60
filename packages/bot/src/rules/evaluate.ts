import * as Effect from "effect/Effect"
import { Found } from "../match/matcher.ts"
import { type MiddlewareHost, through } from "../middleware/through.ts"
import type { WorkMeter } from "../meter.ts"
import type { TurnObserver } from "../observer.ts"
import { type BotResponse, NEXT } from "../response.ts"
import { isPending, settle } from "./eventually.ts"
import type { RuleInput } from "./rule.ts"
import type { ReadyRule } from "./rulebook.ts"

/** What evaluating the rules needs from its turn. */
export interface Evaluation extends MiddlewareHost {
  readonly input: RuleInput<unknown>
  readonly observer: TurnObserver | undefined
  readonly meter?: WorkMeter | undefined
  /** Set when a rule has handled the update without passing it on. */
  isHandled: boolean
  /** The arguments that the rule being run has found, as for a command in a caption. */
  args: string | undefined
}

type Responses = Array<BotResponse>

const handle = (rule: ReadyRule, verdict: unknown, turn: Evaluation): Effect.Effect<Responses, unknown> => {
  const found = verdict instanceof Found ? verdict : undefined
  const input = found === undefined ? turn.input : { ...turn.input, ...found.values }
  turn.args = found?.args
  turn.meter?.matched(rule.name)
  const handler = found?.instead ?? rule.handle
  const run = () => Effect.flatMapEager(settle(handler(input as never), turn.provide), (result) => turn.collect(result))
  return rule.use.length === 0 ? run() : through(rule.use, input, turn, run)
}

const proceed = (
  rules: ReadonlyArray<ReadyRule>,
  index: number,
  verdict: unknown,
  turn: Evaluation
): Effect.Effect<Responses, unknown> =>
  Effect.flatMapEager(handle(rules[index]!, verdict, turn), (responses) => {
    if (!responses.includes(NEXT)) {
      turn.isHandled = true
      return Effect.succeed(responses)
    }
    turn.args = undefined
    const own = responses.filter((response) => response !== NEXT)
    return Effect.mapEager(evaluate(rules, turn, index + 1), (later) => [...own, ...later])
  })

/**
 * Tries the rules in order, runs the first that matches, and gives its responses. It starts at once and may throw, so
 * that rules which are plain functions cost no more than a loop.
 */
export const evaluate = (
  rules: ReadonlyArray<ReadyRule>,
  turn: Evaluation,
  from: number = 0
): Effect.Effect<Responses, unknown> => {
  for (let index = from; index < rules.length; index++) {
    const { match, name } = rules[index]!
    const verdict = match === undefined || match(turn.input)
    if (isPending(verdict)) {
      return Effect.flatMap(settle(verdict, turn.provide), (settled) => {
        turn.observer?.tried(name, Boolean(settled))
        return settled ? proceed(rules, index, settled, turn) : evaluate(rules, turn, index + 1)
      })
    }
    turn.observer?.tried(name, Boolean(verdict))
    if (verdict) return proceed(rules, index, verdict, turn)
  }
  return Effect.succeed([])
}
