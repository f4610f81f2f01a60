import { rmSync } from "node:fs"
import { expect, test } from "vitest"
import { folderWith } from "../../test/running.ts"
import { Watcher } from "./watcher.ts"

const watching = (since = Infinity) => {
  const folder = folderWith({ "bot.ts": "1", "locales/en.yml": "a: b" })
  const watcher = new Watcher()
  watcher.watch(["bot.ts", "locales"].map(folder.path), since)
  const changesIn = (looks: number) => Array.from({ length: looks }, () => watcher.hasChanged()).filter(Boolean).length
  return { ...folder, changesIn }
}

test("a save is one change, even if the file is gone for a moment", () => {
  const { path, save, changesIn } = watching()
  expect(changesIn(20)).toBe(0)
  rmSync(path("bot.ts"))
  expect(changesIn(5)).toBe(0)
  save("bot.ts", "22")
  expect(changesIn(20)).toBe(1)
})

test("a file that stays away is a change, and so is its return", () => {
  const { path, save, changesIn } = watching()
  rmSync(path("bot.ts"))
  expect(changesIn(30)).toBe(1)
  save("bot.ts", "1")
  expect(changesIn(30)).toBe(1)
})

test("a new locale is a change, and an editor's swap file is none", () => {
  const { save, changesIn } = watching()
  save("locales/.en.yml.swp", "")
  expect(changesIn(5)).toBe(0)
  save("locales/de.yml", "a: c")
  expect(changesIn(5)).toBe(1)
})

test("a save in the middle of a load is not missed", () => {
  expect(watching(0).changesIn(5)).toBe(1)
})
