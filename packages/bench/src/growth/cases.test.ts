import { expect, it } from "vitest"
import { type Case, type Cost, faultsOf } from "./cases.ts"

const small: Cost = { cpu_us: 1000, waiting_mb: 20, after_mb: 12, process_cpu_us: 0 }

const faults = (large: Partial<Cost>, may_hold: Case["may_hold"] = {}): Array<string> =>
  faultsOf({ workload: "chats", name: "Chats", usual: 10_000, may_hold, small, large: { ...small, ...large } })

it("passes ten times the time for ten times the work, and fails a hundred", () => {
  expect(faults({ cpu_us: 10_000 })).toEqual([])
  expect(faults({ cpu_us: 100_000 })).toEqual(["Chats: a unit took 10.00 × the CPU"])
})

it("lets work hold memory while it waits only where the case says so, and not afterwards", () => {
  expect(faults({ waiting_mb: 50 })).toEqual(["Chats: the heap (waiting) gained 30.0 MiB, over 1.0"])
  expect(faults({ waiting_mb: 50, after_mb: 14 }, { waiting: 500 })).toEqual([
    "Chats: the heap (after) gained 2.0 MiB, over 1.0"
  ])
})
