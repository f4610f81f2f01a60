import { describe, expect, it } from "vitest"
import { link, object, section } from "../invented-page.ts"
import { emitFiles } from "./files.ts"
import { page } from "./invented-page.ts"
import { parsePage } from "./page.ts"
import { boolean, callback, string } from "./types.ts"

const emitted = (additions, readings = {}) => [...emitFiles(parsePage(page(additions), readings)).values()].join("\n")
const NEW = ' <sup><mark class="mark-new">NEW</mark></sup>'
const GETS = "Ding.<br><em>eventHandler</em> receives an object with the single field"
const CALLS = "The <em>callback</em> runs;"
const FAILS = `${CALLS} the first argument will contain the error. Else the first argument will be <em>null</em> and the second argument will be a boolean`

it("reads the newest version, the keys, and only the chapter of definitions", () => {
  const spec = parsePage(page(), {})
  expect(spec).toMatchObject({ version: "42.1", public_keys: { test: "a".repeat(64), production: "b".repeat(64) } })
  expect(Object.keys(spec.types)).toEqual(["WebApp", "WebAppInitData"])
})

it("documents a member with facts and a link, and none of the page's prose", () => {
  const note =
    "<em>Optional</em>. <mark>Bot API 41.10+</mark> Whimsical, 1-9 characters. Set to <em>hi</em> by default."
  const text = emitted({ sections: object("Gadget", [`note${NEW}`, "String", note]) })
  expect(text).toContain(
    '/** Length: 1 to 9 characters. Default: `"hi"`. Since Bot API 41.10. @see https://core.telegram.org/bots/webapps#gadget */\n' +
      "  note?: string | undefined"
  )
  expect(text).not.toContain("Whimsical")
})

it.each([
  ["mood", "String", "Either “calm” or “wild”.", 'mood: "calm" | "wild"'],
  [
    "side",
    "String",
    "<em>Readonly.</em> It is either <em>up</em> by day or <em>down</em> by night.",
    'readonly side: "up" | "down"'
  ],
  ["size", "String", "Supported values:<br>- <em>s</em>, as “S”,<br>- <em>m</em>, as “M”.", 'size: "s" | "m"'],
  ["depth", "Float", "In fathoms. <em>null</em> if on land.", "depth: number | null"],
  ["lid", "True", "Not defined for bowls.", "lid?: true | undefined"],
  ["tags", "Array of String", "Labels, 1-3 tags.", "Length: 1 to 3 items."],
  ["rate", "Integer", "A pace ranging from 2 to 8. Set to <em>4</em> by default.", "Range: 2 to 8. Default: `4`."],
  ["ring()", "Function", "Rings.", "ring(): void"],
  [
    "ring(url[, text, keys])",
    "Function",
    "Rings.",
    "ring(url: string, text?: string, keys?: ReadonlyArray<string>): void"
  ],
  [
    "ring(params)",
    "Function",
    `Takes <em>params</em> of type ${link("WebAppInitData")}.`,
    "ring(params: WebAppInitData)"
  ],
  [
    "ring(tone)",
    "Function",
    "Possible values are:<br>- <b>low</b> – hum,<br>- <b>high</b> – beep.",
    'ring(tone: "low" | "high")'
  ],
  ["ring(text, [callback])", "Function", `${CALLS} it is called when the bell is still.`, "callback?: () => void)"],
  ["ring(callback)", "Function", `${CALLS} the first argument will be a boolean.`, "(result: boolean) => void"],
  ["ring(callback)", "Function", `${FAILS}.`, "(error: string | null, result?: boolean | null) => void"],
  [
    "on(callback)",
    "Function",
    "As <code>WebApp.onEvent('rang', callback)</code>",
    'on(callback: EventHandlers["rang"])'
  ],
  [
    "on(eventType, eventHandler)",
    "Function",
    "Listens.",
    "on<E extends EventType>(eventType: E, eventHandler: EventHandlers[E])"
  ]
])("types %s, a %s: %s", (name, type, description, expected) => {
  expect(emitted({ members: [[name, type, description]] })).toContain(expected)
})

it("lets methods chain where the section says so", () => {
  const sections = `${object("Bell", ["ring()", "Function", "Rings."])}<p>All these methods return the ${link("Bell")} object.</p>`
  expect(emitted({ sections })).toContain("ring(): Bell")
})

it.each([
  [`${GETS} <em>ok</em>, containing a boolean.`, "{ ok: boolean }"],
  [`${GETS} <em>note</em> containing text. The field <em>note</em> may be <em>null</em>.`, "{ note: string | null }"],
  [`${GETS} <em>load</em> of type ${link("WebAppInitData")}.`, "{ load: WebAppInitData }"],
  [
    `${GETS} <em>why</em>. Possible values are:<br><b>TOO_WET</b> – Rain.<br><b>DARK</b> – Night.`,
    '{ why: "TOO_WET" | "DARK" }'
  ]
])("types the event: %s", (description, payload) => {
  expect(emitted({ events: [[`<code>fell</code>${NEW}`, description]] })).toContain(
    `fell: (this: WebApp, event: ${payload}) => void`
  )
})

