import { testTelegram } from "telefect/testing"
import { expect, it } from "vitest"

it.each([
  [() => testTelegram({ privacy: false }), 'The emulator has no option "privacy". It has token, username'],
  [(chat) => chat.user({ name: "Ann" }), 'user() has no option "name"'],
  [(chat) => chat.group({ title: "A", members: [], is_forum: true }), 'group() has no option "is_forum"'],
  [(chat) => chat.channel({ title: "A", members: [], signed: true }), 'channel() has no option "signed"'],
  [(chat) => chat.business({ owner: chat.user(), right: [] }), 'business() has no option "right"'],
  [({ telegram }) => telegram.addBot({ name: "B" }), 'addBot() has no option "name"'],
  [({ telegram }) => telegram.fault({ kind: "timeout" }), "A fault's kind must be one of flood, error"],
  [({ telegram }) => telegram.fault({ kind: "stall", count: 2 }), 'A fault of the kind stall has no option "count"'],
  [({ telegram }) => telegram.fault({ kind: "stall", method: "sendMesage" }), 'has no method "sendMesage"']
])("refuses a slip that would make a test pass for nothing: %#", (slip, message) => {
  expect(() => slip(testTelegram())).toThrow(message)
})

it("lets a fault befall a new method, once that is stubbed", () => {
  const { telegram } = testTelegram()
  const fault = () => telegram.fault({ kind: "stall", method: "send_hologram" })
  expect(fault).toThrow("stub it first")
  telegram.stub("sendHologram", true)
  expect(fault).not.toThrow()
})
