import { afterEach, expect, it, vi } from "vitest"
import { deleteDraft, drafts, examplePrograms, hasUnsaved, saveChange } from "./shelf.ts"

const hello = examplePrograms[0]!

afterEach(() => drafts().forEach(deleteDraft))

it("two tabs that edit one draft both keep their work", () => {
  const opened = saveChange(hello, { code: "a" })
  saveChange(opened, { code: "first tab" })
  saveChange(opened, { code: "second tab" })
  expect(
    drafts()
      .map(({ code }) => code)
      .toSorted()
  ).toEqual(["first tab", "second tab"])
})

it("a draft that the browser refuses lasts as long as the page, and is known to be unsaved", () => {
  vi.stubGlobal("localStorage", {
    setItem: () => {
      throw new DOMException("Full", "QuotaExceededError")
    }
  })
  saveChange(saveChange(hello, { code: "a" }), { code: "ab" })
  expect([hasUnsaved(), ...drafts().map(({ code }) => code)]).toEqual([true, "ab"])
})
