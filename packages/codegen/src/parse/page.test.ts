import { describe, expect, it } from "vitest"
import { link, method, object, page, section, table, union } from "../invented-page.ts"
import { methodKey } from "./methods.ts"
import { parsePage } from "./page.ts"

const parcel = { kind: "named", name: "Parcel" }
const yes = { kind: "boolean", values: [true] }

it("reads the newest version and the kinds of update, and passes over articles", () => {
  const spec = parsePage(page(section("About paint", "Prose.") + table(["Paint", "Code"], [["red", "1"]])))
  expect(spec).toMatchObject({ version: "42.1", update_kinds: ["parcel"], parse_modes: ["Runic"] })
  expect(Object.keys(spec.types)).toEqual(["Update", "Parcel"])
})

describe("a method", () => {
  it("has a snake_case key, its wire name and its parameters", () => {
    const rows = [
      ["to", "Integer", "Yes", "Who gets it"],
      ["note", "String", "Optional", "What to say"]
    ]
    expect(
      parsePage(page(method("sendBigParcel", "Returns <em>True</em>.", ...rows))).methods["send_big_parcel"]
    ).toEqual({
      wire_name: "sendBigParcel",
      params: {
        to: { type: { kind: "integer" }, required: true },
        note: { type: { kind: "string" }, required: false }
      },
      result: yes
    })
  })

  it("keeps an acronym as one word", () => {
    expect(methodKey("getHTMLPage2")).toBe("get_html_page2")
  })

  it.each([
    [`Returns the heaviest of all. Returns a ${link("Parcel")} object.`, parcel],
    [`An array of ${link("Parcel", "Parcels")} is returned.`, { kind: "array", items: parcel }],
    ["Returns its code as <em>String</em>. Returns an error if <em>force</em> is <em>False</em>.", { kind: "string" }],
    [`Causes an ${link("Update")}. Returns <em>True</em>.`, yes],
    [
      `If it is ours, the ${link("Parcel")} is returned, otherwise <em>True</em> is returned.`,
      { kind: "union", members: [parcel, yes] }
    ]
  ])("finds the result in: %s", (introduction, result) => {
    expect(parsePage(page(method("weigh", introduction))).methods["weigh"]?.result).toEqual(result)
  })
})

describe("a union", () => {
  const cat = object("Cat", ["kind", "String", "Species, always “cat”"])
  const dog = object("Dog", ["kind", "String", "Species, always “dog”"])

  it("has its discriminator, and the members that only its introduction names", () => {
    const pet = union("Pet", ["Cat", "Dog"], `Either a String, an Array of ${link("Pet")}, or:`)
    expect(parsePage(page(pet, cat, dog)).types["Pet"]).toEqual({
      kind: "union",
      discriminator: "kind",
      members: [
        { kind: "string" },
        { kind: "array", items: { kind: "named", name: "Pet" } },
        { kind: "named", name: "Cat" },
        { kind: "named", name: "Dog" }
      ]
    })
  })

  it("may have no discriminator", () => {
    expect(parsePage(page(union("Mail", ["Parcel", "Update"]))).types["Mail"]).not.toHaveProperty("discriminator")
  })

  it("fails when one member's tag was not understood", () => {
    const fox = object("Fox", ["kind", "String", "Species; it reads fox"])
    expect(() => parsePage(page(union("Pet", ["Cat", "Fox"]), cat, fox))).toThrow(
      /^Pet: "kind" has no fixed value in Fox/
    )
  })
})

describe("a section that cannot be understood", () => {
  const knob = ["knob", "String", "A knob"]
  it.each([
    [method("weigh", "Gives you something."), /^weigh: cannot tell what it returns/],
    [method("weigh", `Returns <em>True</em>. Returns a ${link("Parcel")}.`), /^weigh: .*sentences disagree/],
    [method("weigh", `Returns the ${link("Parcel")} of an ${link("Update")}.`), /^weigh: .*Parcel and Update/],
    [method("weigh", "Returns <em>True</em>.", ["to", "Integer", "Maybe", "Who"]), /^weigh: the row "to" has "Maybe"/],
    [method("weigh_all", "Returns <em>True</em>."), /^weigh_all: camel-casing/],
    [method("ringbell", "Returns <em>True</em>."), /^ringbell: it is defined twice/],
    [section("weigh", "Returns <em>True</em>."), /^weigh: it has no table/],
    [section("Gadget", "A mystery."), /^Gadget: it has no fields and no members/],
    [section("Gadget", "Odd.") + table(["Key", "Kind"], []), /^Gadget: its table has the columns "Key, Kind"/],
    [object("Gadget", ["knob", "String"]), /^Gadget: the row "knob" has 2 cells/],
    [object("Gadget", knob, knob), /^Gadget: the row "knob" occurs twice/],
    [object("Gadget (new)", knob), /^Gadget \(new\): it has fields but no name/],
    [union("Pet", ["Unicorn"]), /^Pet: the page does not define the type "Unicorn"/]
  ])("fails by name (%#)", (html, message) => {
    expect(() => parsePage(page(html))).toThrow(message)
  })

  it("is reported together with the others", () => {
    expect(() => parsePage(page(section("Gadget", "?"), section("Gizmo", "?")))).toThrow(/^Gadget: .*\nGizmo: /)
  })
})
