import type { CallbackQuery, InlineKeyboardMarkup } from "@telefect/api"
import type { Params } from "@telefect/client"
import { readStoredData } from "@telefect/content"
import * as Effect from "effect/Effect"
import type { OutboxCall } from "../outbox.ts"
import { type Expiring, expiryNote, unexpired } from "../store/expiry.ts"
import { PREFIX } from "../store/keys.ts"
import { randomId } from "../store/open.ts"
import type { Storage } from "../store/storage.ts"
import type { StoreEntry } from "../store/store.ts"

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
export const withDataStored = (storage: Storage, call: OutboxCall, writes: Array<StoreEntry>): OutboxCall => {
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

/** Whether a tap's data is the id of a stored payload. */
export const isReference = ({ data }: CallbackQuery): boolean => data?.length === 23 && REFERENCE.test(data)

/** Gives such a tap its payload back. An id that has expired stays as it is, and so matches nothing. */
export const restoreData = (
  tap: CallbackQuery,
  read: (key: string) => Effect.Effect<string | undefined>,
  now: number
): Effect.Effect<void> =>
  Effect.mapEager(read(PREFIX.payload + tap.data!.slice(1)), (text) => {
    Object.assign(tap, { data: unexpired<PayloadRow>(text, now)?.data ?? tap.data })
  })