describe("what it cannot understand is named", () => {
  it.each([
    ["knob", "Widget", "A knob.", 'does not define "Widget"'],
    ["knob", "String or Float", "A knob.", "cannot read the type"],
    ["knob", "Function", "A knob.", "says that it is a function"],
    ["knob", "String", "Optional: a knob.", "marked in a new way"],
    ["knob", "Float", "May be <em>null</em>.", "whether it can be null"],
    ["knob", "String", "0-5 characters, or 0-9 characters.", "its limit"],
    ["knob", "String", "Supported values:<br>- <em>a</em>, first,<br>- b is next.", "which values"],
    ["knob", "String", "Takes one of the following, in any case.", "which values"],
    ["knob(force)", "Function", "Turns.", 'the type of "force"'],
    ["knob(...keys)", "Function", "Turns.", "cannot read the parameters"],
    ["knob()", "Function", "Returns its angle.", "what it returns"],
    ["knob(text)", "Function", "Takes an optional <em>text</em>.", 'whether "text" is optional'],
    ["knob(key, text)", "Function", "Supported values:<br>- <em>a</em>, first.", "which parameter"],
    ["knob(callback)", "Function", `${CALLS} it gets the angle.`, 'the type of "callback"'],
    [
      "knob(callback)",
      "Function",
      `${CALLS} the first argument will be a boolean, the second argument a hue.`,
      'the type of "callback"'
    ],
    ["knob(callback)", "Function", `${FAILS}; a third argument follows.`, 'the type of "callback"'],
    ["knob(callback)", "Function", "As WebApp.onEvent('turned', callback)", 'does not define "events.turned"']
  ])("%s, a %s: %s", (name, type, description, message) => {
    expect(() => emitted({ members: [[name, type, description]] })).toThrow(new RegExp(`^WebApp\\.knob: .*${message}`))
  })

  it.each([
    [{ members: [["parcel", "String", "Again."]] }, /^WebApp\.parcel: it is defined twice/],
    [{ members: [["knob", "String"]] }, /^WebApp\.knob: it has 2 cells/],
    [{ members: [["a knob", "String", "?"]] }, /^WebApp\.a knob: cannot read this name/],
    [{ events: [["fell", "It gets something."]] }, /^events\.fell: cannot tell what its handler is given/],
    [
      { events: [["fell", `${GETS} <em>ok</em> containing a boolean, and <em>why</em>.`]] },
      /^events\.fell: cannot tell/
    ],
    [{ sections: section("Gadget", "No table.") }, /^Gadget: it must have one table/],
    [{ sections: object("Gadget").replace('name="gadget"', 'name="gizmo"') }, /^Gadget: the page has no anchor/],
    [
      { sections: `${object("Gadget")}<p>Some methods return a Promise.</p>` },
      /^Gadget: cannot tell what its methods return/
    ],
    [{ sections: object("EventType") }, /^EventType: the generated module already uses/],
    [{ sections: `<p>Production: ${"c".repeat(64)} (hex)</p>` }, /^Production: the page must give one/]
  ])("%j", (additions, message) => {
    expect(() => emitted(additions)).toThrow(message)
  })

  it("a field of init data that the verifier could not check", () => {
    const spec = parsePage(page().replace("<td>Integer", "<td>Array of Integer"), {})
    expect(() => emitFiles(spec)).toThrow(/^WebAppInitData\.auth_date: init data has had no field of this type/)
  })

  it("all in one run", () => {
    const additions = { members: [["knob(force)", "Function", "Turns."]], events: [["fell", "?"]] }
    expect(() => emitted(additions)).toThrow(/^WebApp\.knob: .*\nevents\.fell: /)
  })
})

describe("a reading", () => {
  const row = ["knob(force, callback)", "Function", "Turns, and tells how."]
  const asked = () => {
    try {
      return emitted({ members: [row] })
    } catch (error) {
      return error.message.match(/digest "(\w+)"/)[1]
    }
  }
  const reading = {
    digest: asked(),
    params: { force: boolean, "callback?": callback({ how: string }) },
    returns: string
  }
  const readings = { "WebApp.knob": reading }

  it("supplies what the prose says, with or without the NEW badge", () => {
    for (const name of [row[0], row[0] + NEW]) {
      expect(emitted({ members: [row.with(0, name)] }, readings)).toContain(
        "knob(force: boolean, callback?: (how: string) => void): string"
      )
    }
  })

  it.each([
    [
      "the prose changes",
      [row.with(2, "Turns, and tells why.")],
      /^WebApp\.knob: the page has changed.*digest to "\w{8}"/
    ],
    ["the parameters change", [row.with(0, "knob(force, callback, text)")], /^WebApp\.knob: the page has changed/],
    ["the row is gone", [], /^WebApp\.knob: the page no longer has it/]
  ])("fails the run when %s", (_, members, message) => {
    expect(() => emitted({ members }, readings)).toThrow(message)
  })

  it("fails the run when it names a parameter that the page does not", () => {
    const wrong = { "WebApp.knob": { ...reading, params: { ...reading.params, torque: string } } }
    expect(() => emitted({ members: [row] }, wrong)).toThrow(/^WebApp\.knob: it has no parameter "torque"/)
  })
})
