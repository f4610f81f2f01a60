import type { CallbackQuery, InlineKeyboardMarkup } from "@telefect/api"
import type { Params } from "@telefect/client"
import { readStoredData } from "@telefect/content"
import * as Effect from "effect/Effect"
import type { OutboxCall } from "../model/outbox-call.ts"
import { type Expiring, expiryNote, unexpired } from "../store/expiry.ts"
import { PREFIX, randomId } from "../store/keys.ts"
import type { Storage } from "../store/storage.ts"
import type { StoreEntry } from "../store/store.ts"
import type { TurnFeature } from "../turn/parts.ts"

interface PayloadRow extends Expiring {
  readonly data: string
}

const REFERENCE = /^~[\w-]{22}$/

const keyboardOf = (params: Params): InlineKeyboardMarkup["inline_keyboard"] | undefined => {
  const rows = (params.reply_markup as Partial<InlineKeyboardMarkup> | null | undefined)?.inline_keyboard
  const has_any =
    Array.isArray(rows) && rows.flat().some((button) => readStoredData(button?.callback_data) !== undefined)
  return has_any ? rows : undefined
}

/** Puts an id in place of each button's data that is to be stored, and adds the rows for them to `writes`. */
const withDataStored = (storage: Storage, call: OutboxCall, writes: Array<StoreEntry>): OutboxCall => {
  const stored = (params: Params): Params => {
    const inline_keyboard = keyboardOf(params)?.map((row) =>
      row.map((button) => {
        const found = readStoredData(button.callback_data)
        if (found === undefined) return button
        const id = randomId()
        const row: PayloadRow = { expires_at: Math.ceil(storage.now + found.ttl), data: found.data }
        writes.push(
          [PREFIX.payload + id, JSON.stringify(row)],
          expiryNote(storage, PREFIX.payload + id, row.expires_at!)
        )
        return { ...button, callback_data: `~${id}` }
      })
    )
    return inline_keyboard === undefined ? params : { ...params, reply_markup: { inline_keyboard } }
  }
  const { params, otherwise } = call
  if (Array.isArray(params.results)) return { ...call, params: { ...params, results: params.results.map(stored) } }
  if (keyboardOf(params) === undefined) return call
  return {
    ...call,
    params: stored(params),
    ...(otherwise && { otherwise: otherwise.map((each) => withDataStored(storage, each, writes)) })
  }
}

/** The data in a payload's row. One that is damaged counts as expired. */
const dataIn = ({ now, log }: Storage, text: string | undefined): string | undefined => {
  try {
    const row = unexpired<PayloadRow>(text, now)
    if (row === undefined || typeof row.data === "string") return row?.data
  } catch {
    // It is reported below.
  }
  log.warnSparingly("payload", "A button's stored data is damaged, so its tap counts as expired. Send the button anew.")
  return undefined
}

/** Buttons whose data is kept in the store, with only an id of it in the message. */
export const storedButtonData: TurnFeature = {
  /** Gives a tap its payload back. An id that has expired stays as it is, and so matches nothing. */
  prepareUnsafe: (scope) => {
    const tap = scope.incoming.payload as CallbackQuery
    if (scope.incoming.kind !== "callback_query" || tap.data?.length !== 23 || !REFERENCE.test(tap.data))
      return undefined
    const { transaction } = scope
    return Effect.mapEager(transaction.readUnsafe(PREFIX.payload + tap.data.slice(1)), (text) => {
      Object.assign(tap, { data: dataIn(transaction.storage, text) ?? tap.data })
      return true
    })
  },

  /** Saves the payloads of the calls' buttons, ahead of whatever the turn saves next. */
  onResponse: (_response, calls, { turn }) => {
    for (let index = 0; index < calls.length; index++) {
      const call = calls[index]!
      if (call.params.reply_markup === undefined && call.params.results === undefined) continue
      const writes: Array<StoreEntry> = []
      const changed = withDataStored(turn.parts.storage, call, writes)
      if (writes.length === 0) continue
      turn.parts.storage.journal.writeUnsafe(writes)
      calls[index] = changed
    }
  }
}
