import { fork } from "node:child_process"
import { once } from "node:events"
import { type AddressInfo, createServer } from "node:net"
import { setTimeout as sleep } from "node:timers/promises"
import { inFreshFolder } from "../bot-process.ts"
import { botFile } from "../compile.ts"
import type { Choice } from "../contenders.ts"
import { BOT_TOKEN } from "../server/api-server.ts"
import { machine, table, whole } from "../table.ts"
import { FaultyServer } from "./faulty-server.ts"
import { type Drift, drifts, hasGrown, type Reading } from "./judge.ts"

/** Times are in milliseconds. There is one outage in each round. */
interface Plan {
  readonly rounds: number
  readonly round: number
  readonly outage: number
  readonly chats_per_second: number
  /** Of sessions, forms and buttons. */
  readonly ttl: number
}

const FULL: Plan = { rounds: 20, round: 60_000, outage: 5000, chats_per_second: 5, ttl: 45_000 }
const SMOKE: Plan = { rounds: 1, round: 2000, outage: 200, chats_per_second: 30, ttl: 15_000 }
const READINGS_PER_ROUND = 12
const LEAKS = ["heap", "sockets", "store"]
/** The store's own: its format, owner, sequence and seen ids. */
const ROWS_AT_REST = 4
/** Only a guard against hangs. */
const DEADLINE = 180_000

const planOf = (smoke: boolean): Plan => {
  const minutes = process.env.SOAK_MINUTES ?? `${FULL.rounds}`
  if (!/^\d+$/.test(minutes) || Number(minutes) < 4)
    throw new Error(`SOAK_MINUTES takes a whole number from 4 on, not "${minutes}".`)
  const unknown = process.env.SOAK_PLANT?.split(",").find((name) => !LEAKS.includes(name))
  if (unknown !== undefined) throw new Error(`SOAK_PLANT has no leak "${unknown}". There are: ${LEAKS.join(", ")}.`)
  return smoke ? SMOKE : { ...FULL, rounds: Number(minutes) }
}

/** Plays the users and the outages, and reads the meters at even times. */
const load = async (plan: Plan, server: FaultyServer, read: () => Promise<Reading>): Promise<Array<Reading>> => {
  const readings: Array<Reading> = []
  const start = performance.now()
  const users = setInterval(() => {
    while (server.conversations.chats < ((performance.now() - start) / 1000) * plan.chats_per_second) server.openChat()
  }, 50)
  let outage: Promise<void> | undefined
  try {
    for (let step = 1; step <= plan.rounds * READINGS_PER_ROUND; step++) {
      await sleep(Math.max(0, start + (step * plan.round) / READINGS_PER_ROUND - performance.now()))
      const reading = await read()
      readings.push(reading)
      if (step % READINGS_PER_ROUND === 3) outage = server.outage(plan.outage)
      if (step % READINGS_PER_ROUND === 0 && plan !== SMOKE) {
        const figures = Object.entries(reading).map(([key, value]) => `${key} ${Math.round(value)}`)
        console.error(`soak: minute ${step / READINGS_PER_ROUND}, ${figures.join(", ")}`)
      }
    }
    return readings
  } finally {
    clearInterval(users)
    await outage
  }
}

const judgeGrowth = (readings: ReadonlyArray<Reading>): void => {
  const all = drifts(readings)
  const columns = {
    Meter: ({ name }: Drift) => name,
    Early: ({ early }: Drift) => whole(early),
    Late: ({ late }: Drift) => whole(late),
    Limit: ({ limit }: Drift) => whole(limit)
  }
  console.log(`\n${machine()}\n\n${table(columns, all)}\n`)
  const grown = all.filter(hasGrown).map(({ name }) => name)
  if (grown.length > 0) throw new Error(`soak: these grew past their limits: ${grown.join("; ")}.`)
}

/** Runs a bot under steady load and faults. Rejects if it leaks, or if a reply is missing or out of place. */
export const soak = ({ smoke }: Choice): Promise<void> =>
  inFreshFolder(async (folder) => {
    const plan = planOf(smoke)
    const server = new FaultyServer()
    const { conversations } = server
    // Planted sockets lead here, since an outage would close them.
    const sink = createServer((socket) => socket.on("error", () => {})).listen(0, "127.0.0.1")
    await once(sink, "listening")
    const child = fork(botFile("soak", "bot"), [await server.listen(), BOT_TOKEN], {
      cwd: folder,
      execArgv: ["--expose-gc", "--report-exclude-network"],
      env: {
        NODE_ENV: "production",
        TTL: `${plan.ttl}`,
        PLANT: process.env.SOAK_PLANT,
        PLANT_PORT: `${(sink.address() as AddressInfo).port}`
      },
      stdio: ["ignore", "pipe", "pipe", "ipc"],
      timeout: plan.rounds * plan.round + 3 * DEADLINE,
      killSignal: "SIGKILL"
    })
    let output = ""
    for (const stream of [child.stdout!, child.stderr!])
      stream.setEncoding("utf8").on("data", (text: string) => (output = (output + text).slice(-4000)))
    const ended = once(child, "close")
    const answer = async (): Promise<Reading> => {
      const [reading] = await Promise.race([once(child, "message"), ended.then(() => [])])
      if (reading === undefined) throw new Error(`soak: the bot ended.\n${output}`)
      if (server.mistake !== undefined) throw new Error(`soak: ${String(server.mistake)}\n${output}`)
      return reading as Reading
    }
    const read = (): Promise<Reading> => {
      child.send("read", () => {})
      return answer()
    }
    /** Reads the meters until nothing is amiss. */
    const settle = async (amiss: (reading: Reading) => string | false): Promise<Reading> => {
      for (const start = performance.now(); ; await sleep(2000)) {
        const reading = await read()
        const problem = amiss(reading)
        if (problem === false) return reading
        if (performance.now() - start > DEADLINE) throw new Error(`soak: ${problem}\n${output}`)
      }
    }
    try {
      await answer()
      const readings = await load(plan, server, read)
      await settle(() => {
        const waiting = conversations.waiting()
        return waiting.length > 0 && `${waiting.length} chats lack a reply, among them ${waiting[0]}.`
      })
      const faults = Object.entries(server.faults).map(([name, count]) => `${name}: ${count}`)
      console.log(
        `ok  soak: ${whole(server.updates)} updates in ${whole(conversations.chats)} chats got ${whole(conversations.replies)} replies in order, ` +
          `${conversations.repeats} of them again after a lost answer. Outages: ${server.outages}, ${faults.join(", ")}`
      )
      if (smoke) return
      console.log(
        `The bot used ${((readings.at(-1)!.cpu_ms / (plan.rounds * plan.round)) * 100).toFixed(1)}% of a core.`
      )
      judgeGrowth(readings)
      const rest = await settle(({ rows }) => rows > ROWS_AT_REST && `${rows} rows outlasted every TTL.`)
      console.log(`At rest: ${rest.rows} rows, ${rest.sockets} sockets, ${whole(rest.heap_kb)} KiB of heap.`)
    } finally {
      child.kill("SIGKILL")
      await ended
      server.close()
      sink.close()
    }
  })
