import { expect, it } from "vitest"
import { duration } from "./wording.ts"

it.each([
  [0.42, "0.4 ms"],
  [12.6, "13 ms"],
  [999.7, "1 s"],
  [3060, "3.1 s"],
  [59_990, "1 min"],
  [3_600_000, "1 h"],
  [90_060_000, "1 d 1 h 1 min"]
])("words %d milliseconds as %s", (millis, words) => {
  expect(duration(millis)).toBe(words)
})
