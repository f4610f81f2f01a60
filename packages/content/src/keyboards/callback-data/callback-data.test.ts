import * as Schema from "effect/Schema"
import * as fc from "fast-check"
import { callbackData, createBot, inlineKeyboard } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"

const Pick = callbackData("pick", { id: "integer", size: ["s", "m"] })
const prefixOf = (packed) => packed.slice(0, packed.indexOf(":") + 3)

it("a tap hands its rule the typed data, and data that does not decode falls through", async () => {
  const reply_markup = inlineKeyboard([Pick.button("Small", { id: 7, size: "s" }, { style: "success" })])
  const bot = createBot()
    .onMessage(({ text }) => [text(({ ctx }) => ctx.reply("Which?", { reply_markup }))])
    .onCallbackQuery(({ data, fallback }) => [
      data(Pick, ({ data, ctx }) => ctx.toast(JSON.stringify(data))),
      fallback(({ ctx }) => ctx.toast("Out of date"))
    ])
  const ann = (await testBot(bot)).user()
  await ann.send("hi")
  const message = await ann.nextMessage()
  expect((await ann.tap("Small")).answer.text).toBe('{"id":7,"size":"s"}')
  const good = Pick.pack({ id: 7, size: "s" })
  for (const forged of ["pick", "pick:", good.slice(0, -1), `${good}0`, `${good.slice(0, -1)}2`, `x${good}`]) {
    expect((await ann.sendCallbackData(message, forged)).answer.text).toBe("Out of date")
  }
})

it("packs to the same few bytes in every version, since buttons outlive deploys", () => {
  const Ban = callbackData("ban", { chat: "integer", note: "string?", silent: "boolean", term: ["day", "for ever"] })
  expect([
    Pick.pack({ id: 7, size: "m" }),
    Ban.pack({ chat: -1001234567890, silent: true, term: "for ever" }),
    Ban.pack({ chat: 1, note: "a:b\\", silent: false, term: "day" })
  ]).toMatchInlineSnapshot(`
    [
      "pick:Wf7:0",
      "ban:Vm-cryl7kya:111",
      "ban:Vm1:0a\\;b\\\\:00",
    ]
  `)
})

it("refuses over 64 bytes when the button is built, and can be asked first", () => {
  const Say = callbackData("pick", { text: "string" })
  const [most, more] = [{ text: `${"я".repeat(28)}a` }, { text: "я".repeat(29) }]
  expect([Say.fits(most), Say.fits(more), Say.unpack(Say.pack(most))]).toEqual([true, false, most])
  expect(() => Say.button("Next", more)).toThrow(
    new RangeError(
      'Button "Next": callback data is 65 bytes; Telegram allows 64. Shorten it, wrap it in storedData(), or give its declaration stored: true.'
    )
  )
  expect(() => Say.pack(more)).toThrow('callbackData("pick"): callback data is 65 bytes')
})

it("packs only the declared fields of a larger object", () => {
  expect(Pick.unpack(Pick.pack({ id: 1, size: "m", title: "Tea" }))).toStrictEqual({ id: 1, size: "m" })
})

describe("after a deploy", () => {
  const old = callbackData("move", { from: "integer", to: "integer", how: ["a", "b"] }).pack({
    from: 1,
    to: 2,
    how: "a"
  })

  it.each([
    { how: ["b", "a"], to: "integer", from: "number" },
    Schema.Struct({ to: Schema.Int, from: Schema.Int, how: Schema.Literals(["a", "b"]) })
  ])("an old button still works if the shape was only reordered or rewritten: %#", (shape) => {
    expect(callbackData("move", shape).unpack(old)).toEqual({ from: 1, to: 2, how: "a" })
  })

  it.each([
    { source: "integer", destination: "integer", how: ["a", "b"] },
    { from: "string", to: "integer", how: ["a", "b"] },
    { from: "integer", to: "integer", how: ["_", "a", "b"] }
  ])("an old button matches nothing if it would be misread: %j", (shape) => {
    expect(callbackData("move", shape).unpack(old)).toBeUndefined()
  })
})

describe("with a Schema", () => {
  class Point extends Schema.Class("Point")({ x: Schema.Int, y: Schema.Int }) {}
  const Limited = Schema.Struct({ n: Schema.Int.check(Schema.isGreaterThan(0)) })

  it.each([
    [Schema.Int, 0],
    [Schema.NullOr(Schema.Boolean), null],
    [Schema.BigInt, -(2n ** 70n)],
    [Schema.Date, new Date(1e12)],
    [Schema.NumberFromString, 1.5],
    [Schema.String.pipe(Schema.brand("Id")), "a:b"],
    [Schema.Enum({ A: 1, B: "1" }), "1"],
    [Schema.TemplateLiteral(["v", Schema.Number]), "v2"],
    [Schema.Literals(Array.from({ length: 100 }, (_, n) => n)), 99],
    [Schema.Tuple([Schema.String, Schema.optionalKey(Schema.Int)]), ["a"]],
    [Schema.NonEmptyArray(Schema.String), ["", "a", ""]],
    [Schema.Array(Schema.Literal("x")), ["x", "x", "x"]],
    [Schema.Struct({ at: Point, note: Schema.optional(Schema.String) }), { at: new Point({ x: 1, y: -1 }) }],
    [Point, new Point({ x: 0, y: 0 })],
    [Schema.Union([Limited, Schema.Struct({ n: Schema.Int, why: Schema.String })]), { n: 0, why: "none" }]
  ])("gives back what was packed: %#", (schema, value) => {
    const Kind = callbackData("k", schema)
    expect(Kind.unpack(Kind.pack(value))).toStrictEqual(value)
  })

  it("enforces checks on the way in, saying which", () => {
    const Kind = callbackData("k", Limited)
    expect(() => Kind.button("Less", { n: 0 })).toThrow('Button "Less": data.n must be a value greater than 0.')
    expect(() => Kind.pack({})).toThrow('callbackData("k"): data.n is missing.')
    expect(() => Kind.pack({ n: "1" })).toThrow("data.n does not fit its Schema.")
  })

  it("enforces checks on the way out, even one that throws", () => {
    const forge = callbackData("k", { n: "number" }).pack
    const { unpack } = callbackData("k", Limited)
    expect([1, 0, 1.5].map((n) => unpack(forge({ n })))).toEqual([{ n: 1 }, undefined, undefined])
    const touchy = Schema.Struct({ n: Schema.Number.check(Schema.makeFilter((n) => BigInt(n) > 0n)) })
    expect(callbackData("k", touchy).unpack(forge({ n: 1.5 }))).toBeUndefined()
  })
})

