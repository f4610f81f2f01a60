import { breaches, judge, type Send } from "../crash/judge.ts"
import { POSTGRES, withServerStore } from "../crash/server-stores.ts"
import { median, spread } from "../report.ts"
import { ApiServer, BOT_TOKEN, type Text } from "../server/api-server.ts"
import { machine, table } from "../table.ts"
import { Nodes } from "./nodes.ts"
import { Traffic } from "./traffic.ts"

const CHATS = 1000
/** With 10 handlers at once, a node can do 100 such updates a second. */
const WAITING_MS = 100

const judged = (messages: ReadonlyArray<Text>, sends: ReadonlyArray<Send>): void => {
  const findings = judge({ messages, sends, dead_letters: [] })
  const [breach] = [...breaches(findings, "durable"), ...(findings.repeated > 0 ? ["a send was repeated"] : [])]
  if (breach !== undefined) throw new Error(`cluster: ${breach}.`)
}

/** Warms the nodes up with one lot of updates, and gives the updates a second of another. */
const timed = async (nodes: Nodes, send: (count: number) => void, isDone: () => boolean, count: number) => {
  let millis = 0
  for (const lot of [count / 4, count]) {
    const began = performance.now()
    send(lot)
    await nodes.until("every message is answered", isDone)
    millis = performance.now() - began
  }
  return (count * 1000) / millis
}

/** Handlers that wait, on the emulator. */
const waiting = (size: number): Promise<number> =>
  withServerStore(POSTGRES, false, (env) =>
    Traffic.with(CHATS, async (traffic, base_url, bot_token) => {
      const nodes = new Nodes({ base_url, bot_token, env })
      try {
        while (nodes.all.length < size) await nodes.add()
        await nodes.settled()
        const send = (count: number) => Array.from({ length: count }, () => traffic.send(WAITING_MS))
        const rate = await timed(
          nodes,
          send,
          () => traffic.hasAnswered(traffic.messages.length),
          1000 * Math.min(size, 2)
        )
        judged(traffic.messages, traffic.sends)
        return rate
      } finally {
        await nodes.endAll()
      }
    })
  )

/** Handlers that do not wait. It is on the stand-in, since the emulator would be the limit for both and hide the gap. */
const flatOut = (is_clustered: boolean): Promise<number> =>
  withServerStore(POSTGRES, false, async (env) => {
    const messages: Array<Text> = []
    const sends: Array<Send> = []
    const server = new ApiServer((reply) => void sends.push({ ...reply, kills: 0 }))
    const nodes = new Nodes({ base_url: await server.listen(), bot_token: BOT_TOKEN, env })
    const send = (count: number): void => {
      const lot = Array.from({ length: count }, (_, index) => ({
        chat_id: 1 + (index % CHATS),
        text: `${messages.length + index} 0`
      }))
      messages.push(...lot)
      server.push(lot)
    }
    try {
      await nodes.add(is_clustered)
      await nodes.until("it polls", () => server.isPolled)
      const rate = await timed(nodes, send, () => sends.length >= 2 * messages.length, 10_000)
      judged(messages, sends)
      return rate
    } finally {
      await nodes.endAll()
      server.close()
    }
  })

const RUNS = [
  { name: "Handlers wait 100 ms: one node", run: () => waiting(1), against: 0 },
  { name: "Handlers wait 100 ms: three nodes", run: () => waiting(3), against: 0, target: 2.4 },
  { name: "No wait: the plain PostgreSQL store", run: () => flatOut(false), against: 2 },
  { name: "No wait: one node", run: () => flatOut(true), against: 2, target: 0.5 }
]

/** What more nodes gain, and what the cluster costs. */
export const throughput = async (rounds: number): Promise<void> => {
  const rows = RUNS.map((each) => ({ ...each, rates: [] as Array<number> }))
  for (let round = 1; round <= rounds; round++) {
    for (const row of rows) {
      console.error(`cluster: ${row.name}, round ${round}`)
      row.rates.push(await row.run())
    }
  }
  const ratio = ({ rates, against }: (typeof rows)[number]): number => median(rates) / median(rows[against]!.rates)
  console.log(`\ncluster: a backlog over ${CHATS} chats, medians of ${rounds} rounds\n${machine()}\n`)
  console.log(
    table<(typeof rows)[number]>(
      {
        Run: ({ name }) => name,
        "Updates/s": ({ rates }) => spread(rates),
        Ratio: (row) => ratio(row).toFixed(2),
        Target: (row) =>
          row.target === undefined ? "" : `${row.target}: ${ratio(row) >= row.target ? "met" : "missed"}`
      },
      rows
    )
  )
}
