import { readFileSync } from "node:fs"
import { expect, it } from "vitest"
import { COMMAND, methodsPage, PAGE } from "./methods-page.ts"

it("the docs list the methods that are modelled now", () => {
  expect(readFileSync(PAGE, "utf8"), `docs/emulator-methods.md is stale. Run: ${COMMAND}`).toBe(methodsPage())
})
