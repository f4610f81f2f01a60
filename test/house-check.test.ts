import { describe, expect, it } from "vitest"
import { cycles } from "../scripts/house-check/cycles.ts"
import { privateDoors } from "../scripts/house-check/plugins.ts"

describe("the house check", () => {
  const ring = (folder: string) =>
    new Map([
      [`${folder}/a.ts`, 'import { b } from "./in/b.ts"'],
      [`${folder}/in/b.ts`, 'export type { C } from "../c.ts"'],
      [`${folder}/c.ts`, 'import type { A } from "./a.ts"'],
      [`${folder}/outside.ts`, 'import { a } from "./a.ts"']
    ])

  it("names the files of a cycle that runs through types, once", () => {
    expect(cycles(ring("src"))).toEqual([expect.stringContaining(": src/a.ts, src/c.ts, src/in/b.ts. ")])
    expect(cycles(ring("packages/bot/src"))).toEqual([])
  })

  it("finds what a plugin imports and a user cannot", () => {
    const code = 'import { fmt, type Formatted, splitText as split } from "@telefect/content"'
    const files = new Map([
      ["packages/dialog/src/a.ts", code],
      ["packages/bot/src/a.ts", code]
    ])
    expect(privateDoors(files, "type Formatted\nfmt\n")).toEqual([
      expect.stringContaining("packages/dialog/src/a.ts imports splitText")
    ])
  })
})
