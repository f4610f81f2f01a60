import { expect, it } from "vitest"
import { page, union } from "../invented-page.ts"
import { parsePage } from "../parse/page.ts"
import { independentClaims, ourClaims } from "./claims.ts"
import { type Difference, DIFFERENCES } from "./differences.ts"
import { judge } from "./verdict.ts"

const ours = ourClaims(parsePage(page(union("Mail", ["Parcel", "Update"]))))
const field = (name: string, type: string, required: boolean) => ({ name, types: [type], required })
const independent = JSON.stringify({
  version: "Bot API 42.1",
  methods: { ringBell: { returns: ["Boolean"] } },
  types: {
    Update: { fields: [field("update_id", "Integer", true), field("parcel", "Parcel", false)] },
    Parcel: { fields: [field("weight", "Float", true), field("label", "String", false)] },
    Mail: { subtypes: ["Update", "Parcel"] }
  }
})
const general = DIFFERENCES.filter((difference) => difference.subjects === undefined)
const compare = (json: string, differences: ReadonlyArray<Difference> = general) =>
  judge(ours, independentClaims(json), differences)

it("passes when every difference is explained", () => {
  expect(compare(independent)).toMatch(
    /agree on 15 claims and differ on purpose in 1:\n {2}1 × Where the page says True/
  )
})

it.each([
  ["42.1", "42.0", "version: ours is Bot API 42.1, theirs is Bot API 42.0"],
  ["ringBell", "ringGong", "ringGong: ours is absent, theirs is method"],
  [`"Mail"`, `"Post"`, "Mail: ours is type, theirs is absent"],
  ["Boolean", "String", "ringBell result: ours is True, theirs is String"],
  ["label", "tag", "Parcel.label type: ours is String, theirs is absent"],
  ["Float", "Integer", "Parcel.weight type: ours is Float, theirs is Integer"],
  ["true", "false", "Update.update_id presence: ours is required, theirs is optional"],
  [`["Update",`, "[", "Mail member Update: ours is listed, theirs is absent"]
])("fails when %s becomes %s", (from, to, message) => {
  expect(() => compare(independent.replace(from, to))).toThrow(message)
})

it("fails when an explained difference no longer occurs", () => {
  expect(() => compare(independent.replace("Boolean", "True"))).toThrow("No longer occurs: Where the page says True")
})

it("holds an explanation to exactly the subjects it lists", () => {
  const elsewhere = { explanation: "Rounded.", subjects: ["Parcel.size type"], theirs: () => "Integer" }
  expect(() => compare(independent.replace("Float", "Integer"), [...general, elsewhere])).toThrow(
    /Parcel\.weight type: ours is Float.*No longer occurs at Parcel\.size type/s
  )
})

it.each([
  ["<html>", "the file is not JSON"],
  ["{}", "methods is not an object"],
  [independent.replace("true", `"yes"`), "Update.update_id.required is not a boolean"]
])("names what is wrong with a malformed file (%#)", (json, message) => {
  expect(() => compare(json)).toThrow(message)
})