describe("for any data", () => {
  const unit = fc.constantFrom(
    ":",
    "\\",
    ";",
    ".",
    "~",
    "0",
    "00",
    "d83d",
    "a",
    "я",
    "😀",
    "\ud83d",
    "\ude00",
    "\0",
    "\n"
  )
  const text = fc.oneof(fc.string({ unit, maxLength: 4 }), fc.string({ unit: "binary", maxLength: 3 }))
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true })
  const Plain = callbackData("p", { a: "string", b: "string?", c: "number", d: "boolean?", e: [1, "1", null] })
  const plain = fc.record(
    { a: text, b: text, c: fc.oneof(finite, fc.maxSafeInteger()), d: fc.boolean(), e: fc.constantFrom(1, "1", null) },
    { requiredKeys: ["a", "c", "e"] }
  )
  const Nested = callbackData(
    "n",
    Schema.Union([
      Schema.TaggedStruct("words", { lists: Schema.Array(Schema.Array(Schema.String)) }),
      Schema.TaggedStruct("pair", { pair: Schema.Tuple([Schema.BigInt, Schema.Union([Schema.String, Schema.Number])]) })
    ])
  )
  const nested = fc.oneof(
    fc.record({ _tag: fc.constant("words"), lists: fc.array(fc.array(text, { maxLength: 2 }), { maxLength: 2 }) }),
    fc.record({
      _tag: fc.constant("pair"),
      pair: fc.tuple(fc.bigInt(-(2n ** 64n), 2n ** 64n), fc.oneof(text, fc.double()))
    })
  )

  describe.each([
    ["a plain shape", Plain, plain],
    ["a Schema", Nested, nested]
  ])("of %s", (_, Kind, values) => {
    const fitting = values.filter(Kind.fits)

    it("what is packed comes back the same through UTF-8", () =>
      fc.assert(
        fc.property(fitting, (value) => {
          expect(Kind.unpack(Buffer.from(Kind.pack(value)).toString())).toStrictEqual({ ...value })
        }),
        { seed: 2, numRuns: 1000 }
      ))

    it("forged data never throws, and decodes only if packing would give it", () => {
      const noise = fc.oneof(text, fc.string({ maxLength: 70 }))
      return fc.assert(
        fc.property(fitting, noise, fc.nat(64), fc.nat(3), (value, inserted, at, removed) => {
          const good = Kind.pack(value)
          const damaged = good.slice(0, at % good.length) + inserted + good.slice((at % good.length) + removed)
          for (const forged of [inserted, prefixOf(good) + inserted, damaged]) {
            const read = Kind.unpack(forged)
            expect(read === undefined || !Kind.fits(read) || Kind.pack(read) === forged).toBe(true)
          }
        }),
        { seed: 3, numRuns: 1000 }
      )
    })
  })

  it("a forged length asks for no more work than its data", () => {
    const Kind = callbackData("k", Schema.Array(Schema.Literal("x")))
    const prefix = prefixOf(Kind.pack([]))
    expect([`${prefix}~Infinity:`, `${prefix}zzzzzzzzz:.`].map(Kind.unpack)).toEqual([undefined, undefined])
  })
})

it.each([
  [() => callbackData("a:b", {}), "The name given to callbackData() must be 1 to 32 of"],
  [() => callbackData("k"), 'callbackData("k"): the shape must be an object'],
  [() => callbackData("k", { id: Number }), 'the type of id must be "string", "number", "integer" or "boolean"'],
  [() => callbackData("k", { id: [] }), "the type of id must be"],
  [() => callbackData("k", { id: Schema.Int }), "unless the whole shape is a Schema.Struct"],
  [() => callbackData("k", Schema.Struct({ a: Schema.Unknown })), "data.a is a Schema of the kind Unknown"],
  [() => callbackData("k", Schema.Record(Schema.String, Schema.Int)), "data is a Schema of the kind Record"],
  [() => callbackData("k", Schema.Option(Schema.Int)), "of the kind Option, which cannot be packed"],
  [() => callbackData("k", Schema.UndefinedOr(Schema.Int)), "the Schema takes undefined"],
  [() => Pick.button("A", { id: 1.5, size: "s" }), 'Button "A": id in its data must be a whole number, but it is 1.5.'],
  [() => Pick.button("A", { id: 1, size: "xl" }), 'size in its data must be "s" or "m", but it is "xl".'],
  [() => Pick.button("A"), "its data must be an object"]
])("names the mistake: %#", (build, message) => {
  expect(build).toThrow(message)
})
