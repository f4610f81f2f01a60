import { PEERS, TELEFECT, TELEFECT_SQLITE } from "../contenders.ts"
import type { Scenario } from "./scenario.ts"

const CHATS = 1000

/** Every text comes back as it was sent. Chats take turns, so no poll brings two updates of one chat. */
export const echo: Scenario = {
  name: "echo",
  exchange: (index) => {
    const text = `Hello, this is message ${index}`
    return { chat_id: 5_000_000_000 + (index % CHATS), text, reply: text }
  },
  contenders: [
    TELEFECT,
    TELEFECT_SQLITE,
    { id: "telefect-telemetry", name: "Telefect + telemetry", role: "subject" },
    { id: "telefect-sqlite-session", name: "Telefect + SQLite, with a session write", role: "subject" },
    ...PEERS,
    { id: "undici", name: "Bare undici loop", role: "floor" }
  ],
  targets: { [TELEFECT.id]: 0.6, [TELEFECT_SQLITE.id]: 0.8 }
}
