import type { Update } from "@telefect/api"
import type { ApiCall, EmulatorEvent } from "@telefect/emulator"
import { type Hide, plain } from "./plain.ts"
import type { TurnReport } from "./protocol.ts"
import type { BotReport } from "./report.ts"
import { kindOf, summaryOf } from "./summary.ts"

const MAX_OPEN = 200
const MAX_CALLS = 100
/** Calls that a bot makes for itself, not for an update. */
const HOUSEKEEPING = /^(getUpdates|getMe|(get|set|delete)(My|Webhook)|close$|logOut$)/

interface Open {
  /** The ids by which a call can refer to it: of its query, and of its chat. */
  readonly ids: ReadonlyArray<string>
  turn: TurnReport
}

interface Payload {
  readonly id?: unknown
  readonly chat?: { readonly id?: unknown }
  readonly from?: { readonly id?: unknown }
  readonly message?: Payload
}

const idsOf = (update: object): Array<string> => {
  const payload = (update as Record<string, Payload | undefined>)[kindOf(update)]
  const chat = payload?.chat ?? payload?.message?.chat ?? payload?.from
  return [payload?.id, chat?.id].filter((id) => id !== undefined).map(String)
}

const snakeCase = (method: string): string => method.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)

/**
 * The turns of a bot that has no probe, as far as Telegram can tell them. A call belongs to the query that it answers,
 * or else to the latest update from its chat, or else to the latest of all.
 */
export const wireTurns = (
  emit: (report: BotReport) => void,
  now: () => number,
  hide: Hide
): ((event: EmulatorEvent) => void) => {
  const open: Array<Open> = []
  let isHeardFrom = false

  const change = (entry: Open, news: Partial<TurnReport>): void =>
    emit({ type: "turn", turn: (entry.turn = { ...entry.turn, ...news }) })

  const called = ({ method, params, at, error, fault, bot_id }: ApiCall): void => {
    if (bot_id === undefined) return
    if (method === "getUpdates") {
      // The bot has confirmed these. One that it answers later still becomes handled.
      for (const entry of open) {
        const { status, update } = entry.turn
        const is_confirmed = (update as Update).update_id < Number(params.offset)
        if (status === "running" && is_confirmed) change(entry, { status: "unmatched" })
      }
    }
    if (HOUSEKEEPING.test(method)) return
    const id = String(Object.entries(params).find(([key]) => key.endsWith("query_id"))?.[1] ?? params.chat_id)
    const entry = open.findLast(({ ids }) => ids.includes(id)) ?? open.at(-1)
    if (entry === undefined || entry.turn.calls.length >= MAX_CALLS) return
    const call = {
      method: snakeCase(method),
      params: plain(params, hide),
      after: at - entry.turn.at,
      millis: now() - at,
      error: error ?? (fault === undefined || fault === "latency" ? undefined : `It ran into the fault "${fault}".`)
    }
    change(entry, { status: "handled", calls: [...entry.turn.calls, call] })
  }

  return (event) => {
    if (event.type === "call_finished") {
      if (!isHeardFrom && event.call.bot_id !== undefined) {
        isHeardFrom = true
        emit({ type: "status", status: "running" })
      }
      called(event.call)
    } else if (event.type === "update_made" && event.update_id !== undefined) {
      const update = plain({ update_id: event.update_id, ...event.update }, hide) as Update
      const about = { id: `update-${event.update_id}`, at: now(), kind: kindOf(update), summary: summaryOf(update) }
      const blank = { tried: [], responses: [], calls: [], changes: [], millis: undefined, error: undefined }
      const entry: Open = { ids: idsOf(update), turn: { ...about, ...blank, update, status: "running" } }
      if (open.push(entry) > MAX_OPEN) open.shift()
      change(entry, {})
    }
  }
}
