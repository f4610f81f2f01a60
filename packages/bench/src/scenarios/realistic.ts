import { COMMANDS, ITEMS } from "../bots/catalogue.ts"
import { GRAMMY, GRAMMY_RUNNER, TELEFECT } from "../contenders.ts"
import type { Scenario } from "./scenario.ts"

/** It shares no factor with the number of rules, so every chat comes to every rule. */
const CHATS = 999

/** The rules are hit in turn. Each reply has its chat's count of visits, which shows that the session works. */
export const realistic: Scenario = {
  name: "realistic",
  exchange: (index) => {
    const chat_id = 5_000_000_000 + (index % CHATS)
    const visit = `visit ${Math.floor(index / CHATS) + 1}`
    const rule = index % (COMMANDS.length + ITEMS.length + 1)
    const [name, item] = [COMMANDS[rule], ITEMS[rule - COMMANDS.length]]
    if (name !== undefined) {
      const buttons = `buy:${name} details:${name} back`
      return { chat_id, text: `/${name} ${index}`, reply: `${name} ${index}, ${visit}`, buttons }
    }
    return item === undefined
      ? { chat_id, text: `cake ${index}`, reply: `No cake ${index}, ${visit}` }
      : { chat_id, text: `${item} ${index}`, reply: `${index} of ${item}, ${visit}` }
  },
  contenders: [TELEFECT, GRAMMY, GRAMMY_RUNNER]
}
