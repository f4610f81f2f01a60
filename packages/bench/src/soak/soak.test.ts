import { expect, it } from "vitest"
import { Conversations, repliesOf } from "./conversations.ts"
import { drifts, hasGrown, type Reading } from "./judge.ts"

const FLAT: Reading = { heap_kb: 20_000, sockets: 40, rows: 1000, row_kb: 100, file_kb: 4000, cpu_ms: 0 }

const grown = (change: (step: number) => Partial<Reading>): Array<string> =>
  drifts(Array.from({ length: 240 }, (_, step) => ({ ...FLAT, ...change(step) })))
    .filter(hasGrown)
    .map(({ name }) => name)

it.each([
  ["heap_kb", 10, "Heap, KiB"],
  ["sockets", 0.2, "Open sockets"],
  ["rows", 2, "Rows"],
  ["row_kb", 0.2, "Keys and values, KiB"],
  ["file_kb", 10, "Database and its log, KiB"]
] as const)("finds a slow rise in %s", (key, slope, name) => {
  expect(grown((step) => ({ [key]: FLAT[key] + slope * step }))).toEqual([name])
})

it("takes neither the warm-up nor a burst after an outage for a leak", () => {
  expect(grown((step) => ({ rows: Math.min(1000, step * 20), sockets: step % 12 === 11 ? 200 : 40 }))).toEqual([])
})

it("counts a chat as waiting until its last reply", () => {
  const conversations = new Conversations()
  const id = conversations.open()
  for (const text of repliesOf(id)) {
    expect(conversations.waiting()).toEqual([id])
    conversations.receive(id, text, true)
  }
  expect(conversations.waiting()).toEqual([])
})

it("refuses a reply out of order, and a repeat unless its answer was lost", () => {
  const conversations = new Conversations()
  const id = conversations.open()
  expect(() => conversations.receive(id, "Name?", true)).toThrow('got "Name?" when "Visit 1" was due')
  expect(conversations.receive(id, "Visit 1", false)).toBe(true)
  expect(conversations.receive(id, "Visit 1", true)).toBe(false)
  expect(() => conversations.receive(id, "Visit 1", true)).toThrow('got "Visit 1" when "Name?" was due')
})
