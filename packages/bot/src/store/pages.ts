import * as Effect from "effect/Effect"
import type { Journal, StoredRow } from "./journal.ts"
import { after } from "./keys.ts"

const PAGE = 500

/** Visits the rows of a range, a page at a time. If `visit` gives a key for a page's last row, the next page starts there. */
export const eachRow = (
  journal: Journal,
  { from, to }: { readonly from: string; readonly to: string },
  visit: (row: StoredRow) => string | void
): Effect.Effect<void> =>
  Effect.flatMap(journal.scan({ from, to, limit: PAGE }), (rows) => {
    const skip_to = rows.map(visit).at(-1)
    return rows.length < PAGE ? Effect.void : eachRow(journal, { from: skip_to ?? after(rows.at(-1)![0]), to }, visit)
  })
