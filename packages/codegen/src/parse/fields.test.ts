import { describe, expect, it } from "vitest"
import { link, object, page } from "../invented-page.ts"
import { fieldsOf } from "../spec.ts"
import { parsePage } from "./page.ts"

const field = (type: string, description: string, name = "knob") =>
  fieldsOf(parsePage(page(object("Gadget", [name, type, description]))).types, "Gadget")[name]

describe("a field's type", () => {
  const parcel = { kind: "named", name: "Parcel" }
  it.each([
    ["True", { kind: "boolean", values: [true] }],
    ["Integer or String", { kind: "union", members: [{ kind: "integer" }, { kind: "string" }] }],
    [`Array of Array of ${link("Parcel")}`, { kind: "array", items: { kind: "array", items: parcel } }],
    [
      "Array of Parcel, Float and String",
      { kind: "array", items: { kind: "union", members: [parcel, { kind: "float" }, { kind: "string" }] } }
    ]
  ])("reads %s", (text, type) => {
    expect(field(text, "A knob")).toEqual({ type, required: true })
  })

  it("is optional only when the description opens with the word", () => {
    expect(field("String", "<em>Optional</em>. A knob")?.required).toBe(false)
    expect(field("String", "A knob. Optional extras cost more.")?.required).toBe(true)
  })

  it("takes a file when the type or an attach:// name says so", () => {
    const type = { kind: "union", members: [{ kind: "file" }, { kind: "string" }] }
    expect(field("InputFile or String", "A scan")).toEqual({ type, required: true, takes_file: true })
    expect(field("String", "A scan, as “attach://&lt;name&gt;”")).toEqual({ type, required: true, takes_file: true })
    expect(field("InputFile", "A scan")).toEqual({ type: { kind: "file" }, required: true, takes_file: true })
    expect(field("String", "Name of the uploaded scan")?.takes_file).toBeUndefined()
  })

  it("takes parse modes and kinds of update from elsewhere on the page", () => {
    expect(field("String", "Style", "note_parse_mode")?.type).toMatchObject({ values: ["Runic"] })
    expect(field("Array of String", "Wanted", "allowed_updates")?.type).toMatchObject({ items: { values: ["parcel"] } })
  })
})

describe("listed values", () => {
  it.each([
    ["String", "Shape, always “round”", ["round"]],
    ["String", "Shape, must be <em>oval_2</em>", ["oval_2"]],
    ["String", "Shape. Can be “round” (like a coin), or “flat” for plates.", ["round", "flat"]],
    ["String", "Shape, “round” or “flat”, defaults to “flat”", ["round", "flat"]],
    ["String", `One of "<img alt="🦊" src="x">", "<img alt="🦉" src="x">". Costs 2 for “🦊” and “🦉”.`, ["🦊", "🦉"]],
    ["String", "Choose one: <em>hum</em> for songs, <em>tap</em> or <em>clap</em> for beats.", ["hum", "tap", "clap"]],
    ["Integer", "Always 0. Marks a dud.", [0]],
    ["Integer", "Wait; must be one of 2 * 60, 255 (0xFF), or 7", [120, 255, 7]]
  ])("finds them in %s: %s", (type, description, values) => {
    expect(field(type, description)?.type).toMatchObject({ values })
  })

  it.each([
    ["String", "Paint, for example, “red”, “green”, or “blue”"],
    ["String", "Paint, “red”, “green”, etc."],
    ["String", "Radius; for “round” and “oval” gadgets only"],
    ["String", "Shapes other than “round” and “flat” are dropped."],
    ["String", "Any coin's code, or “GEM” for gems"],
    ["String", "For toy gadgets, always “round”"],
    ["String", "Lets the owner pick one of their drawers"],
    ["Integer", "Wear. Always 0 for new gadgets."]
  ])("is not fooled by %s: %s", (type, description) => {
    expect(field(type, description)?.type).toEqual({ kind: type.toLowerCase() })
  })
})

describe("limits", () => {
  it.each([
    ["String", "Motto, 1-70 characters", { unit: "characters", min: 1, max: 70 }],
    ["String", "Key, 2-9 Bytes", { unit: "bytes", min: 2, max: 9 }],
    ["String", "Motto (up to 30 characters)", { unit: "characters", min: 0, max: 30 }],
    [
      "String",
      "Motto, 0-70 characters after entities parsing",
      { unit: "characters", min: 0, max: 70, after_entities_parsing: true }
    ],
    [
      "Array of String",
      "A list of 0-5 ISO 1234-5 codes, together up to 9 characters",
      { unit: "items", min: 0, max: 5 }
    ],
    ["Array of String", "Tags. At most 8 fit.", { unit: "items", min: 0, max: 8 }],
    ["Float", "Tilt; 0-90", { unit: "value", min: 0, max: 90 }],
    ["Integer", "Minute; 0 - 2 * 60", { unit: "value", min: 0, max: 120 }],
    ["Integer", "Drift; from -9 to 9; may be off", { unit: "value", min: -9, max: 9 }],
    [
      "Integer",
      "Life, must be between 5 and 50, or 0xFF for ever. Must be 0 for toys.",
      { unit: "value", min: 5, max: 50, also: [255, 0] }
    ],
    ["Integer", "Score, 1-12 for wheels, 1-20 for cards", undefined],
    ["Integer", "Date. Must be between 5 and 50 seconds from now.", undefined],
    ["Integer", "Price in gems must be between 5 and 50, and in coins must be between 1 and 9.", undefined],
    ["Array of String", "Hats (in up to 3 colours each)", undefined]
  ])("reads %s: %s", (type, description, limit) => {
    expect(field(type, description)?.limit).toEqual(limit)
  })
})

describe("defaults", () => {
  it.each([
    ["Integer", "Speed. Defaults to <em>12</em>.", 12],
    ["Float", "Speed. Defaults to 0.5.", 0.5],
    ["Boolean", "Shiny, defaults to <em>False</em>", false],
    ["String", "Paint. Defaults to “red”.", "red"],
    ["Boolean", "Shiny, defaults to <em>False</em> for toys and to <em>True</em> for tools", undefined],
    ["String", "Paint. Defaults to <em>base_paint</em>.", undefined]
  ])("reads %s: %s", (type, description, value) => {
    expect(field(type, description)?.default).toBe(value)
  })
})

describe("a field that cannot be understood", () => {
  it.each([
    ["Quaternion", "A knob", /does not define the type "Quaternion"/],
    ["Array of String or Integer", "A knob", /may be an array of either type/],
    ["String", "Shape: we like “round” and “flat”", /cannot tell which values/],
    ["String", "Shape, must be one of round or flat", /cannot tell which values/],
    ["Integer", "Size; one of 1, 2 or a dozen", /cannot tell which values/],
    ["String", "Motto, shorter than 70 characters", /cannot read the limit/],
    ["Array of String", "Tags (1-5)", /cannot read the limit/],
    ["Integer", "Size; 9-1", /cannot read the limit/]
  ])("fails by name, with the file to change: %s, %s", (type, description, reason) => {
    expect(() => field(type, description)).toThrow(reason)
    expect(() => field(type, description)).toThrow(/^Gadget: knob: .* parse\/[\w-]+\.ts/)
  })
})
