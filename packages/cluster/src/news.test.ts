import { expect, it } from "vitest"
import { News } from "./news.ts"

/** The news of several nodes over one table, with the clock in the test's hands. */
const setUp = () => {
  const table = new Map()
  const storage = { now: 1_000_000 }
  const write = (entries) => {
    for (const [key, value] of entries) {
      if (value === undefined) table.delete(key)
      else table.set(key, value)
    }
  }
  const node = (id) => {
    const holds = []
    const env = { now: () => storage.now, timer: { now: () => storage.now } }
    const sender = { hold: (...hold) => holds.push(hold) }
    const news = new News({ id, env, sender, settings: { lease: 4000 }, journal: { writeUnsafe: write } })
    return { news, holds, look: () => news.read([...table]) }
  }
  return { table, storage, write, leader: node("a"), worker: node("b") }
}

it("a second 429 reaches the leader, though that clears the first away at the same moment", () => {
  const { table, storage, write, leader, worker } = setUp()
  worker.news.flooded("@tea:shop", 5000)
  leader.look()
  storage.now += 5001
  worker.news.flooded("@tea:shop", 60_000)
  write(leader.news.leftovers())
  leader.look()
  expect(leader.holds).toEqual([
    ["@tea:shop", 5000],
    ["@tea:shop", 60_000]
  ])
  expect(table.size).toBe(1)
})

it("a short wait does not hide a longer one that came just before", () => {
  const { leader, worker } = setUp()
  worker.news.flooded("-7", 60_000)
  worker.news.flooded("-7", 1000)
  leader.look()
  expect(leader.holds).toContainEqual(["-7", 60_000])
})
