import { expect, it } from "vitest"
import { BUSINESS_METHODS, SEND_METHODS, UPDATE_KINDS, UPDATE_REQUIRED_FIELDS } from "./index.ts"
import { METHODS, TYPES } from "./table.ts"

it("gives each wire name back when its key is camel-cased", () => {
  const lost = Object.entries(METHODS).filter(
    ([key, { wire_name }]) => key.replaceAll("_", "") !== wire_name.toLowerCase()
  )
  expect(lost).toEqual([])
})

it("knows the limits that bots run into", () => {
  expect(METHODS.send_message.params["text"]?.limit).toEqual({
    unit: "characters",
    min: 1,
    max: 4096,
    after_entities_parsing: true
  })
  expect(METHODS.send_media_group.params["media"]?.limit).toEqual({ unit: "items", min: 2, max: 10 })
  expect(TYPES.InlineKeyboardButton).toMatchObject({ fields: { callback_data: { limit: { unit: "bytes", max: 64 } } } })
})

it("says which destination parameters a method accepts", () => {
  expect(SEND_METHODS.send_checklist).toEqual(["chat_id", "business_connection_id"])
  expect(BUSINESS_METHODS).toContain("edit_message_text")
  expect(BUSINESS_METHODS).not.toContain("send_message")
  expect(BUSINESS_METHODS).not.toContain("delete_business_messages")
})

it("says what each kind of update must have", () => {
  expect(Object.keys(UPDATE_REQUIRED_FIELDS)).toEqual(UPDATE_KINDS)
  expect(UPDATE_REQUIRED_FIELDS.message).toEqual(["message_id", "date", "chat"])
})
