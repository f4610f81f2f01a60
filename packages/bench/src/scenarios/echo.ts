import { type Contender, FLOOR, PEERS, TELEFECT, TELEFECT_SQLITE } from "../contenders.ts"
import type { Scenario } from "./scenario.ts"

const CHATS = 1000

export const WITH_TELEMETRY: Contender = { id: "telefect-telemetry", name: "Telefect + telemetry", role: "subject" }
export const WITH_SESSION: Contender = {
  id: "telefect-sqlite-session",
  name: "Telefect + SQLite, with a session write",
  role: "subject"
}

/** Every text comes back as it was sent. Chats take turns, so no poll brings two updates of one chat. */
export const echo: Scenario = {
  name: "echo",
  exchange: (index) => {
    const text = `Hello, this is message ${index}`
    return { chat_id: 5_000_000_000 + (index % CHATS), text, reply: text }
  },
  contenders: [TELEFECT, TELEFECT_SQLITE, WITH_TELEMETRY, WITH_SESSION, ...PEERS, FLOOR]
}
