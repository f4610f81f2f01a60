import * as Effect from "effect/Effect"
import { isPending, settle } from "../model/eventually.ts"
import { subjectOf } from "../model/incoming.ts"
import type { ReadyRule } from "../model/program.ts"
import { type BotResponse, NEXT } from "../model/response.ts"
import { Found } from "../model/rule.ts"
import { NO_WRITES } from "../store/transaction.ts"
import type { Decision } from "./job.ts"
import type { TurnScope } from "./scope.ts"
import { throughUnsafe } from "./through.ts"

type Responses = Array<BotResponse>

const handleUnsafe = (rule: ReadyRule, verdict: unknown, scope: TurnScope): Effect.Effect<Responses, unknown> => {
  const found = verdict instanceof Found ? verdict : undefined
  const input = found === undefined ? scope.input : { ...scope.input, ...found.values }
  scope.args = found?.args
  scope.turn.meter?.matched(rule.name)
  const handler = found?.instead ?? rule.handle
  return throughUnsafe(rule.use, input, scope, () => scope.collectUnsafe(handler(input as never)))
}

const proceedUnsafe = (
  rules: ReadonlyArray<ReadyRule>,
  index: number,
  verdict: unknown,
  scope: TurnScope
): Effect.Effect<Responses, unknown> =>
  Effect.flatMapEager(handleUnsafe(rules[index]!, verdict, scope), (responses) => {
    if (!responses.includes(NEXT)) {
      scope.verdict = "handled"
      return Effect.succeed(responses)
    }
    scope.args = undefined
    const own = responses.filter((response) => response !== NEXT)
    return Effect.mapEager(evaluateUnsafe(rules, scope, index + 1), (later) => [...own, ...later])
  })

/**
 * Tries the rules in order, runs the first that matches, and gives its responses. It starts at once and may throw, so
 * that rules which are plain functions cost no more than a loop.
 */
export const evaluateUnsafe = (
  rules: ReadonlyArray<ReadyRule>,
  scope: TurnScope,
  from: number = 0
): Effect.Effect<Responses, unknown> => {
  for (let index = from; index < rules.length; index++) {
    const { match, name } = rules[index]!
    const verdict = match === undefined || match(scope.input)
    if (isPending(verdict)) {
      return Effect.flatMap(settle(verdict, scope.provide), (settled) => {
        scope.observer?.tried(name, Boolean(settled))
        return settled ? proceedUnsafe(rules, index, settled, scope) : evaluateUnsafe(rules, scope, index + 1)
      })
    }
    scope.observer?.tried(name, Boolean(verdict))
    if (verdict) return proceedUnsafe(rules, index, verdict, scope)
  }
  scope.verdict ??= "unmatched"
  return Effect.succeed([])
}

/** Begins to take a job through the filters, the middleware and the rules, as far as plain data. It may throw. */
export const decideUnsafe = (scope: TurnScope): Effect.Effect<Decision, unknown> => {
  const { book, input, incoming, turn } = scope
  const ask = () =>
    Effect.mapEager(evaluateUnsafe(turn.job.rulesIn(book.kinds.get(incoming.kind)), scope), (responses) => {
      if (scope.verdict === "unmatched" && incoming.event !== undefined) {
        const text = `No rule took ${subjectOf(incoming)}, so it was dropped. Add one with onEvent.`
        turn.parts.env.log.warnSparingly("event", text)
      }
      return responses
    })
  const admitted = Effect.flatMapEager(scope.prepareUnsafe(), (is_wanted) =>
    is_wanted && book.admits !== undefined ? settle(book.admits(input), scope.provide) : Effect.succeed(is_wanted)
  )
  const responses = Effect.flatMapEager(admitted, (is_admitted) =>
    is_admitted ? throughUnsafe(book.middleware, input, scope, ask) : Effect.succeed([])
  )
  return Effect.flatMapEager(
    Effect.flatMapEager(responses, (all) => scope.outboxUnsafe(all)),
    (outbox) => Effect.mapEager(scope.begun?.writesUnsafe() ?? NO_WRITES, (writes) => ({ outbox, writes }))
  )
}
