import * as fc from "fast-check"
import { expect, it } from "vitest"
import { parseJsonBody } from "./json-body.ts"

it("decodes top-level strings and keeps every other value as JSON text", () => {
  const property = fc.property(fc.dictionary(fc.string(), fc.jsonValue()), fc.nat(2), (object, indent) => {
    const expected = Object.entries(object).map(([name, value]) => [
      name,
      typeof value === "string"
        ? value
        : JSON.stringify(value, null, indent).replaceAll("\n", `\n${" ".repeat(indent)}`)
    ])
    expect(parseJsonBody(JSON.stringify(object, null, indent))).toEqual(expected)
  })
  return fc.assert(property, { seed: 1, numRuns: 200 })
})

it.each(['{"a":1,"b":oops,"c":3}', '{"a":1,"b":"open', '{"a":1,"b":[1,', '{"a":1,,', '{"a":1,7:2}'])(
  "keeps the fields before the syntax error in %s",
  (text) => {
    expect(parseJsonBody(text)).toEqual([["a", "1"]])
  }
)
