import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { driverFor, setUp } from "../../../test/driver.ts"
import type { EmulatorEvent } from "../../index.ts"

const TOO_OLD = "Bad Request: query is too old and response timeout expired or query ID is invalid"
const price = (amount: unknown, label = "Tea") => ({ label, amount })
const STARS = { title: "Tea", description: "Green", payload: "order-1", currency: "XTR", prices: [price(50)] }
const CARD = { ...STARS, currency: "USD", provider_token: "1:TEST:x", prices: [price(1500), price(-250, "Discount")] }
const ADDRESS = {
  country_code: "NL",
  state: "",
  city: "Aville",
  street_line1: "1 Road",
  street_line2: "",
  post_code: "1"
}
const OPTIONS = [
  { id: "post", title: "Post", prices: [price(100)] },
  { id: "bike", title: "Bike", prices: [price(400), price(50)] }
]

const shop = Effect.map(setUp(), (world) => {
  const latest = Effect.map(world.call("get_updates", { offset: -1 }), (updates) => updates[0]!)
  const checkOut = (answer: object = { ok: true }) =>
    Effect.flatMap(latest, ({ pre_checkout_query }) =>
      world.call("answer_pre_checkout_query", { pre_checkout_query_id: pre_checkout_query!.id, ...answer })
    )
  const ship = (answer: object) =>
    Effect.flatMap(latest, ({ shipping_query }) =>
      world.attempt("answer_shipping_query", { shipping_query_id: shipping_query!.id, ...answer })
    )
  const invoice = (params: object) => world.call("send_invoice", { chat_id: world.chat_id, ...params })
  return { ...world, latest, checkOut, ship, invoice }
})

it.effect("Stars are paid, counted and refunded once", () =>
  Effect.gen(function* () {
    const { ann, call, refusal, invoice, latest, checkOut } = yield* shop
    const message = yield* invoice({ ...STARS, provider_token: "", need_name: true, is_flexible: true })
    expect(message.reply_markup).toEqual({ inline_keyboard: [[{ text: "Pay ⭐50", pay: true }]] })
    const payment = ann.pay(message)
    const order = { currency: "XTR", total_amount: 50, invoice_payload: "order-1" }
    expect(payment.status).toBe("awaiting_pre_checkout")
    expect((yield* latest).pre_checkout_query).toEqual({ id: expect.any(String), from: ann.user, ...order })
    expect(yield* call("get_my_star_balance")).toEqual({ amount: 0 })

    yield* checkOut()
    expect(payment).toMatchObject({ status: "paid", receipt: { from: ann.user, successful_payment: order } })
    expect((yield* latest).message).toEqual(payment.receipt)
    expect(yield* call("get_my_star_balance")).toEqual({ amount: 50 })
    expect(() => ann.pay(message)).toThrow('Ann has already paid "Tea"')

    const id = payment.receipt!.successful_payment!.telegram_payment_charge_id
    const refund = { user_id: ann.id, telegram_payment_charge_id: id }
    yield* call("refund_star_payment", refund)
    expect(payment.status).toBe("refunded")
    expect((yield* latest).message?.refunded_payment).toEqual({ ...order, telegram_payment_charge_id: id })
    expect(yield* refusal("refund_star_payment", refund)).toBe("Bad Request: CHARGE_ALREADY_REFUNDED")
    expect(yield* call("get_my_star_balance")).toEqual({ amount: 0 })
    const partner = { type: "user", user: ann.user, invoice_payload: "order-1" }
    expect((yield* call("get_star_transactions")).transactions).toMatchObject([
      { id, amount: 50, source: partner },
      { id, amount: 50, receiver: partner }
    ])
    const page = yield* call("get_star_transactions", { offset: 1, limit: 5 })
    expect(page.transactions).toMatchObject([{ receiver: partner }])
  })
)

