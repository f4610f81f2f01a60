import { describe, expect, it } from "vitest"
import { cycles } from "../scripts/house-check/cycles.ts"
import { engineOrder } from "../scripts/house-check/engine.ts"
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
    expect(cycles(ring("packages/bot/src"))).toHaveLength(1)
  })

  it("lets twelve files of one folder refer to each other, and no more", () => {
    const circle = (size: number) =>
      new Map(
        Array.from({ length: size }, (_, n) => [`src/${n}.ts`, `import type { A } from "./${(n + 1) % size}.ts"`])
      )
    expect(cycles(circle(12))).toEqual([])
    expect(cycles(circle(13))).toHaveLength(1)
  })

  it("keeps the engine's folders in order, types included", () => {
    const check = (path: string, target: string) =>
      engineOrder(new Map([[`packages/bot/src/${path}`, `import type { A } from "${target}"`]]))
    expect(check("lane/a.ts", "../turn/b.ts")).toEqual([])
    expect(check("turn/a.test.ts", "../lane/b.ts")).toEqual([])
    expect(check("turn/a.ts", "../lane/b.ts")).toEqual([expect.stringContaining("from a later folder")])
    expect(check("run/a.ts", "../index.ts")).toEqual([expect.stringContaining("from a later folder")])
    expect(check("utils/a.ts", "./b.ts")).toEqual([expect.stringContaining("has no place")])
  })

  it("allows six files at the engine's root", () => {
    const root = (size: number) => new Map(Array.from({ length: size }, (_, n) => [`packages/bot/src/${n}.ts`, ""]))
    expect(engineOrder(root(6))).toEqual([])
    expect(engineOrder(root(7))).toEqual([expect.stringContaining("has 7 files at its root")])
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
