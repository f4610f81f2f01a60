import * as Effect from "effect/Effect"
import { inFreshFolder } from "../bot-process.ts"
import { type Choice, chosen, type Contender, PEERS, TELEFECT, TELEFECT_SQLITE } from "../contenders.ts"
import { table, whole } from "../table.ts"
import { breaches, type Findings, type Guarantee, type History, judge } from "./judge.ts"
import { type CrashSize, type Plan, planOf } from "./plan.ts"
import { endure } from "./run.ts"
import { SERVER_STORES, type ServerStore, withServerStore } from "./server-stores.ts"

interface Entrant extends Contender {
  readonly guarantee: Guarantee
  readonly full: CrashSize
  readonly smoke: CrashSize
  readonly server?: ServerStore
}

interface Row {
  readonly entrant: Entrant
  readonly size: CrashSize
  /** One for each round. */
  readonly findings: ReadonlyArray<Findings>
}

const full: CrashSize = { updates: 10_000, chats: 100, kills: 50, cuts: 0 }
const smoke: CrashSize = { updates: 400, chats: 20, kills: 4, cuts: 0 }
const shorter = { ...full, updates: 2000, kills: 10 }

export const CRASH_CONTENDERS: ReadonlyArray<Entrant> = [
  { ...TELEFECT_SQLITE, guarantee: "durable", full, smoke },
  { ...TELEFECT, name: "Telefect, no store", guarantee: "at-least-once", full, smoke },
  ...PEERS.map((peer): Entrant => ({ ...peer, guarantee: "none", full, smoke: { ...smoke, updates: 60, kills: 1 } })),
  ...SERVER_STORES.flatMap((server): Array<Entrant> => {
    const entrant = { id: server.id, role: "subject", guarantee: "durable", server } as const
    return [
      { ...entrant, name: `Telefect + ${server.name}`, full: shorter, smoke },
      {
        ...entrant,
        name: `Telefect + ${server.name}, cut off`,
        full: { ...shorter, kills: 3, cuts: 10 },
        smoke: { ...smoke, kills: 1, cuts: 3 }
      }
    ]
  })
]

const historyOf = ({ id, guarantee, server }: Entrant, plan: Plan): Promise<History> =>
  inFreshFolder((folder) => {
    const launch = { benchmark: "crash", id, folder }
    const has_store = guarantee === "durable"
    if (server === undefined) return endure(launch, plan, { has_store })
    const is_cut = plan.waves.some(({ fault }) => fault === "cut")
    return withServerStore(server, is_cut, (env, cut) => endure({ ...launch, env }, plan, { has_store, cut }))
  })

const rowOf = async (entrant: Entrant, choice: Choice): Promise<Row> => {
  const size = choice.smoke ? entrant.smoke : entrant.full
  const findings: Array<Findings> = []
  for (let seed = 1; seed <= (choice.rounds ?? 1); seed++) {
    console.error(`crash: ${entrant.name}, seed ${seed}`)
    findings.push(judge(await historyOf(entrant, planOf(size, seed))))
  }
  return { entrant, size, findings }
}

const report = (rows: ReadonlyArray<Row>): string => {
  const planned = (key: keyof CrashSize) => (row: Row) => whole(row.size[key] * row.findings.length)
  const total = (key: keyof Findings) => (row: Row) => whole(row.findings.reduce((sum, each) => sum + each[key], 0))
  const ifStored = (cell: (row: Row) => string) => (row: Row) => (row.entrant.guarantee === "durable" ? cell(row) : "–")
  return table<Row>(
    {
      Bot: ({ entrant }) => entrant.name,
      Updates: planned("updates"),
      Kills: planned("kills"),
      Cuts: planned("cuts"),
      Lost: total("lost"),
      Repeated: total("repeated"),
      "Most per chat and kill": ({ findings }) => whole(Math.max(...findings.map((each) => each.most_repeats))),
      "Out of order": total("out_of_order"),
      "Counter errors": ifStored(total("counter_errors")),
      "Dead letters": ifStored(total("dead_letters"))
    },
    rows
  )
}

/** Kills bots again and again, and counts the damage. Rejects if Telefect broke a guarantee. */
export const crash = async (choice: Choice): Promise<void> => {
  const entrants = chosen(CRASH_CONTENDERS, choice).filter(({ name, server }) => {
    if (server === undefined || process.env[server.variable]) return true
    console.log(`skipped  crash: ${name}, since ${server.variable} is not set`)
    return false
  })
  // Nothing is timed, and a run mostly waits for a process to start. A failure waits for the others to clean up.
  const outcomes = await Effect.runPromise(
    Effect.forEach(entrants, (entrant) => Effect.promise(() => Promise.allSettled([rowOf(entrant, choice)])), {
      concurrency: 2
    })
  )
  const rows = outcomes.flatMap(([outcome]) => (outcome.status === "fulfilled" ? [outcome.value] : []))
  console.log(`\ncrash: kill -9 at seeded moments, two replies for each update\n\n${report(rows)}\n`)
  const failures = [
    ...outcomes.flatMap(([outcome]) => (outcome.status === "rejected" ? [String(outcome.reason)] : [])),
    ...rows.flatMap(({ entrant, findings }) =>
      findings.flatMap((each, round) =>
        breaches(each, entrant.guarantee).map((breach) => `${entrant.name}, seed ${round + 1}: ${breach}.`)
      )
    )
  ]
  if (failures.length > 0) throw new Error(`The crash run failed.\n${failures.join("\n")}`)
}
