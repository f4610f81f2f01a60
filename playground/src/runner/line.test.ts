import { expect, it } from "vitest"
import { pathOf } from "./line.ts"

const path = (target: string, is_file = false) =>
  pathOf({ type: "http", method: "GET", target, is_file, content_type: "", body: new Uint8Array() }, "T")

it("a sandbox may name a method or a file", () => {
  expect([path("getMe"), path("getChat?chat_id=1"), path("photos/file_1.jpg", true)]).toEqual([
    "/botT/getMe",
    "/botT/getChat?chat_id=1",
    "/file/botT/photos/file_1.jpg"
  ])
})

it.each(["", "..", "../x", "a/%2E%2e/b", "a\\..\\b", "/x", "a#b"])("the token goes to no other path: %j", (target) => {
  expect([path(target), path(target, true)]).toEqual([undefined, undefined])
})
