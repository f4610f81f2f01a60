import type { ChildProcess } from "node:child_process"
import { setTimeout as sleep } from "node:timers/promises"
import { breaches, type Findings, judge } from "../crash/judge.ts"
import { POSTGRES, withServerStore } from "../crash/server-stores.ts"
import { table, whole } from "../table.ts"
import { Nodes } from "./nodes.ts"
import { Traffic } from "./traffic.ts"

const TARGET_MS = 10_000
/** The default lease is 4 seconds. */
const PAST_THE_LEASE = 8000

interface Scene {
  readonly nodes: Nodes
  readonly leader: ChildProcess
  readonly worker: ChildProcess
  cut(outage_ms: number): Promise<void>
}

interface Fault {
  readonly name: string
  /** The most repeated sends that one chat may see. */
  readonly repeats: 0 | 1
  readonly in_smoke?: true
  cause(scene: Scene): Promise<unknown>
}

const freeze = async (child: ChildProcess): Promise<void> => {
  child.kill("SIGSTOP")
  await sleep(PAST_THE_LEASE)
  child.kill("SIGCONT")
}

const FAULTS: ReadonlyArray<Fault> = [
  { name: "None", repeats: 0, cause: () => sleep(2000) },
  { name: "`kill -9` a worker", repeats: 1, cause: ({ nodes, worker }) => nodes.end(worker, "SIGKILL") },
  {
    name: "`kill -9` the poller",
    repeats: 1,
    in_smoke: true,
    cause: ({ nodes, leader }) => nodes.end(leader, "SIGKILL")
  },
  { name: "Freeze a worker for 8 s", repeats: 1, cause: ({ worker }) => freeze(worker) },
  { name: "Freeze the poller for 8 s", repeats: 1, in_smoke: true, cause: ({ leader }) => freeze(leader) },
  { name: "Cut the database off for 1 s", repeats: 1, in_smoke: true, cause: ({ cut }) => cut(1000) },
  { name: "Cut it off for 5 s, past the lease", repeats: 1, cause: ({ cut }) => cut(5000) },
  { name: "Add a fourth node", repeats: 0, cause: ({ nodes }) => nodes.add() },
  {
    name: "Restart each node in turn",
    repeats: 0,
    cause: async ({ nodes }) => {
      for (const child of nodes.all.slice()) {
        await nodes.end(child, "SIGTERM")
        await nodes.add()
        await nodes.settled()
      }
    }
  }
]

interface Row {
  readonly fault: Fault
  readonly updates: number
  readonly findings: Findings
  readonly worst_wait: number
}

const endure = async (fault: Fault, traffic: Traffic, nodes: Nodes, cut: Scene["cut"], per_second: number) => {
  while (nodes.all.length > 3) await nodes.end(nodes.all.at(-1)!, "SIGTERM")
  while (nodes.all.length < 3) await nodes.add()
  const leader = await nodes.settled()
  const worker = nodes.all.find((child) => child !== leader)!
  const first = traffic.messages.length
  const before = judge({ ...traffic, dead_letters: [] })
  traffic.faults++
  traffic.worst_wait = 0
  const began = performance.now()
  const load = setInterval(() => {
    const due = first + ((performance.now() - began) * per_second) / 1000
    while (traffic.messages.length < due) traffic.send(traffic.messages.length % 4 === 0 ? 20 : 0)
  }, 10)
  try {
    await sleep(1000)
    await fault.cause({ nodes, leader, worker, cut })
    await nodes.settled()
    await sleep(1500)
  } finally {
    clearInterval(load)
  }
  await nodes.until("every message is answered", () => traffic.hasAnswered(traffic.messages.length))
  const after = judge({ ...traffic, dead_letters: [] })
  const repeats = new Map<number, number>()
  const seen = new Set<string>()
  for (const { chat_id, text } of traffic.sends.filter(({ kills }) => kills === traffic.faults)) {
    if (seen.has(text)) repeats.set(chat_id, (repeats.get(chat_id) ?? 0) + 1)
    seen.add(text)
  }
  const gained = (key: keyof Findings): number => after[key] - before[key]
  const findings: Findings = {
    lost: gained("lost"),
    repeated: gained("repeated"),
    out_of_order: gained("out_of_order"),
    counter_errors: gained("counter_errors"),
    most_repeats: Math.max(0, ...repeats.values()),
    // The send that a frozen node had under way may arrive after later ones.
    stray_repeats: 0,
    dead_letters: 0
  }
  return { fault, updates: traffic.messages.length - first, findings, worst_wait: traffic.worst_wait } satisfies Row
}

/** Puts three nodes through each fault under a steady load. Rejects if a guarantee was broken. */
export const faults = async (is_smoke: boolean): Promise<void> => {
  const per_second = is_smoke ? 40 : 100
  const rows: Array<Row> = []
  await withServerStore(POSTGRES, true, (env, cut) =>
    Traffic.with(100, async (traffic, base_url, bot_token) => {
      const nodes = new Nodes({ base_url, bot_token, env })
      try {
        for (const fault of FAULTS.filter(({ in_smoke }) => in_smoke || !is_smoke)) {
          console.error(`cluster: ${fault.name}`)
          rows.push(await endure(fault, traffic, nodes, cut, per_second))
        }
      } finally {
        await nodes.endAll()
      }
    })
  )
  const count = (key: keyof Findings) => (row: Row) => whole(row.findings[key])
  console.log(`\ncluster: three nodes, ${per_second} updates a second over 100 chats, two replies for each\n`)
  console.log(
    table<Row>(
      {
        Fault: ({ fault }) => fault.name,
        Updates: ({ updates }) => whole(updates),
        Lost: count("lost"),
        Repeated: count("repeated"),
        "Most per chat": count("most_repeats"),
        "Out of order": count("out_of_order"),
        "Counter errors": count("counter_errors"),
        "Worst wait, s": ({ worst_wait }) => (worst_wait / 1000).toFixed(1)
      },
      rows
    )
  )
  const worst = Math.max(...rows.map(({ worst_wait }) => worst_wait))
  if (!is_smoke) {
    console.log(
      `\nTarget ${worst <= TARGET_MS ? "met" : "missed"}: the worst wait is ${whole(worst)} ms, of ${whole(TARGET_MS)}.\n`
    )
  }
  const failures = rows.flatMap(({ fault, findings }) =>
    [...breaches(findings, "durable"), ...(findings.most_repeats > fault.repeats ? ["a send was repeated"] : [])].map(
      (breach) => `${fault.name}: ${breach}.`
    )
  )
  if (failures.length > 0) throw new Error(`The cluster run failed.\n${failures.join("\n")}`)
}