it.effect("a card payment adds the tip and the chosen shipping, and passes on only what was asked for", () =>
  Effect.gen(function* () {
    const { ann, emulator, call, refusal, invoice, latest, ship, checkOut } = yield* shop
    const events: Array<EmulatorEvent> = []
    emulator.subscribe((event) => event.type.endsWith("_answered") && events.push(event))
    const message = yield* invoice({ ...CARD, is_flexible: true, send_email_to_provider: true, max_tip_amount: 300 })
    expect(message.reply_markup?.inline_keyboard).toEqual([[{ text: "Pay 12.50 USD", pay: true }]])
    const order_info = { name: "Ann", email: "ann@example.com" }
    const payment = ann.pay(message, {
      order_info,
      shipping_address: ADDRESS,
      shipping_option_id: "bike",
      tip_amount: 7
    })
    expect(payment.status).toBe("awaiting_shipping")
    expect((yield* latest).shipping_query).toMatchObject({ invoice_payload: "order-1", shipping_address: ADDRESS })

    yield* ship({ ok: true, shipping_options: OPTIONS })
    expect(payment).toMatchObject({ status: "awaiting_pre_checkout", shipping_options: OPTIONS })
    yield* checkOut()
    const paid = (yield* latest).message!.successful_payment!
    expect(paid).toMatchObject({ total_amount: 1250 + 7 + 450, shipping_option_id: "bike" })
    expect(paid.order_info).toEqual({ email: "ann@example.com", shipping_address: ADDRESS })
    expect(events).toMatchObject([
      { type: "shipping_answered", answer: { ok: true, shipping_options: OPTIONS } },
      { type: "pre_checkout_answered", answer: { ok: true } }
    ])
    expect(yield* call("get_my_star_balance")).toEqual({ amount: 0 })
    const refund = { user_id: ann.id, telegram_payment_charge_id: paid.telegram_payment_charge_id }
    expect(yield* refusal("refund_star_payment", refund)).toBe("Bad Request: CHARGE_NOT_FOUND")
  })
)

it.effect("the buyer sees why the bot said no, and can try again", () =>
  Effect.gen(function* () {
    const { ann, invoice, ship, checkOut } = yield* shop
    const message = yield* invoice({ ...CARD, is_flexible: true })
    const too_far = ann.pay(message, { shipping_address: ADDRESS })
    expect((yield* ship({ ok: false })).description).toBe('Bad Request: parameter "error_message" is required')
    expect((yield* ship({ ok: true, shipping_options: [] })).description).toContain("at least one shipping option")
    expect((yield* ship({ ok: true, shipping_options: [{ id: "a" }] })).description).toContain('find field "title"')
    yield* ship({ ok: false, error_message: "Too far" })

    const picky = ann.pay(message, { shipping_address: ADDRESS, shipping_option_id: "drone" })
    yield* ship({ ok: true, shipping_options: OPTIONS })
    const sold_out = ann.pay(message, { shipping_address: ADDRESS })
    yield* ship({ ok: true, shipping_options: OPTIONS })
    yield* checkOut({ ok: false, error_message: "Sold out" })
    yield* TestClock.adjust("1 minute")
    expect([too_far, picky, sold_out]).toMatchObject([
      { status: "refused", error_message: "Too far", receipt: undefined },
      { status: "abandoned", error_message: 'The bot offered no shipping option "drone".' },
      { status: "refused", error_message: "Sold out", receipt: undefined }
    ])
  })
)

it.effect("a pre-checkout query takes one answer, from its own bot, within 10 s", () =>
  Effect.gen(function* () {
    const { ann, emulator, call, refusal, latest } = yield* shop
    const link = yield* call("create_invoice_link", STARS)
    const answer = Effect.map(latest, (update) => ({ pre_checkout_query_id: update.pre_checkout_query!.id, ok: true }))
    const [prompt, first] = [ann.pay(link), yield* answer]
    const [late, second] = [ann.pay(link), yield* answer]
    const other = driverFor(emulator, emulator.addBot().token)
    expect(yield* other.refusal("answer_pre_checkout_query", first)).toBe(TOO_OLD)
    yield* TestClock.adjust(10_000)
    yield* call("answer_pre_checkout_query", first)
    expect(yield* refusal("answer_pre_checkout_query", first)).toBe(TOO_OLD)
    yield* TestClock.adjust(1)
    expect(yield* refusal("answer_pre_checkout_query", second)).toBe(TOO_OLD)
    expect([prompt.status, late.status]).toEqual(["paid", "timed_out"])
    expect(yield* call("get_my_star_balance")).toEqual({ amount: 50 })
  })
)

it.effect("each member can pay a group's invoice, and the receipt goes to their private chat", () =>
  Effect.gen(function* () {
    const { ann, emulator, invoice, latest, checkOut, refusal } = yield* shop
    const bob = emulator.user({ first_name: "Bob", started: false })
    const group = emulator.group({ title: "Club", members: [ann, bob] })
    const message = yield* invoice({ ...STARS, chat_id: group.id })
    for (const buyer of [ann, ann, bob]) {
      buyer.pay(message)
      yield* checkOut()
      expect((yield* latest).message).toMatchObject({ chat: buyer.chat, successful_payment: { total_amount: 50 } })
    }
    const { telegram_payment_charge_id } = (yield* latest).message!.successful_payment!
    const wrong_buyer = { user_id: ann.id, telegram_payment_charge_id }
    expect(yield* refusal("refund_star_payment", wrong_buyer)).toBe("Bad Request: CHARGE_NOT_FOUND")
  })
)

