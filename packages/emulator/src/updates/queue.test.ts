import * as fc from "fast-check"
import { expect, it } from "vitest"
import { seededRandom } from "../world/random.ts"
import { UpdateQueue } from "./queue.ts"

const DAY = 86_400_000
const queueFrom = (first_id?: number) => new UpdateQueue(seededRandom(1), first_id)

it("holds exactly the updates that are neither confirmed, dropped nor expired, in order", () => {
  const step = fc.tuple(fc.constantFrom("push", "push", "confirm", "keep", "wait"), fc.nat(30))
  const property = fc.property(fc.array(step, { maxLength: 80, size: "max" }), (steps) => {
    const queue = queueFrom(1)
    let expected: Array<{ id: number; until: number }> = []
    let next_id = 1
    let now = 0
    for (const [action, n] of steps) {
      if (action === "push") {
        queue.push({}, now, n * 3)
        expected.push({ id: next_id++, until: now + n * 3 })
      } else if (action === "confirm") {
        queue.confirm(n)
        if (n <= next_id + 10) expected = expected.filter(({ id }) => id >= n)
      } else if (action === "keep") {
        queue.keepNewest(n, now)
        expected = expected.slice(Math.max(0, expected.length - n))
      } else now += n
      expected = expected.filter(({ until }) => until >= now)
      expect(queue.read(5, now).map(({ id }) => id)).toEqual(expected.slice(0, 5).map(({ id }) => id))
      expect(queue.size(now)).toBe(expected.length)
    }
  })
  return fc.assert(property, { seed: 1, numRuns: 100 })
})

it("drops the new update when 100,000 are queued", () => {
  const queue = queueFrom(1)
  for (let n = 0; n < 100_000; n++) queue.push({}, 0, DAY)
  expect(queue.push({}, 0, DAY)).toBeUndefined()
  queue.confirm(2)
  expect(queue.push({}, 0, DAY)).toBe(100_001)
})

it("drops an update over 512 KiB, and any that would pass 128 MiB in all", () => {
  const queue = queueFrom(1)
  expect(queue.push({ bulk: "x".repeat(512 * 1024) }, 0, DAY)).toBeUndefined()
  const bulk = "x".repeat(511 * 1024)
  for (let n = 0; n < 257; n++) queue.push({ bulk }, 0, DAY)
  expect(queue.size(0)).toBe(256)
})

it("picks a new first id after a quiet week, and on reaching two thousand million", () => {
  const quiet = queueFrom(1_500_000_000)
  quiet.push({}, 0, DAY)
  expect(quiet.push({}, 7 * DAY - 1, DAY)).toBe(1_500_000_001)
  expect(quiet.push({}, 14 * DAY, DAY)).toBeLessThanOrEqual(1_000_000_000)

  const worn = queueFrom(1_999_999_999)
  worn.push({}, 0, DAY)
  worn.confirm(2_000_000_000)
  expect(worn.size(0)).toBe(1)
  const id = worn.push({}, 0, DAY)
  expect(id).toBe(queueFrom().push({}, 0, DAY))
  expect(worn.read(9, 0).map((update) => update.id)).toEqual([id])
})
