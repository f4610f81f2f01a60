import type {
  InputRichBlock,
  InputRichBlockListItem,
  RichBlock,
  RichBlockListItem,
  RichBlockTableCell,
  RichText
} from "@telefect/api"
import { badRequest } from "../../wire/refusal.ts"
import { checkColumns, deeper, Unmodelled } from "./budget.ts"
import { asString, type Setting, storedText } from "./stored-text.ts"

export interface BlockSetting extends Setting {
  readonly is_draft: boolean
}

const NUMERALS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1
})

const roman = (value: number): string => {
  const [numeral, worth = 0] = NUMERALS.find(([, least]) => least <= value) ?? []
  return numeral === undefined ? "" : numeral + roman(value - worth)
}

const letters = (value: number): string =>
  value === 0 ? "" : letters(Math.floor((value - 1) / 26)) + String.fromCharCode(97 + ((value - 1) % 26))

const labelOf = (value: number, type: string): string => {
  if (type === "1" || value < 1 || value > 3999) return `${value}.`
  const label = type.toLowerCase() === "a" ? letters(value) : roman(value)
  return `${type === type.toLowerCase() ? label : label.toUpperCase()}.`
}

const storedItem = (item: InputRichBlockListItem, index: number, setting: BlockSetting): RichBlockListItem => {
  const is_ordered = item.value !== undefined || Boolean(item.type)
  const value = Number(item.value ?? index + 1)
  const type = String(item.type || "1") as NonNullable<RichBlockListItem["type"]>
  return {
    label: is_ordered ? labelOf(value, type) : "•",
    blocks: storedBlocks(item.blocks, setting),
    ...(item.has_checkbox && { has_checkbox: true }),
    ...(item.has_checkbox && item.is_checked && { is_checked: true }),
    ...(is_ordered && { value, type })
  }
}

const storedRow = (row: ReadonlyArray<RichBlockTableCell>, setting: Setting): Array<RichBlockTableCell> => {
  checkColumns(row.reduce((count, { colspan }) => count + Math.max(1, Number(colspan ?? 1)), 0))
  return row.map(({ text, is_header, colspan, rowspan, align, valign }) => ({
    ...(text !== undefined && { text: storedText(text, setting) }),
    ...(is_header && { is_header }),
    ...(Number(colspan) > 1 && { colspan: Number(colspan) }),
    ...(Number(rowspan) > 1 && { rowspan: Number(rowspan) }),
    align: align.toLowerCase() as typeof align,
    valign: valign.toLowerCase() as typeof valign
  }))
}

const storedBlock = (block: InputRichBlock, setting: BlockSetting): RichBlock => {
  const { budget } = setting
  const text = (sent: RichText): RichText => storedText(sent, setting)
  const credit = (sent: RichText | undefined) => sent !== undefined && { credit: text(sent) }
  const { type } = block
  switch (type) {
    case "thinking":
      if (!setting.is_draft) throw badRequest("a thinking block can be used only in a draft")
      return { type, text: text(block.text) }
    case "paragraph":
    case "footer":
      return { type, text: text(block.text) }
    case "heading":
      return { type, text: text(block.text), size: Number(block.size) }
    case "pre": {
      const language = asString(block.language ?? "")
      return {
        type,
        text: storedText(block.text, { ...setting, detects: false }),
        ...(language !== "" && { language })
      }
    }
    case "divider":
      return { type }
    case "mathematical_expression":
      return { type, expression: budget.text(asString(block.expression)) }
    case "anchor":
      return { type, name: asString(block.name) }
    case "list":
      budget.blocks(block.items.length)
      return { type, items: block.items.map((item, index) => storedItem(item, index, setting)) }
    case "blockquote":
      return { type, blocks: storedBlocks(block.blocks, setting), ...credit(block.credit) }
    case "pullquote":
      return { type, text: text(block.text), ...credit(block.credit) }
    case "details": {
      const blocks = storedBlocks(block.blocks, setting)
      return { type, summary: text(block.summary), blocks, ...(block.is_open && { is_open: true }) }
    }
    case "table":
      budget.blocks(block.cells.length)
      return {
        type,
        cells: block.cells.map((row) => storedRow(row, setting)),
        ...(block.is_bordered && { is_bordered: true }),
        ...(block.is_striped && { is_striped: true }),
        ...(block.caption !== undefined && { caption: text(block.caption) })
      }
    default:
      throw new Unmodelled(`a block of type "${type}"`)
  }
}

/** Blocks as a Message has them. Their shape has been checked against the spec. */
export const storedBlocks = (blocks: ReadonlyArray<InputRichBlock>, setting: BlockSetting): Array<RichBlock> => {
  setting.budget.blocks(blocks.length)
  return blocks.map((block) => storedBlock(block, { ...setting, depth: deeper(setting.depth) }))
}
