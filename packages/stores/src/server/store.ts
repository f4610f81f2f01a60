import type { Store, StoreConnection } from "@telefect/bot"
import { botId } from "../bot-id.ts"
import { Line } from "./line.ts"
import type { Server } from "./session.ts"

/** Less than the engine waits, so that its next try finds a new connection. */
const PATIENCE = 10_000
const MOST_KEYS = 100

interface Reading {
  readonly keys: Array<string>
  readonly values: Promise<ReadonlyMap<string, string>>
}

const connect = async (server: Server, bot_id: number, patience: number): Promise<StoreConnection> => {
  let claim: "none" | "held" | "lost" = "none"
  let is_closed = false
  let timer: ReturnType<typeof setTimeout> | undefined
  /** The reads that wait for their turn. They go in one request. */
  let reading: Reading | undefined

  const line = new Line(server, bot_id, patience, () => {
    reading = undefined
    if (claim !== "held") return
    claim = "lost"
    beatLater()
  })

  const run: Line["run"] = (job) =>
    is_closed ? Promise.reject(new Error(`${server.name}: the store is closed`)) : line.run(job)

  const take = async (): Promise<boolean> => {
    const is_mine = await run((session) => session.claim())
    claim = is_mine && line.isUp ? "held" : is_mine || claim !== "none" ? "lost" : "none"
    return is_mine
  }

  // Shows the server that this client is alive, finds a dead connection while the bot is idle, and regains the claim.
  const beatLater = (): void => {
    clearTimeout(timer)
    if (is_closed || claim === "none") return
    timer = setTimeout(() => void take().then(beatLater, beatLater), claim === "held" ? patience / 2 : patience / 10)
    timer.unref?.()
  }

  const startReading = (): Reading => {
    const keys: Array<string> = []
    // A turn of the microtask queue lets the first key in, if the line is free.
    const values = run(async (session) => {
      await undefined
      if (reading?.keys === keys) reading = undefined
      return session.read(keys)
    })
    return { keys, values }
  }

  await run(async () => undefined)
  return {
    get: async (key) => {
      if (reading === undefined || reading.keys.length >= MOST_KEYS) reading = startReading()
      reading.keys.push(key)
      return (await reading.values).get(key)
    },
    scan: (range) => run((session) => session.scan(range)),
    commit: (commit) => run((session) => session.commit(commit)),
    claim: () => take().finally(beatLater),
    close: async () => {
      if (is_closed) return
      is_closed = true
      clearTimeout(timer)
      if (line.isUp) {
        // The claim goes with the socket in any case. Leaving properly only makes it free at once.
        const cut = setTimeout(() => line.hangUp(), patience / 10)
        await line.run((session) => session.leave()).catch(() => undefined)
        clearTimeout(cut)
      }
      line.hangUp()
    }
  }
}

/** A store on a server, through one connection for each bot, which heals by itself. */
export const serverStore = (server: Server, patience: number = PATIENCE): Store => ({
  keeps: "everything",
  open: async (bot_id) => connect(server, botId(bot_id), patience)
})
