// The rows on memory while nothing can be sent.
import type { Fault } from "@telefect/emulator"
import { now } from "../bots/clock.ts"
import type { Memory } from "../bots/harness.ts"
import { type Choice, chosen, TELEFECT_SQLITE } from "../contenders.ts"
import { median } from "../report.ts"
import { table, whole } from "../table.ts"
import { interleave, roundsOf } from "../targets/rounds.ts"
import { atMost, Figures, type Findings, type Row } from "../targets/rows.ts"
import { FIRST_CHAT, Stage } from "./stage.ts"

const MINUTES = 10
const FULL = { chats: 500, backlog: 5000, per_step: 300, steps: 40 }
const SMOKE = { chats: 50, backlog: 200, per_step: 20, steps: 8, ms: 2000 }
/** For the backlog to be sent afterwards. */
const RECOVERY = 300_000

/** What nginx answers when the server behind it is gone. */
const DOWN: Fault = { kind: "html", status: 502, times: Infinity }

interface Outage {
  /** One at the end of each step. */
  readonly readings: ReadonlyArray<Memory>
  readonly lost: number
  readonly listed: number
}

const outlast = (id: string, { chats, backlog, per_step, steps, ms }: typeof SMOKE): Promise<Outage> =>
  Stage.with({ id, round_trip: 40, deadline: ms + RECOVERY }, async (stage) => {
    const { telegram } = stage
    let sent = 0
    const write = (count: number): void =>
      telegram.push(Array.from({ length: count }, () => ({ chat_id: FIRST_CHAT + (sent % chats), text: `${sent++}` })))

    write(backlog)
    await stage.until(() => telegram.delivered.size > backlog / 10)
    const mends = ["sendMessage", "getMe"].map((method) => telegram.emulator.fault({ ...DOWN, method }))
    const began = now()
    const readings: Array<Memory> = []
    for (let step = 1; step <= steps; step++) {
      // Polls mostly get through, so that work piles up in the bot. That is harder on it than silence.
      const mendPolls = step % 4 === 2 ? telegram.emulator.fault({ ...DOWN, method: "getUpdates" }) : undefined
      write(per_step)
      await stage.pass(began + (ms * step) / steps - now())
      readings.push(await stage.bot.ask("memory"))
      mendPolls?.()
    }
    for (const mend of mends) mend()
    const lost = await stage.drain(chats, "after")
    return { readings, lost: lost.length, listed: (await stage.bot.ask("undelivered")).length }
  })

/** The median of a quarter of the readings, counted from 0. */
const inQuarter = ({ readings }: Outage, quarter: number, key: keyof Memory): number =>
  median(readings.slice((readings.length * quarter) / 4, (readings.length * (quarter + 1)) / 4).map((at) => at[key]))

const quarters = (outages: ReadonlyArray<Outage>): string => {
  const column = (key: keyof Memory, show: (value: number) => string) => (quarter: number) =>
    outages.map((outage) => show(inQuarter(outage, quarter, key))).join(", ")
  return table<number>(
    {
      "Quarter of the outage": (quarter) => `${quarter + 1}`,
      "Heap, MiB": column("heap_mb", (value) => value.toFixed(1)),
      "RSS, MiB": column("rss_mb", whole),
      "Updates in memory": column("pending", whole)
    },
    [0, 1, 2, 3]
  )
}

/** Whether memory stays flat while users go on writing and nothing can be sent, and whether all is sent afterwards. */
export const outageRows = async (choice: Choice): Promise<Findings> => {
  const { minutes = MINUTES } = choice
  const size = choice.smoke ? SMOKE : { ...FULL, ms: minutes * 60_000 }
  const { chats } = size
  const results = await interleave(chosen([TELEFECT_SQLITE], choice), roundsOf(choice, 1), ({ id }) =>
    outlast(id, size)
  )
  const row = (measure: string, figure: (outage: Outage) => number): Row => ({
    measure: `A ${minutes}-minute outage: ${measure}`,
    ours: new Figures(results, figure).of(TELEFECT_SQLITE),
    by: "itself"
  })
  // In the first quarter, code warms up and the lanes fill.
  const drift = (name: string, key: keyof Memory): Row => {
    const early = row(name, (outage) => inQuarter(outage, 1, key)).ours
    const late = row(`${name} in its last quarter, MiB`, (outage) => inQuarter(outage, 3, key))
    return { ...late, other: early && { ...early, name: "Its second quarter" }, digits: 1 }
  }
  const outages = results.flatMap(({ samples }) => samples)
  return {
    rows: [
      { ...drift("heap", "heap_mb"), by: "excess", limit: atMost(1) },
      { ...drift("RSS", "rss_mb"), by: "ratio", limit: atMost(1.1) },
      { ...row("replies neither delivered nor listed", ({ lost }) => lost), limit: atMost(0) },
      { ...row("replies listed", ({ listed }) => listed), limit: atMost(chats) }
    ],
    detail: quarters(outages),
    failures: outages.flatMap(({ lost, listed }) => [
      ...(lost > 0 ? [`${lost} replies were neither delivered nor listed.`] : []),
      ...(listed > chats ? [`${listed} replies were listed, though at most ${chats} were in flight.`] : [])
    ])
  }
}
