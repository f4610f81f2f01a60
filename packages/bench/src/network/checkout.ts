// The rows on a pre-checkout query that comes behind a backlog.
import { now } from "../bots/clock.ts"
import { type Choice, chosen, TELEFECT_SQLITE } from "../contenders.ts"
import { whole } from "../table.ts"
import { interleave, roundsOf } from "../targets/rounds.ts"
import { Figures, type Findings, type Row, under } from "../targets/rows.ts"
import { FIRST_CHAT, Stage } from "./stage.ts"

const FULL = { waiting: 100_000, chats: 2000, round_trip: 2 }
const SMOKE = { waiting: 4000, chats: 2000, round_trip: 2 }
/** The bot's `concurrency`: so many messages run, and do not wait. */
const RUNNING = 10
/** Telegram's queue is bounded, so the backlog comes in lots. */
const LOT = 5000
const LOT_PATIENCE = 30_000
const BUYERS = 5
/** After this, Telegram takes no answer. */
const QUERY_LIFE = 10_000

/** In milliseconds. Infinity if no answer came in time. */
interface Waits {
  readonly running: number
  readonly restarted: number
}

const checkOut = async (stage: Stage, id: string, buyer: number): Promise<number> => {
  const from = { id: FIRST_CHAT + buyer, is_bot: false, first_name: "Ann" }
  const { emulator, checkouts } = stage.telegram
  const began = now()
  emulator.pushUpdate({ pre_checkout_query: { id, from, currency: "XTR", total_amount: 1, invoice_payload: "guide" } })
  await stage.until(() => checkouts.has(id), QUERY_LIFE)
  return (checkouts.get(id) ?? Infinity) - began
}

const behindBacklog = (id: string, { waiting, chats, round_trip }: typeof FULL): Promise<Waits> =>
  Stage.with({ id, round_trip }, async (stage) => {
    const { telegram } = stage
    const jobs = Array.from({ length: waiting + RUNNING }, (_, job) => ({
      chat_id: FIRST_CHAT + (job % chats),
      text: `job ${job}`
    }))
    for (let sent = 0; sent < jobs.length; sent += LOT) {
      telegram.push(jobs.slice(sent, sent + LOT))
      if (await stage.until(() => telegram.unconfirmed === 0, LOT_PATIENCE)) continue
      const taken = Math.min(sent + LOT, jobs.length) - telegram.unconfirmed
      throw new Error(`checkout: the bot took in only ${whole(taken)} messages, so a query would wait at Telegram.`)
    }
    // Each buyer's own chat has messages waiting.
    const waits: Array<number> = []
    for (let buyer = 0; buyer < BUYERS; buyer++)
      waits.push(await checkOut(stage, `${buyer}`, Math.floor((buyer * (chats - 1)) / (BUYERS - 1))))
    await stage.restart()
    return { running: Math.max(...waits), restarted: await checkOut(stage, "restarted", chats - 1) }
  })

/** How long a checkout waits while the store is full of messages, and every handler is busy. */
export const checkoutRows = async (choice: Choice): Promise<Findings> => {
  const results = await interleave(chosen([TELEFECT_SQLITE], choice), roundsOf(choice, 1), ({ id }) =>
    behindBacklog(id, choice.smoke ? SMOKE : FULL)
  )
  const row = (key: keyof Waits, when: string): Row => ({
    measure: `A checkout behind ${whole(FULL.waiting)} messages, ms${when}`,
    ours: new Figures(results, (waits) => waits[key]).of(TELEFECT_SQLITE),
    by: "itself",
    limit: under(1000)
  })
  const late = (key: keyof Waits, when: string): Array<string> =>
    results.some(({ samples }) => samples.some((waits) => waits[key] === Infinity))
      ? [`A checkout ${when} had no answer in Telegram's ${QUERY_LIFE / 1000} s.`]
      : []
  return {
    rows: [row("running", ""), row("restarted", ": from a restart")],
    failures: [...late("running", "behind the backlog"), ...late("restarted", "after a restart")]
  }
}
