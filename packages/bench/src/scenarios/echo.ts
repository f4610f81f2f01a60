import type { Scenario } from "./scenario.ts"

const CHATS = 1000

/** Every text comes back as it was sent. Chats take turns, so no poll brings two updates of one chat. */
export const echo: Scenario = {
  name: "echo",
  exchange: (index) => {
    const text = `Hello, this is message ${index}`
    return { chat_id: 5_000_000_000 + (index % CHATS), text, reply: text }
  },
  target: 0.6
}
