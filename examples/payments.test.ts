import { BotResponse, createBot } from "telefect"
import { testBot } from "telefect/testing"
import { expect, it } from "vitest"
import bot from "./payments.ts"

const shipping_address = {
  country_code: "US",
  state: "OR",
  city: "Salem",
  street_line1: "1 High Street",
  street_line2: "",
  post_code: "97301"
}

const invoiced = async (label) => {
  const ann = (await testBot(bot)).user()
  await ann.send("/start")
  await ann.nextMessage()
  await ann.tap(label)
  return { ann, invoice: await ann.nextMessage() }
}

it("a user pays Stars and gets the guide", async () => {
  const { ann, invoice } = await invoiced("Guide, 50 ⭐")
  const { status, receipt } = await ann.pay(invoice)
  expect([status, receipt.successful_payment.total_amount]).toEqual(["paid", 50])
  expect((await ann.nextMessage()).text).toContain("Here is the guide")
})

it("a user picks the courier, and pays for the teapot and its postage", async () => {
  const { ann, invoice } = await invoiced("Teapot, $25")
  const { shipping_options, receipt } = await ann.pay(invoice, { shipping_address, shipping_option_id: "courier" })
  expect(shipping_options.map(({ title }) => title)).toEqual(["Post", "Courier"])
  expect(receipt.successful_payment.total_amount).toBe(3700)
  expect((await ann.nextMessage()).text).toBe("Thank you! Your teapot is on its way to Salem.")
})

it("an address abroad is refused, with the reason", async () => {
  const { ann, invoice } = await invoiced("Teapot, $25")
  const { status, error_message } = await ann.pay(invoice, {
    shipping_address: { ...shipping_address, country_code: "NO" }
  })
  expect([status, error_message, ann.unread()]).toEqual(["refused", "We ship to the US only.", []])
})

it.each([
  ["guide", 5],
  ["mug", 50]
])("an invoice from before a deploy, for a %s at %i Stars, is refused at checkout", async (payload, amount) => {
  const old = { title: "Old", description: "Old", payload, currency: "XTR", prices: [{ label: "Old", amount }] }
  const chat = await testBot(createBot().onMessage([{ handle: () => BotResponse.make({ type: "invoice", ...old }) }]))
  const ann = chat.user()
  await ann.send("/start")
  const invoice = await ann.nextMessage()
  await chat.restart({ bot })
  const { status, error_message } = await ann.pay(invoice)
  expect([status, error_message, ann.unread()]).toEqual(["refused", "This offer has ended. Ask for a new invoice.", []])
})
