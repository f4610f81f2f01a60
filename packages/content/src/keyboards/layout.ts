import type { KeyboardButton } from "@telefect/api"
import { labelWidth } from "./label-width.ts"
import { mustBe } from "./wording.ts"

type Absent = false | null | undefined

/**
 * What a keyboard holds. A nested list is one row. Buttons outside any row are laid out by the `KeyboardLayout`. `false`,
 * `null` and `undefined` are skipped, so `is_admin && button` works.
 */
export type KeyboardItems<B> = ReadonlyArray<B | ReadonlyArray<B | Absent> | Absent>

/** How buttons that are not in a row get into rows. Default: as many in each as their labels leave room for. */
export interface KeyboardLayout {
  /** Buttons per row. In a list, such as `[1, 3]`, each number is for one row and the last for all the others. */
  readonly columns?: number | ReadonlyArray<number> | undefined
  /** `"down"` fills the first of the `columns` before the second. Default: `"across"`. */
  readonly direction?: "across" | "down" | undefined
  /** The room in a row, in Latin letters, when there is no `columns`. Default: 32, which suits a phone. */
  readonly width?: number | undefined
}

export const LAYOUT_KEYS: ReadonlyArray<string> = ["columns", "direction", "width"]

type Labelled = Pick<KeyboardButton, "text" | "icon_custom_emoji_id">
type Arrange = <B extends Labelled>(buttons: ReadonlyArray<B>) => Array<Array<B>>

const PHONE_WIDTH = 32
const PADDING = 2
/** An icon, and the gap after it. */
const ICON_WIDTH = 3
/** Telegram takes more, but they are too narrow to tap. */
const MOST_ABREAST = 8

/** The buttons of a row are drawn equally wide, so the widest decides how many fit. */
const rowSizes = (widths: ReadonlyArray<number>, room: number, most: number): Array<number> => {
  const sizes: Array<number> = []
  let widest = 0
  for (const width of widths) {
    const size = sizes.at(-1) ?? most
    const fits = size < most && (size + 1) * Math.max(widest, width) <= room
    if (fits) sizes[sizes.length - 1] = size + 1
    else sizes.push(1)
    widest = fits ? Math.max(widest, width) : width
  }
  return sizes
}

const cut = <B>(buttons: ReadonlyArray<B>, sizes: ReadonlyArray<number>): Array<Array<B>> => {
  const rows: Array<Array<B>> = []
  for (let start = 0; start < buttons.length; start += rows.at(-1)!.length) {
    rows.push(buttons.slice(start, start + (sizes[rows.length] ?? sizes.at(-1)!)))
  }
  return rows
}

const byWidth = <B extends Labelled>(buttons: ReadonlyArray<B>, room: number): Array<Array<B>> => {
  const widths = buttons.map((b) => labelWidth(b.text) + PADDING + (b.icon_custom_emoji_id ? ICON_WIDTH : 0))
  const fewest = rowSizes(widths, room, MOST_ABREAST).length
  // The shortest rows that need no more of them: 3 and 3, not 5 and 1.
  for (let most = 1; ; most++) {
    const sizes = rowSizes(widths, room, most)
    if (sizes.length === fewest) return cut(buttons, sizes)
  }
}

const downwards = <B>(rows: Array<Array<B>>): Array<Array<B>> => {
  const buttons = rows.flat()
  let next = 0
  for (let column = 0; next < buttons.length; column++) {
    for (const row of rows) if (column < row.length) row[column] = buttons[next++]!
  }
  return rows
}

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 1

/** Checks a layout, and gives the function that applies it. */
export const readLayout = (subject: string, { columns, direction = "across", width }: KeyboardLayout): Arrange => {
  if (direction !== "across" && direction !== "down") {
    throw mustBe(`${subject}: direction`, '"across" or "down"', direction)
  }
  if (columns === undefined) {
    if (direction === "down") throw new TypeError(`${subject}: direction "down" needs columns. Give their number.`)
    if (width !== undefined && !isCount(width)) throw mustBe(`${subject}: width`, "a whole number, 1 or more", width)
    return (buttons) => byWidth(buttons, width ?? PHONE_WIDTH)
  }
  if (width !== undefined) throw new TypeError(`${subject}: columns and width are two layouts. Remove one.`)
  const sizes = [columns].flat()
  if (sizes.length === 0 || !sizes.every(isCount)) {
    throw mustBe(`${subject}: columns`, "a whole number, 1 or more, or a list of those", columns)
  }
  return (buttons) => (direction === "down" ? downwards(cut(buttons, sizes)) : cut(buttons, sizes))
}
