import { createRequire } from "node:module"
import { resolve } from "node:path"
import type Sharp from "sharp"
import { CommandError } from "../failure.ts"
import type { Picture } from "./svg.ts"

const MAX_SIDE = 32_000
const MAX_PIXELS = 100_000_000

/** sharp is large, so it is an optional peer. A global command finds it in the project. */
const loadSharp = (): typeof Sharp => {
  for (const from of [resolve("package.json"), import.meta.url]) {
    try {
      return createRequire(from)("sharp") as typeof Sharp
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error
    }
  }
  throw new CommandError("A PNG needs the sharp package. Run npm install --save-dev sharp, or write an .svg instead.")
}

/** The picture at twice its size, for dense screens, or at its own if that would be too large. */
export const toPng = async ({ svg, width, height }: Picture): Promise<Uint8Array> => {
  const scale = [2, 1].find((by) => Math.max(width, height) * by <= MAX_SIDE && width * height * by ** 2 <= MAX_PIXELS)
  if (scale === undefined) {
    throw new CommandError(
      `${width} × ${height} pixels is too large for a PNG. Write an .svg, or draw less with --only.`
    )
  }
  return loadSharp()(Buffer.from(svg), { density: 72 * scale })
    .png()
    .toBuffer()
}
