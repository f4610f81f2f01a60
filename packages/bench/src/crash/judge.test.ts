import { describe, expect, it } from "vitest"
import { breaches, type Findings, type Guarantee, judge, type Send } from "./judge.ts"

/** Messages 0, 1 and 2 are of chat 1, and message 3 is of chat 2. */
const messages = [1, 1, 1, 2].map((chat_id, number) => ({ chat_id, text: `${number} 0` }))

/** A script is replies, with "kill" for each kill. */
const judged = (script: string, dead_letters: Array<string> = []) => {
  let kills = 0
  const sends = script.split(", ").flatMap((text): Array<Send> => {
    if (text !== "kill") return [{ chat_id: text.startsWith("3") ? 2 : 1, text, kills }]
    kills++
    return []
  })
  const findings = judge({ messages, sends, dead_letters })
  return { findings, broken: (guarantee: Guarantee) => breaches(findings, guarantee) }
}

const NOTHING: Findings = {
  lost: 0,
  repeated: 0,
  out_of_order: 0,
  counter_errors: 0,
  most_repeats: 0,
  stray_repeats: 0,
  dead_letters: 0
}

describe("the judge accepts", () => {
  it.each([
    { what: "chats that interleave", script: "0 1 1, 3 1 1, 0 2 1, 1 1 2, 3 2 1, 1 2 2, 2 1 3, 2 2 3", found: {} },
    {
      what: "the send in flight again, in each chat after each kill",
      script: "0 1 1, 3 1 1, kill, 0 1 1, 3 1 1, kill, 0 1 1, 0 2 1, 3 2 1, 1 1 2, 1 2 2, 2 1 3, 2 2 3",
      found: { repeated: 3, most_repeats: 1 }
    }
  ])("$what", ({ script, found }) => {
    const { findings, broken } = judged(script)
    expect(findings).toEqual({ ...NOTHING, ...found })
    expect(broken("durable")).toEqual([])
  })
})

describe("the judge fails a bot with a store for", () => {
  it("a dead letter, though that is neither lost nor counted", () => {
    const { findings, broken } = judged("0 1 1, 0 2 1, kill, kill, kill, 2 1 2, 2 2 2, 3 1 1, 3 2 1", ["1 0"])
    expect(findings).toEqual({ ...NOTHING, dead_letters: 1 })
    expect(broken("durable")).toEqual(["dead letters: 1, where 0 is the limit"])
  })

  it.each([
    { what: "a lost update", script: "0 1 1, 0 2 1, 1 1 2, 1 2 2, kill", found: { lost: 1 } },
    { what: "a lost second reply", script: "0 1 1, kill, 1 1 2, 1 2 2, 2 1 3, 2 2 3", found: { lost: 1 } },
    { what: "swapped replies", script: "0 2 1, 0 1 1, 1 1 2, 1 2 2, 2 1 3, 2 2 3", found: { out_of_order: 1 } },
    { what: "swapped updates", script: "0 1 1, 0 2 1, 2 1 3, 2 2 3, 1 1 2, 1 2 2", found: { out_of_order: 2 } },
    { what: "a lost count", script: "0 1 1, 0 2 1, 1 1 2, 1 2 2, kill, 2 1 2, 2 2 2", found: { counter_errors: 2 } },
    { what: "a double count", script: "0 1 1, 0 2 1, kill, 1 1 3, 1 2 3, 2 1 4, 2 2 4", found: { counter_errors: 4 } },
    {
      what: "two repeats for one kill",
      script: "0 1 1, 0 2 1, kill, 0 1 1, 0 2 1, 1 1 2, 1 2 2, 2 1 3, 2 2 3",
      found: { repeated: 2, most_repeats: 2, stray_repeats: 2 }
    },
    {
      what: "a repeat without a kill",
      script: "0 1 1, 0 1 1, 0 2 1, 1 1 2, 1 2 2, 2 1 3, 2 2 3",
      found: { repeated: 1, most_repeats: 1, stray_repeats: 1 }
    },
    {
      what: "a repeat of a send that was not in flight",
      script: "0 1 1, 0 2 1, kill, 0 1 1, 1 1 2, 1 2 2, 2 1 3, 2 2 3",
      found: { repeated: 1, most_repeats: 1, stray_repeats: 1 }
    }
  ])("$what", ({ script, found }) => {
    const { findings, broken } = judged(`3 1 1, 3 2 1, ${script}`)
    expect(findings).toEqual({ ...NOTHING, ...found })
    expect(broken("durable")).not.toEqual([])
    expect(broken("none")).toEqual([])
  })
})

it("a bot without a store may repeat, but not lose", () => {
  const repeating = "0 1 -, 0 2 -, kill, 0 1 -, 0 2 -, 1 1 -, 1 2 -, 2 1 -, 2 2 -"
  expect(judged(`${repeating}, 3 1 -, 3 2 -`).broken("at-least-once")).toEqual([])
  expect(judged(repeating).broken("at-least-once")).toEqual(["lost: 1, where 0 is the limit"])
})

it.each([
  { chat_id: 2, text: "0 1 1" },
  { chat_id: 1, text: "9 1 1" },
  { chat_id: 1, text: "Sorry, something went wrong." }
])("$text in chat $chat_id is no reply at all", (send) => {
  const history = { messages, sends: [{ ...send, kills: 0 }], dead_letters: [] }
  expect(() => judge(history)).toThrow("answers no message")
})
