import type { Update } from "@telefect/api"
import type { Incoming, TurnObserver } from "@telefect/bot/internal"
import { messageOf } from "@telefect/client"
import * as Cause from "effect/Cause"
import type { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import { type Hide, plain } from "../plain.ts"
import type { CallReport, StateChange, TurnReport } from "../protocol.ts"
import type { BotReport } from "../report.ts"
import { summaryOf } from "../summary.ts"
import { changesOf, stepsAt } from "./rows.ts"

/** The most rules, responses, calls or changes that a turn lists. */
const MAX_LISTED = 100
const MAX_TIMERS = 1000

/** What the turns of one probe share. */
export interface Following {
  readonly clock: Clock
  readonly hide: Hide
  readonly emit: (report: BotReport) => void
  /** The rows of the latest timers, since a turn that removes one does not read it. */
  readonly timers: Map<string, string>
}

/** Reports a turn now, and again whenever it has got further. */
export const followTurn = (id: string, incoming: Incoming, { clock, hide, emit, timers }: Following): TurnObserver => {
  const { kind, event, album } = incoming
  const began = clock.monotonicTimeNanosUnsafe()
  const elapsed = (): number => Math.round(Number(clock.monotonicTimeNanosUnsafe() - began) / 1e4) / 100
  const rows = new Map<string, string | undefined>()
  const tried: Array<TurnReport["tried"][number]> = []
  const calls: Array<CallReport> = []
  const update = plain(kind === "event" ? incoming.payload : incoming.update, hide)
  const words = kind === "event" ? hide(`Event ${event?.name ?? "from outside"}`) : summaryOf(update as Update)
  let turn: TurnReport = {
    id,
    at: clock.currentTimeMillisUnsafe(),
    kind,
    summary: album === undefined ? words : `${words} (album of ${album.length})`,
    update,
    status: "running",
    tried: [],
    responses: [],
    calls: [],
    changes: [],
    millis: undefined,
    error: undefined
  }
  let isMatched = false

  const tell = (news: Partial<TurnReport> = {}): void => {
    turn = { ...turn, ...news, tried: [...tried], calls: [...calls] }
    emit({ type: "turn", turn })
  }
  const tellSteps = (key: string, value: string | undefined): void => {
    const steps = stepsAt([key, value])
    if (steps !== undefined) emit(plain(steps, hide) as BotReport)
  }
  tell()

  return {
    tried: (rule, matched) => {
      isMatched ||= matched
      if (matched || tried.length < MAX_LISTED) tried.push({ rule: hide(rule), matched })
      if (matched) tell()
    },
    read: (key, value) => {
      if (rows.has(key)) return
      rows.set(key, value)
      tellSteps(key, value)
    },
    decided: (outbox, writes) => {
      const changes = changesOf(writes, (key) => rows.get(key) ?? timers.get(key), clock.currentTimeMillisUnsafe())
      for (const [key, value] of writes) {
        tellSteps(key, value)
        if (value === undefined) timers.delete(key)
        else if (key.startsWith("t:")) timers.set(key, value)
        if (timers.size > MAX_TIMERS) timers.delete(timers.keys().next().value!)
      }
      tell({
        millis: elapsed(),
        responses: outbox.slice(0, MAX_LISTED).map(({ method, params }) => ({ method, params: plain(params, hide) })),
        changes: changes.slice(0, MAX_LISTED).map((change) => plain(change, hide) as StateChange)
      })
    },
    failed: (error) => {
      const stack = error instanceof Error ? error.stack : undefined
      tell({ millis: elapsed(), error: plain({ message: messageOf(error), stack }, hide) as TurnReport["error"] })
    },
    call: ({ method, params }, effect) =>
      Effect.suspend(() => {
        if (calls.length >= MAX_LISTED) return effect
        const after = elapsed()
        const call = { method: hide(method), params: plain(params, hide), after, millis: undefined, error: undefined }
        const index = calls.push(call) - 1
        tell()
        return Effect.onExit(effect, (exit) =>
          Effect.sync(() => {
            const error = exit._tag === "Success" ? undefined : hide(failureOf(exit.cause))
            calls[index] = { ...call, millis: Math.round((elapsed() - after) * 100) / 100, error }
            tell()
          })
        )
      }),
    ended: () => {
      // Middleware may answer with no rule.
      const is_handled = isMatched || turn.responses.length > 0
      tell({ status: turn.error !== undefined ? "failed" : is_handled ? "handled" : "unmatched" })
    }
  }
}

const failureOf = (cause: Cause.Cause<unknown>): string =>
  Cause.hasInterruptsOnly(cause) ? "Interrupted" : messageOf(Cause.squash(cause))
