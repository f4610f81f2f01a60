import { expect, it } from "vitest"
import { planOf } from "./plan.ts"

const size = { updates: 1000, chats: 30, kills: 7, cuts: 4 }

it("a plan has as many updates and faults as it was asked for", () => {
  const { waves, closing } = planOf(size, 1)
  expect([...waves.flatMap(({ messages }) => messages), ...closing]).toHaveLength(1000)
  expect(waves.filter(({ fault }) => fault === "kill")).toHaveLength(7)
  expect(waves.filter(({ fault }) => fault === "cut")).toHaveLength(4)
})

it("a plan depends on its seed alone", () => {
  expect(planOf(size, 1)).toEqual(planOf(size, 1))
  expect(planOf(size, 2)).not.toEqual(planOf(size, 1))
})
