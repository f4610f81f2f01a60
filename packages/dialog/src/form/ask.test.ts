import * as Schema from "effect/Schema"
import { ask, form } from "telefect"
import { describe, expect, it } from "vitest"
import { start, talk } from "../../test/dialogs.ts"

const asked = async (question, language_code = "en") => {
  const got = []
  const { chat } = await start(form("one", { it: question }, ({ answers }) => void got.push(answers.it)))
  const ann = chat.user({ first_name: "Ann", language_code })
  expect(await talk(ann, "/go")).toEqual(["Q?"])
  return { chat, ann, got }
}

const file = (file_name, file_content = "bytes") => ({ file_name, file_content })
const plans = ["Free", { value: "pro", label: "⭐ Café" }, 10]

describe("a typed answer", () => {
  it.each([
    [ask.text("Q?", { min: 2 }), "A", "Please use at least 2 characters.", "  Al ", "Al"],
    [ask.text("Q?", { max: 2 }), "Ann", "Please use at most 2 characters.", "😀😀", "😀😀"],
    [ask.number("Q?"), "many", "Please send a number.", "1 000", 1000],
    [ask.number("Q?", { integer: true }), "3,5", "Please send a whole number.", "٤٢", 42],
    [ask.number("Q?", { min: 1 }), "0", "The least is 1.", "1", 1],
    [ask.number("Q?", { max: 3.5 }), "4", "The most is 3.5.", "3,5", 3.5],
    [ask.choice("Q?", plans), "gold", "Please choose from the options.", " FREE ", "Free"],
    [ask.choice("Q?", plans), "⭐", "Please choose from the options.", "cafe", "pro"],
    [ask.choice("Q?", plans), "1", "Please choose from the options.", "१०", 10],
    [ask.choice("Q?", ["Si", "Sí"]), "si", "Please choose from the options.", "Sí", "Sí"],
    [ask.choices("Q?", plans, { max: 2 }), "free, pro, 10", "Please choose at most 2.", "10; free", ["Free", 10]],
    [ask.confirm("Q?"), "maybe", "Please answer yes or no.", "NO!", false],
    [
      ask.date("Q?", { min: "2030-01-02" }),
      "2030-01-01",
      "The earliest date is January 2, 2030.",
      "2 jan 2030",
      new Date("2030-01-02")
    ],
    [
      ask.schema("Q?", Schema.URLFromString),
      "here",
      expect.stringMatching(/^That will not do: ./),
      "https://example.com",
      new URL("https://example.com")
    ],
    [
      ask.contact("Q?"),
      "12",
      "Please share a contact, or type a phone number.",
      "+1 (202) 555-0100",
      { phone_number: "+12025550100", first_name: "Ann" }
    ],
    [ask.location("Q?"), "91.0, 0.0", "Please share a location.", "52.5, -13.4", { latitude: 52.5, longitude: -13.4 }],
    [ask.number("Q?", { invalid: ({ reason }) => `Oops. ${reason}` }), "x", "Oops. Please send a number.", "1", 1],
    [
      ask.text("Q?", { validate: async ({ value }) => (value === "root" ? "Taken." : undefined) }),
      "root",
      "Taken.",
      "me",
      "me"
    ]
  ])("is asked for again with the reason (%#)", async (question, bad, reason, good, value) => {
    const { ann, got } = await asked(question)
    expect((await talk(ann, bad))[0].split("\n\n")).toEqual([reason, "Q?"])
    await ann.send(good)
    expect(got).toEqual([value])
    expect(ann.buttons()).toEqual([])
  })

  it.each([
    [ask.number("Q?"), "es", "1.500", ["1,5", "1500"], 1500],
    [ask.number("Q?", { integer: true }), "zz", "1,500", ["1500"], 1500],
    [ask.date("Q?"), "en", "03/04/2026", ["April 3, 2026", "March 4, 2026"], new Date("2026-03-04")],
    [ask.date("Q?", { max: "today" }), "de", "3.4.85", ["3. April 1985"], new Date("1985-04-03")]
  ])("is asked about if it is ambiguous (%#)", async (question, locale, text, labels, value) => {
    const { ann, got } = await asked(question, locale)
    expect([await talk(ann, text), ann.buttons(), got]).toEqual([["Which do you mean?"], labels, []])
    await ann.tap(labels.at(-1))
    expect([got, ann.buttons()]).toEqual([[value], []])
  })

  it("has today where the time zone has it", async () => {
    const { ann, chat, got } = await asked(ask.date("Q?", { time_zone: "Pacific/Kiritimati" }))
    await chat.advance(86_400_000 * 1.5 - (chat.now % 86_400_000))
    await ann.send("today")
    expect(got).toEqual([new Date(Math.ceil(chat.now / 86_400_000) * 86_400_000)])
  })
})

