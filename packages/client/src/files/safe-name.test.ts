import * as fc from "fast-check"
import { posix, win32 } from "node:path"
import { expect, it } from "vitest"
import { safeName } from "./safe-name.ts"

it.each([
  ["Отчёт 2026 (final).tar.gz", "Отчёт 2026 (final).tar.gz"],
  ["../../a.txt", "a.txt"],
  ["C:\\Users\\a.txt", "a.txt"],
  ["C:a.txt:stream", "C_a.txt_stream"],
  ["..", "file"],
  ["a/", "file"],
  [" .env", "env"],
  ["\u200c.git", "git"],
  ["-rf", "rf"],
  ["a.txt\0.jpg\n", "a.txt_.jpg_"],
  ["cat\u202egpj.exe", "catgpj.exe"],
  ["a.txt. .", "a.txt"],
  ["nul", "_nul"],
  ["CON .tar.gz", "_CON .tar.gz"],
  ["com¹.txt", "_com¹.txt"],
  ["console.txt", "console.txt"],
  [`${"😀".repeat(100)}.jpeg`, `${"😀".repeat(48)}.jpeg`],
  [`aux${" ".repeat(300)}x`, "_aux"]
])("%j is saved as %j", (given, name) => {
  expect(safeName(given)).toBe(name)
})

const piece = fc.constantFrom(
  "/",
  "\\",
  ".",
  "..",
  " ",
  "\0",
  ":",
  "-",
  "nul",
  "LPT1",
  "a",
  "\ud83d",
  "\u202e",
  "я".repeat(60)
)

it("any name becomes one plain file directly in the folder, on either kind of system", () =>
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const name = safeName(pieces.join(""))
      expect([posix.resolve("/in", name), win32.resolve("C:\\in", name)]).toEqual([`/in/${name}`, `C:\\in\\${name}`])
      expect(name).not.toMatch(/^$|^[ .-]|[ .]$|[\p{Cc}\p{Cs}:/\\]|^(nul|lpt1) *(\.|$)/iu)
      expect(Buffer.byteLength(name)).toBeLessThanOrEqual(201)
    }),
    { seed: 1, numRuns: 500 }
  ))
