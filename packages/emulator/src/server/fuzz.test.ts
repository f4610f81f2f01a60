import { expect, it } from "@effect/vitest"
import type { MethodName } from "@telefect/api"
import { type FieldDescriptor, METHODS, type TypeDescriptor, TYPES } from "@telefect/api/table"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import * as fc from "fast-check"
import { bytes, envelopeOf, MULTIPART, multipart, setUp } from "../../test/driver.ts"
import { MODELLED } from "../methods/table.ts"
import { type Random, seededRandom } from "../world/random.ts"

const FILE = { name: "a.jpg", content: bytes("x") }

const ODD_SCALARS = [null, true, "", " ", "\ud83d", "__proto__", "attach://none", "<b>*_[", -1, 0, 0.5, 1e21, 2 ** 53]
const ODD_SHAPES = [[], [null], [[]], [[null]], {}, { toString: 1 }, { type: "constructor" }]
const JUNK = [...ODD_SCALARS, ...ODD_SHAPES, "x".repeat(5000), "[".repeat(5000) + "]".repeat(5000)]

/** Values that the spec accepts and that mostly name things that exist, so that calls get deep before they go wrong. */
const generator = (random: Random, known: Readonly<Record<string, ReadonlyArray<unknown>>>) => {
  const pick = <A>(choices: ReadonlyArray<A>): A => choices[random(0, choices.length - 1)]!
  const valueOf = (type: TypeDescriptor, depth: number): unknown => {
    if (random(1, 25) === 1 || depth > 8) return pick(JUNK)
    if (type.kind === "union") return valueOf(pick(type.members), depth)
    if (type.kind === "array") return Array.from({ length: random(1, 3) }, () => valueOf(type.items, depth + 1))
    if (type.kind === "named") {
      const definition = TYPES[type.name]
      return definition.kind === "object" ? objectOf(definition.fields, depth + 1) : valueOf(definition, depth)
    }
    if ("values" in type && type.values !== undefined) return pick<unknown>(type.values)
    if (type.kind === "boolean") return pick([true, false])
    return pick(type.kind === "string" ? ["a", "b", "1", "https://example.com/"] : [1, 1, 2, 3, 100])
  }
  const objectOf = (fields: Readonly<Record<string, FieldDescriptor>>, depth: number): object =>
    Object.fromEntries(
      Object.entries(fields).flatMap(([name, { type, required, takes_file }]) => {
        const is_usual = required || (depth === 0 && /^(?:chat_id|message_id|text)$/.test(name))
        if (is_usual ? random(1, 40) === 1 : random(1, 7) > 1) return []
        const real = takes_file ? ["attach://file"] : known[name.replace(/^from_/, "")]
        return [[name, real !== undefined && random(1, 15) > 1 ? pick(real) : valueOf(type, depth)]]
      })
    )
  return (method: MethodName) => objectOf(METHODS[method].params, 0)
}

const furnish = Effect.gen(function* () {
  const driver = yield* setUp()
  const { emulator, ann, call } = driver
  const bo = emulator.user({ first_name: "Bo" })
  const setting = { members: [ann, bo], admins: [emulator.bot] }
  const chats = [
    ann,
    emulator.group({ title: "Forum", forum: true, ...setting }),
    emulator.channel({ title: "News", ...setting })
  ]
  const reply_markup = { inline_keyboard: [[{ text: "Go", callback_data: "go" }]] }
  const message_id = []
  for (const { id: chat_id } of chats) {
    for (const { message_id: id } of [
      yield* call("send_photo", { chat_id }, { photo: FILE }),
      yield* call("send_poll", { chat_id, question: "?", options: [{ text: "a" }, { text: "b" }] }),
      yield* call("send_location", { chat_id, latitude: 1, longitude: 1, live_period: 86_400 }),
      yield* call("send_message", { chat_id, text: "Hi", reply_markup })
    ])
      message_id.push(id)
  }
  const forum = chats[1]!.id
  const business = emulator.business({ owner: bo })
  ann.send("Hello", { chat: business })
  const { document } = yield* call("send_document", { chat_id: ann.id }, { document: FILE })
  const known = {
    business_connection_id: [business.id],
    message_thread_id: [(yield* call("create_forum_topic", { chat_id: forum, name: "Tea" })).message_thread_id],
    invite_link: [(yield* call("create_chat_invite_link", { chat_id: forum })).invite_link],
    file_id: [document?.file_id],
    chat_id: chats.map(({ id }) => id),
    user_id: [ann.id, bo.id, emulator.bot.me.id],
    message_id,
    currency: ["XTR", "USD"],
    callback_query_id: [ann.tap("Go").id],
    inline_query_id: [ann.inlineQuery("tea").id]
  }
  return { ...driver, known }
})

