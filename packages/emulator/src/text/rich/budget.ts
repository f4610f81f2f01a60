import { badRequest } from "../../wire/refusal.ts"

export const MAX_DEPTH = 16
const MAX_CHARACTERS = 32_768
const MAX_BLOCKS = 500
const MAX_COLUMNS = 20

/** A part of rich messages that Telegram has and the emulator does not. */
export class Unmodelled extends Error {}

export const tooDeep = (): Error => badRequest("RICH_MESSAGE_DEPTH_INVALID")

/** The level inside a block or a formatting that is at `depth`. The message itself is at 0. */
export const deeper = (depth: number): number => {
  if (depth >= MAX_DEPTH) throw tooDeep()
  return depth + 1
}

export const checkColumns = (count: number): void => {
  if (count > MAX_COLUMNS) throw badRequest("RICH_MESSAGE_TABLE_COLS_TOO_MANY")
}

/** Counts what one rich message holds, and refuses it as soon as that is too much. */
export class Budget {
  #characters = 0
  #blocks = 0

  text(text: string): string {
    this.#characters += Array.from(text).length
    if (this.#characters > MAX_CHARACTERS) throw badRequest("RICH_MESSAGE_TEXT_TOO_LONG")
    return text
  }

  /** List items and table rows count as blocks too. */
  blocks(count: number): void {
    this.#blocks += count
    if (this.#blocks > MAX_BLOCKS) throw badRequest("RICH_MESSAGE_BLOCKS_TOO_MANY")
  }
}
