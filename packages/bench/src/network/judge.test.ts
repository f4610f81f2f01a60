import { expect, it } from "vitest"
import { breaches, type History, judge } from "./judge.ts"
import { FAULTS, planOf } from "./plan.ts"

const arrived = (copies: number, drew_502 = false) => ({ at: 0, copies, drew_502 })
const doubt = (text: string) => ({ text, reason: "unknown" }) as const

const sound: History = {
  texts: ["a", "b", "c"],
  delivered: new Map([["a", arrived(2, true)]]),
  listed: [doubt("b"), doubt("c")],
  attempts: [
    { text: "a", began: 1, ended: 5, failed: false },
    { text: "b", began: 8, ended: 14, failed: true },
    { text: "c", began: 12, ended: 16, failed: true }
  ],
  strikes: [
    { fault: "reset", at: 10 },
    { fault: "reload", at: 20 }
  ]
}

it("counts the sends in flight when a fault began, and when the first one failed", () => {
  expect(judge(sound).tolls).toEqual([
    { fault: "reset", in_doubt: 2, at_start: 1, at_first_failure: 2 },
    { fault: "reload", in_doubt: 0, at_start: 0, at_first_failure: 0 }
  ])
  expect(breaches(judge(sound), 2)).toEqual([])
})

it.each<[string, Partial<History>, number]>([
  ["neither delivered nor listed", { listed: [doubt("b")] }, 2],
  ["did not follow a 502", { delivered: new Map([["a", arrived(2)]]) }, 2],
  ["did not follow a 502", { delivered: new Map([["a", arrived(3, true)]]) }, 2],
  ["given up", { listed: [doubt("b"), { text: "c", reason: "given_up" }] }, 2],
  ["no fault explains", { attempts: [] }, 2],
  ["left 2 replies of 1 chats", {}, 1]
])("finds a breach: %s", (words, change, chats) => {
  expect(breaches(judge({ ...sound, ...change }), chats)).toEqual([expect.stringContaining(words)])
})

it("plans the same faults for a seed, and as many updates as were asked for", () => {
  const size = { updates: 1000, chats: 10, faults: FAULTS, round_trip: 40, longest: 300 }
  expect(planOf(size, 1)).toEqual(planOf(size, 1))
  expect(planOf(size, 1)).not.toEqual(planOf(size, 2))
  expect(planOf(size, 1).reduce((total, { messages }) => total + messages.length + size.chats, 0)).toBe(1000)
})