describe("a tapped answer", () => {
  it("ticks and unticks several choices in place", async () => {
    const { ann, got } = await asked(ask.choices("Q?", ["a", "b", "c"]))
    await ann.tap("Done")
    expect(await talk(ann)).toEqual(["Please choose at least 1.\n\nQ?"])
    for (const label of ["c", "b", "a", "✓ b"]) await ann.tap(label)
    expect([ann.buttons(), await talk(ann)]).toEqual([["✓ a", "b", "✓ c", "Done"], []])
    await ann.tap("Done")
    expect(got).toEqual([["a", "c"]])
  })

  it("means what its button said, though the list has changed", async () => {
    let stock = ["tea", "cocoa", "milk"]
    const { ann, got } = await asked(ask.choice("Q?", async () => stock))
    stock = ["milk", "cocoa"]
    await ann.tap("tea")
    expect(await talk(ann)).toEqual(["Please choose from the options.\n\nQ?"])
    stock = ["cocoa", "milk"]
    await ann.tap("milk")
    expect(got).toEqual(["milk"])
  })
})

describe("an attachment", () => {
  it("is the user's own contact, after which the keyboard goes", async () => {
    const { ann, got } = await asked(ask.contact("Q?", { own: true }))
    await ann.sendContact({ phone_number: "+12025550100", first_name: "Bob" })
    expect(await talk(ann, "+12025550100")).toEqual(Array(2).fill("Please share your own contact.\n\nQ?"))
    expect(ann.keyboard().keyboard).toEqual([[{ text: "Share my contact", request_contact: true }]])
    await ann.sendContact({ phone_number: "+12025550101", first_name: "Ann", user_id: ann.id })
    expect([got[0].phone_number, ann.keyboard()]).toEqual(["+12025550101", undefined])
  })

  it("is skipped from the reply keyboard", async () => {
    const { ann, got } = await asked(ask.location("Q?", { optional: true }))
    await ann.tap("Skip")
    expect([got, ann.keyboard()]).toEqual([[undefined], undefined])
  })

  it("is a file of the right type and size", async () => {
    const { ann, got } = await asked(ask.document("Q?", { types: [".pdf"], max_size: 1000 }))
    for (const each of [file("cv.txt"), file("cv.pdf", "x".repeat(1001)), file("CV.PDF")]) await ann.sendDocument(each)
    expect(await talk(ann)).toEqual([
      "Please send a file of type .pdf.\n\nQ?",
      "Please send a file of at most 0.001 MB.\n\nQ?"
    ])
    expect(got).toMatchObject([{ file_name: "CV.PDF" }])
  })

  it("is the first photo of an album, whose others answer nothing", async () => {
    const sides = form(
      "sides",
      { front: ask.photo("Front?"), back: ask.photo("Back?") },
      ({ answers }) => answers.front.file_id
    )
    const { ann } = await start(sides)
    await ann.send("/go")
    const first = await ann.sendPhoto(file("a.jpg"), { media_group_id: "1" })
    await ann.sendPhoto(file("b.jpg"), { media_group_id: "1" })
    expect(await talk(ann)).toEqual(["Front?", "Back?"])
    await ann.sendPhoto(file("c.jpg"))
    expect(await talk(ann)).toEqual([first.photo.at(-1).file_id])
  })
})

it.each([
  [() => ask.text("Q?", { min: 5, max: 2 }), "ask.text().min must be no more than max (2)"],
  [() => ask.text("Q?", { maxLength: 2 }), "ask.text().maxLength is not a known key"],
  [() => ask.text(5), "The prompt of ask.text() must be a text"],
  [() => ask.choice("Q?", []), "The length of ask.choice().choices must be a whole number from 1 to 96"],
  [() => ask.choice("Q?", ["a", "a"]), "choices[1] must be unlike the choices before it"],
  [() => ask.date("Q?", { min: new Date(Number.NaN) }), "ask.date().min must be a Date"],
  [() => ask.date("Q?", { time_zone: "Mars" }), "must be a time zone"],
  [() => ask.document("Q?", { types: ["pdf"] }), 'must be like ".pdf"'],
  [() => form("f", {}), 'The number of questions in form("f")'],
  [() => form("f", { a: "Q?" }), 'form("f").a must be a question'],
  [() => form("f", { a: ask.text("Q?") }, { timeout: 5 }), 'The handler of form("f") must be a function'],
  [() => form("f", { a: ask.text("Q?") }, undefined, { graph: {} }), 'form("f").graph is not a known key']
])("refuses a slip where it is made (%#)", (make, message) => expect(make).toThrow(message))
