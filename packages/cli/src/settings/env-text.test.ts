import { parseEnv as parseByNode } from "node:util"
import * as fc from "fast-check"
import { expect, it } from "vitest"
import { CommandError } from "../failure.ts"
import { parseEnv } from "./env-text.ts"

const read = (text) => Object.fromEntries(parseEnv(Buffer.from(text), ".env"))

it("any file is read, or refused without a word of any value", () => {
  const unit = fc.constantFrom(..."\"'`“”\\# \n\r=\0", "\nA=", "\nexport B = ", "1:secret")
  return fc.assert(
    fc.property(fc.oneof(fc.string({ unit, maxLength: 20 }), fc.uint8Array()), (content) => {
      const outcome = (() => {
        try {
          return read(content)
        } catch (error) {
          if (error instanceof CommandError) return { refusal: error.message }
          throw error
        }
      })()
      expect(outcome.refusal ?? "").not.toContain("secret")
    }),
    { seed: 1, numRuns: 1000 }
  )
})

it("a quoted value is what Node reads, over any number of lines", () => {
  const value = fc.string({ unit: fc.constantFrom(..."a=# $é\n", "\\n", "\nB=1") })
  return fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(..."\"'`"), value), { maxLength: 4 }), (values) => {
      const text = values.map(([quote, each], index) => `V${index}=${quote}${each}${quote}\n`).join("")
      expect(read(text)).toEqual({ ...parseByNode(text) })
    }),
    { seed: 2, numRuns: 500 }
  )
})

it("escaped quotes come back, on whichever line of a value they are", () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'a"{: \n') }), (value) => {
      // At a line's end, `\"` closes the value, as after a Windows path.
      fc.pre(!/" *\n/.test(value))
      expect(read(`A="${value.replaceAll('"', '\\"')}"\nB="1"`)).toEqual({ A: value, B: "1" })
    }),
    { seed: 3, numRuns: 500 }
  ))
