import * as Schema from "effect/Schema"
import { expect, it } from "vitest"
import { decodeWith, isSchema } from "./schema.ts"

const standard = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } })

it("decodes with an Effect Schema, and says where the input is wrong", async () => {
  const Trip = Schema.Struct({ days: Schema.FiniteFromString, cities: Schema.Array(Schema.String) })
  expect(await decodeWith(Trip, { days: "2", cities: [] })).toEqual({ ok: true, value: { days: 2, cities: [] } })
  expect(await decodeWith(Trip, { days: "2", cities: [1] })).toEqual({
    ok: false,
    issue: "cities.0: Expected string",
    path: ["cities", 0],
    message: "Expected string"
  })
  expect((await decodeWith(Trip, null)).issue).toBe("Expected object")
})

it("decodes with a Standard Schema, be it async or with either form of path", async () => {
  const issues = [{ message: "Too few", path: [{ key: "cities" }, 1] }]
  const schema = standard(async (value) => (value === "a" ? { value: undefined } : { issues }))
  expect(await decodeWith(schema, "a")).toEqual({ ok: true, value: undefined })
  expect((await decodeWith(schema, "b")).issue).toBe("cities.1: Too few")
})

it("takes a schema that throws for a bug, and not for bad input", async () => {
  const fail = () => {
    throw new Error("bug")
  }
  await expect(decodeWith(standard(fail), 1)).rejects.toThrow("bug")
  await expect(decodeWith(Schema.String.check(Schema.makeFilter(fail)), "a")).rejects.toThrow("bug")
})

it("tells schemas from other values", () => {
  class Point extends Schema.Class("Point")({ x: Schema.Int }) {}
  expect([Schema.String, Point, standard(() => ({}))].map(isSchema)).toEqual([true, true, true])
  expect([String, {}, null, { "~standard": {} }].some(isSchema)).toBe(false)
})