it.effect("a forwarded invoice can be paid, unless it has a start parameter", () =>
  Effect.gen(function* () {
    const { ann, chat_id, call, invoice } = yield* shop
    const forwarded = (params: object) =>
      Effect.flatMap(invoice(params), ({ message_id }) =>
        call("forward_message", { chat_id, from_chat_id: chat_id, message_id })
      )
    expect(ann.pay(yield* forwarded(STARS)).status).toBe("awaiting_pre_checkout")
    const single = yield* forwarded({ ...STARS, start_parameter: "tea" })
    expect(() => ann.pay(single)).toThrow('Send "/start tea"')
  })
)

it.effect("a subscription's first payment says when it runs out", () =>
  Effect.gen(function* () {
    const { ann, call, refusal, latest, checkOut } = yield* shop
    for (const wrong of [{ subscription_period: 60 }, { ...CARD, subscription_period: 2_592_000 }]) {
      expect(yield* refusal("create_invoice_link", { ...STARS, ...wrong })).toContain("SUBSCRIPTION_PERIOD_INVALID")
    }
    ann.pay(yield* call("create_invoice_link", { ...STARS, subscription_period: 2_592_000 }))
    yield* checkOut()
    const recurring = { is_recurring: true, is_first_recurring: true, subscription_expiration_date: 2_592_001 }
    expect((yield* latest).message?.successful_payment).toMatchObject(recurring)
  })
)

it.effect("a buyer is told what the form lacks, and the bot hears nothing", () =>
  Effect.gen(function* () {
    const { ann, emulator, call, chat_id, invoice } = yield* shop
    const message = yield* invoice({ ...CARD, need_name: true, need_shipping_address: true })
    expect(() => ann.pay(message)).toThrow("Pass order_info.name and shipping_address to pay()")
    expect(() => ann.pay(message, { tip_amount: 1 })).toThrow("takes no tip")
    expect(() => ann.pay("https://t.me/$other")).toThrow("not a link that createInvoiceLink returned")
    const text = yield* call("send_message", { chat_id, text: "Tea?" })
    expect(() => ann.pay(text)).toThrow("is not an invoice")
    ann.deactivate()
    expect(() => ann.pay(message)).toThrow("has deleted their account")
    expect(emulator.pendingUpdates()).toEqual([])
  })
)

const keyboard = (...buttons: Array<object>) => ({ reply_markup: { inline_keyboard: [buttons] } })

it.effect.each([
  ['parameter "payload" is required', { payload: "" }],
  ["INVOICE_PAYLOAD_INVALID", { payload: "я".repeat(65) }],
  ["TITLE_INVALID", { title: "x".repeat(33) }],
  ["DESCRIPTION_INVALID", { description: "x".repeat(256) }],
  ["START_PARAM_INVALID", { start_parameter: "a b" }],
  ["there must be at least one price", { prices: [] }],
  [`can't parse labeled price: Can't find field "label"`, { prices: [{ amount: 5 }] }],
  [`can't parse labeled price: Field "amount" must be a valid Number`, { prices: [price(9.99)] }],
  ["total price must be positive", { prices: [price(0)] }],
  ["too big amount of the currency specified", { prices: [price(1e12)] }],
  ["STARS_INVOICE_INVALID", { prices: [price(1), price(2)] }],
  ["STARS_INVOICE_INVALID", { max_tip_amount: 5 }],
  ["PAYMENT_PROVIDER_INVALID", { currency: "USD" }],
  ["PAYMENT_PROVIDER_INVALID", { provider_token: "1:TEST:x" }],
  ["CURRENCY_INVALID", { ...CARD, currency: "usd" }],
  ["CURRENCY_TOTAL_AMOUNT_INVALID", { ...CARD, prices: [price(99)] }],
  ["DATA_JSON_INVALID", { ...CARD, provider_data: "{" }],
  ["suggested tip amount can't be bigger than max_tip_amount", { ...CARD, suggested_tip_amounts: [1] }],
  ["SUGGESTED_TIP_AMOUNTS_INVALID", { ...CARD, max_tip_amount: 9, suggested_tip_amounts: [2, 2] }],
  [
    "there can be at most 4 suggested tip amounts",
    { ...CARD, max_tip_amount: 9, suggested_tip_amounts: [1, 2, 3, 4, 5] }
  ],
  ["REPLY_MARKUP_BUY_EMPTY", keyboard({ text: "No", callback_data: "no" }, { text: "Pay", pay: true })],
  ["inline keyboard expected", { reply_markup: { force_reply: true } }]
] as const)("an invoice is refused: %s", ([error, params]) =>
  Effect.gen(function* () {
    const { ann, chat_id, refusal } = yield* shop
    expect(yield* refusal("send_invoice", { chat_id, ...STARS, ...params })).toBe(`Bad Request: ${error}`)
    expect(ann.messages()).toEqual([])
  })
)
