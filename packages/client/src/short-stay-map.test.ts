import { expect, it } from "vitest"
import { ShortStayMap } from "./short-stay-map.ts"

it("holds what a Map would, in the same order, however many entries have come and gone", () => {
  const [map, model] = [new ShortStayMap<number, number>(), new Map<number, number>()]
  for (let step = 0; step < 5000; step++) {
    for (const each of [map, model]) {
      each.set((step * 7) % 401, step)
      each.delete((step * 13) % 401)
    }
    expect([map.size, map.has(3), map.get(5)]).toEqual([model.size, model.has(3), model.get(5)])
  }
  expect(map.values()).toEqual([...model.values()])
})