it.effect.each(Object.keys(METHODS) as Array<MethodName>)(
  "%s answers random parameters with a documented result, or with a refusal that changes nothing",
  (method) =>
    Effect.gen(function* () {
      const { emulator, call, known } = yield* furnish
      const paramsFor = generator(seededRandom(1), known)
      let changes = 0
      emulator.subscribe(({ type }) => void (type !== "call_finished" && changes++))
      const faults = new Map<string, object>()
      for (let run = MODELLED.has(METHODS[method].wire_name) ? 120 : 20; run > 0; run--) {
        // A poll that waits would wait for ever.
        const params = { ...paramsFor(method), timeout: 0 }
        if (method === "get_updates" || method === "set_webhook") yield* TestClock.adjust(3000)
        changes = 0
        const defect = yield* Effect.catchDefect(
          Effect.as(call(method, params, { file: FILE }), undefined),
          Effect.succeed
        )
        const { status = 0, error } = emulator.calls.at(-1)!
        if (status === 200 ? defect !== undefined : status >= 500 || status < 400)
          faults.set(error ?? String(defect), params)
        if (status !== 200 && changes > 0) faults.set(`changed something, then: ${error}`, params)
      }
      expect(Array.from(faults, ([fault, params]) => `${fault} <- ${JSON.stringify(params).slice(0, 400)}`)).toEqual([])
    })
)

it.effect("a damaged request gets Telegram's JSON, or an empty answer and a closed connection", () =>
  Effect.gen(function* () {
    const { emulator, chat_id } = yield* setUp()
    const bodies = [
      ["application/json", bytes(JSON.stringify({ chat_id, document: "a", caption_entities: [{ type: "bold" }] }))],
      ["application/x-www-form-urlencoded", bytes(`chat_id=${chat_id}&document=%D1%8F&reply_markup=%7B%7D`)],
      [
        MULTIPART,
        multipart([
          ['name="chat_id"', bytes(String(chat_id))],
          ['name="document"; filename="a%22.txt"', bytes("x")]
        ])
      ]
    ] as const
    const damage = fc.record({
      base: fc.constantFrom(...bodies),
      at: fc.nat(200),
      removed: fc.nat(8),
      added: fc.uint8Array({ maxLength: 4 }),
      query: fc.string({ unit: fc.constantFrom(..."?&=%fF/#я\ud83d"), maxLength: 4 }),
      coding: fc.constantFrom("", "", "", "", "", "", "gzip", "br")
    })
    const statuses = new Set<number>()
    for (const { base, at, removed, added, query, coding } of yield* Effect.promise(() =>
      fc.sample(damage, { seed: 1, numRuns: 2000 })
    )) {
      const [content_type, whole] = base
      const response = yield* emulator.handle({
        method: "POST",
        url: `/bot${emulator.bot.token}/sendDocument?${query}`,
        headers: { "content-type": content_type, "content-encoding": coding },
        body: Uint8Array.of(...whole.subarray(0, at), ...added, ...whole.subarray(at + removed))
      })
      statuses.add(response.status)
      const is_whole =
        response.body.length === 0
          ? response.headers.connection === "close"
          : (envelopeOf(response).error_code ?? 200) === response.status
      expect(is_whole).toBe(true)
    }
    expect(statuses).toEqual(new Set([200, 400, 415]))
  })
)
