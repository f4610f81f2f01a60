import { setTimeout as sleep } from "node:timers/promises"
import type { Memory } from "../bots/harness.ts"
import { type Choice, chosen, type Contender, PEERS, TELEFECT, TELEFECT_SQLITE } from "../contenders.ts"
import { spread } from "../report.ts"
import { machine, table, whole } from "../table.ts"
import { Crowd, OTHERS, ROUND_TRIP } from "./run.ts"

export const FAIRNESS_CONTENDERS: ReadonlyArray<Contender> = [
  TELEFECT_SQLITE,
  { ...TELEFECT, name: "Telefect, no store" },
  ...PEERS
]

const TARGET_MS = 150
const JOBS = 600
const BACKLOGS = [JOBS, 5000, 50_000]
const HEAD_START = 1000
const PATIENCE = 5000
/** Enough jobs to outlast a bot's deadline, so that one which makes the others wait for them cannot pass. */
const SMOKE_BACKLOGS = [300, 900]
/** A lane keeps some dozens of updates in memory, however many it has. */
const MAX_PENDING = 150

interface Comparison {
  readonly contender: Contender
  readonly behind: Array<number>
  readonly later: Array<number>
  jobs_at_once: number
}

interface Backlog extends Memory {
  readonly jobs: number
  readonly waits: ReadonlyArray<number>
}

const compare = async (contender: Contender, rounds: number, head_start: number, patience: number) => {
  const row: Comparison = { contender, behind: [], later: [], jobs_at_once: 0 }
  // A bot that has left a chat waiting for all of its patience once would only do so again.
  while (row.later.length < rounds && ![...row.behind, ...row.later].includes(Infinity)) {
    await Crowd.with(contender.id, async (crowd) => {
      crowd.flood(JOBS)
      const [behind, later] = await Promise.all([
        crowd.worstWait(patience),
        sleep(head_start).then(() => crowd.worstWait(patience))
      ])
      row.behind.push(behind)
      row.later.push(later)
      row.jobs_at_once = Math.max(row.jobs_at_once, await crowd.mostJobsAtOnce())
    })
  }
  return row
}

/** Grows one bot's backlog. Throws if it does not stay in the store, or is not worked off one job at a time. */
const pileUp = (sizes: ReadonlyArray<number>, rounds: number): Promise<Array<Backlog>> =>
  Crowd.with(TELEFECT_SQLITE.id, async (crowd) => {
    const rows: Array<Backlog> = []
    for (const jobs of sizes) {
      crowd.flood(jobs)
      const waits: Array<number> = []
      await crowd.takenIn()
      while (waits.length < rounds) {
        waits.push(await crowd.worstWait(undefined))
        await crowd.takenIn()
      }
      const memory = await crowd.memory()
      if (memory.pending > MAX_PENDING) throw new Error(`fairness: ${memory.pending} of ${jobs} jobs are in memory.`)
      rows.push({ jobs, waits, ...memory })
    }
    const at_once = await crowd.mostJobsAtOnce()
    if (at_once !== 1) throw new Error(`fairness: ${at_once} jobs of one chat ran at once.`)
    return rows
  })

const waitsText = (waits: ReadonlyArray<number>): string =>
  waits.includes(Infinity) ? `over ${whole(PATIENCE)}` : spread(waits)

const smoke = async (contenders: ReadonlyArray<Contender>): Promise<void> => {
  for (const contender of contenders) {
    if (contender === TELEFECT_SQLITE) {
      await pileUp(SMOKE_BACKLOGS, 1)
      console.log(`ok  fairness: ${contender.name} answered the other chats, and kept the backlog in its store`)
    } else {
      await compare(contender, 1, 0, 100)
      console.log(`ok  fairness: ${contender.name} ran`)
    }
  }
}

/** How long other chats wait while one has a backlog of slow jobs, and what that backlog costs in memory. */
export const fairness = async (choice: Choice): Promise<void> => {
  const { rounds = 5 } = choice
  const contenders = chosen(FAIRNESS_CONTENDERS, choice)
  if (choice.smoke) return smoke(contenders)

  const rows: Array<Comparison> = []
  for (const contender of contenders) {
    console.error(`fairness: ${contender.name}`)
    rows.push(await compare(contender, rounds, HEAD_START, PATIENCE))
  }
  console.log(
    `\nfairness: the worst wait of ${OTHERS} chats while one has ${JOBS} one-second jobs, at a ${ROUND_TRIP} ms round trip, medians of ${rounds} rounds\n${machine()}\n`
  )
  console.log(
    table<Comparison>(
      {
        Bot: ({ contender }) => contender.name,
        "Sent 1 s after the jobs, ms": ({ later }) => waitsText(later),
        "Sent right behind them, ms": ({ behind }) => waitsText(behind),
        "Jobs of the chat at once": ({ jobs_at_once }) => whole(jobs_at_once)
      },
      rows
    )
  )
  const subject = rows.find(({ contender }) => contender === TELEFECT_SQLITE)
  if (subject === undefined) return

  const backlogs = await pileUp(BACKLOGS, rounds)
  console.log(`\n${TELEFECT_SQLITE.name}, as the backlog grows:\n`)
  console.log(
    table<Backlog>(
      {
        "Jobs sent": ({ jobs }) => whole(jobs),
        "Worst wait, ms": ({ waits }) => waitsText(waits),
        "Heap, MiB": ({ heap_mb }) => heap_mb.toFixed(1),
        "RSS, MiB": ({ rss_mb }) => whole(rss_mb),
        "Updates in memory": ({ pending }) => whole(pending)
      },
      backlogs
    )
  )
  const worst = Math.max(...subject.later, ...backlogs.flatMap(({ waits }) => waits))
  console.log(
    `\nTarget ${worst <= TARGET_MS ? "met" : "missed"}: with the jobs taken in, the worst wait of any round of ${TELEFECT_SQLITE.name} is ${whole(worst)} ms; the target is at most ${TARGET_MS}.`
  )
}
