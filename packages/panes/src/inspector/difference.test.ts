import * as fc from "fast-check"
import { expect, it } from "vitest"
import { differences } from "./difference.ts"

it("lists only the fields that changed, by their paths", () => {
  const before = { step: "ask", data: { teas: ["Assam"], note: "x", "two words": 1 }, same: { a: 1 } }
  const after = { step: "pay", data: { teas: ["Assam", "Sencha"], "two words": null }, same: { a: 1 } }
  expect(differences(before, after)).toEqual([
    { path: "step", before: "ask", after: "pay" },
    { path: "data.teas[1]", before: undefined, after: "Sencha" },
    { path: "data.note", before: "x", after: undefined },
    { path: 'data["two words"]', before: 1, after: null }
  ])
})

it("lists a new object field by field", () => {
  expect(differences(undefined, { count: 0, cart: { teas: 1 }, constructor: [] })).toEqual([
    { path: "count", before: undefined, after: 0 },
    { path: "cart", before: undefined, after: { teas: 1 } },
    { path: "constructor", before: undefined, after: [] }
  ])
})

it.each([
  [[], {}],
  [null, {}],
  [{}, null],
  [1, "1"],
  [null, undefined],
  [undefined, {}]
])("shows %j that became %j as a whole", (before, after) => {
  expect(differences(before, after)).toEqual([{ path: "", before, after }])
})

it("finds nothing between a value and its copy", () => {
  return fc.assert(
    fc.property(fc.json(), (text) => void expect(differences(JSON.parse(text), JSON.parse(text))).toEqual([])),
    { seed: 7 }
  )
})
