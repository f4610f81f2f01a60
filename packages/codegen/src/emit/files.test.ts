import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { expect, it } from "vitest"
import { link, method, object, page } from "../invented-page.ts"
import { planChanges } from "../output.ts"
import { parsePage } from "../parse/page.ts"
import type { Spec } from "../spec.ts"
import { emitFiles, GENERATED_FOLDER, SPEC_FILE } from "./files.ts"

const root = fileURLToPath(new URL("../../../../", import.meta.url))

it("emits the committed files from the committed spec", () => {
  const spec: Spec = JSON.parse(readFileSync(root + SPEC_FILE, "utf8"))
  expect(planChanges(root, emitFiles(spec)).map(({ action, path }) => `${action} ${path}`)).toEqual([])
})

it("documents a field with facts and a link, and none of the page's prose", () => {
  const note = ["note", "String", "Optional", "Whimsical greeting, 1-9 bytes. Defaults to “hi”."]
  const files = emitFiles(parsePage(page(method("sendParcel", `Whimsical. Returns a ${link("Parcel")}.`, note))))
  expect(files.get(`${GENERATED_FOLDER}/types.ts`)).toContain(
    '/** Length: 1 to 9 bytes. Default: `"hi"`. @see https://core.telegram.org/bots/api#sendparcel */\n' +
      "  note?: string | undefined"
  )
  expect([...files.values()].join()).not.toContain("Whimsical")
})

it("lets a text with entities be formatted, unless Telegram can give it", () => {
  const fields = [
    ["motto", "String", "Words"],
    ["motto_entities", `Array of ${link("Parcel")}`, "Marks"],
    ["owner", "String", "Who"]
  ]
  const params = ["Banner", "Plaque"].map((name) => [name.toLowerCase(), link(name), "Yes", "It"])
  const hang = method("hangUp", `Returns a ${link("Plaque")}.`, ...params)
  const spec = parsePage(page(object("Banner", ...fields), object("Plaque", ...fields), hang))
  const types = emitFiles(spec).get(`${GENERATED_FOLDER}/types.ts`)!
  expect(types.match(/(?<=interface )(?:Banner|Plaque)|(?:motto|owner): .*/g)).toEqual([
    "Banner",
    "motto: string | FormattedText",
    "owner: string",
    "Plaque",
    "motto: string",
    "owner: string"
  ])
})

it.each(["RingBellParams", "ParseMode"])("refuses a type named %s, which would collide with ours", (name) => {
  const spec = parsePage(page(object(name, ["knob", "String", "A knob"])))
  expect(() => emitFiles(spec)).toThrow(`${name}: the api package already uses this name`)
})
