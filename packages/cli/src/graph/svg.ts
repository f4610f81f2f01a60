import type { Outline } from "@telefect/dialog"
import { type Box, type Direction, type Drawing, FONT_SIZE, layOut } from "@telefect/stage/diagram"
import { type Fault, faultsOf, flagsOf } from "./faults.ts"

const MARGIN = 24
const HEADING = 32
const KEY_WIDTH = 120
const INK = "#1f2328"
const LINE = "#59636e"
const FONTS = "Menlo, Consolas, 'DejaVu Sans Mono', monospace"
const LOOKS = {
  fine: 'fill="#ddf4ff" stroke="#0969da"',
  dead_end: 'fill="#ffebe9" stroke="#cf222e" stroke-width="2.5"',
  unreachable: 'fill="#fff8c5" stroke="#9a6700" stroke-width="1.5" stroke-dasharray="4 3"'
}
const NOTES = { dead_end: "dead end", unreachable: "unreachable" }

// XML has no way at all to write some characters.
const escaped = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd").replace(/[<>&"']/g, (char) => `&#${char.charCodeAt(0)};`)

// Rasterisers differ on `dominant-baseline`, so the middle of a line is found by hand.
const text = (content: string, x: number, middle: number, more = ""): string =>
  `<text x="${x}" y="${middle + 4}" fill="${INK}"${more}>${escaped(content)}</text>`

const flagAt = (outline: Outline, [here, ...below]: Box["position"]): Fault["kind"] | undefined => {
  if (here === undefined) return undefined
  if (below.length === 0) return flagsOf(outline).get(here.step)
  const inner = outline.nodes.find(({ name }) => name === here.step)?.inner.find(({ name }) => name === below[0]!.flow)
  return inner && flagAt(inner, below)
}

const shapeOf = ({ kind, name, label, x, y, width, height }: Box, flag: Fault["kind"] | undefined): string => {
  const [cx, cy] = [x + width / 2, y + height / 2]
  const circle = (r: number, paint: string): string => `<circle cx="${cx}" cy="${cy}" r="${r}" ${paint}/>`
  if (kind === "start") return circle(width / 2 - 1, `fill="${LINE}"`)
  if (kind === "stop")
    return circle(width / 2, `fill="none" stroke="${LINE}"`) + circle(width / 2 - 3, `fill="${LINE}"`)
  return [
    `<g><title>${escaped(flag ? `${name}: ${NOTES[flag]}` : name)}</title>`,
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="8" ${LOOKS[flag ?? "fine"]}/>`,
    `${text(label, cx, cy, ' text-anchor="middle"')}</g>`
  ].join("")
}

const shapesOf = (outline: Outline, { clusters, edges, boxes }: Drawing): Array<string> => [
  ...clusters.flatMap(({ x, y, width, height, label, label_at }) => [
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="10" fill="#f6f8fa" stroke="#d1d9e0"/>`,
    text(label, label_at.x, label_at.y)
  ]),
  ...edges.flatMap(({ kind, line, head }) => [
    `<path d="${line}" fill="none" stroke="${LINE}"${kind === "subflow" ? ' stroke-dasharray="3 3"' : ""}/>`,
    `<path d="${head}" fill="${LINE}"/>`
  ]),
  ...boxes.map((box) => shapeOf(box, flagAt(outline, box.position)))
]

// Outside ASCII a character may be twice as wide.
const widthOf = (heading: string): number => Math.ceil(heading.replace(/[^ -~]/gu, "ww").length * FONT_SIZE * 0.61)

/** A picture, and its size in pixels. */
export interface Picture {
  readonly svg: string
  readonly width: number
  readonly height: number
}

/** One picture of all the outlines, one below another, with a key to the faults that it shows. */
export const toSvg = (outlines: ReadonlyArray<Outline>, direction: Direction): Picture => {
  const kinds = [...new Set(faultsOf(outlines).map(({ kind }) => kind))]
  const parts: Array<string> = []
  let [widest, height] = [kinds.length * KEY_WIDTH, MARGIN]
  for (const outline of outlines) {
    const drawing = layOut(outline, direction)
    const heading = `${outline.kind} ${outline.name}`
    parts.push(
      text(heading, MARGIN, height + 8, ' font-weight="bold"'),
      [`<g transform="translate(${MARGIN} ${height + HEADING})">`, ...shapesOf(outline, drawing), "</g>"].join("\n")
    )
    widest = Math.max(widest, drawing.width, widthOf(heading))
    height += HEADING + drawing.height + MARGIN
  }
  for (const [index, kind] of kinds.entries()) {
    const x = MARGIN + index * KEY_WIDTH
    parts.push(`<rect x="${x}" y="${height}" width="20" height="14" rx="4" ${LOOKS[kind]}/>`)
    parts.push(text(NOTES[kind], x + 28, height + 7))
  }
  if (kinds.length > 0) height += 14 + MARGIN
  const width = widest + 2 * MARGIN
  const size = `width="${width}" height="${height}"`
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}" font-family="${FONTS}" font-size="${FONT_SIZE}">`,
    `<rect ${size} fill="#fff"/>`,
    ...parts,
    "</svg>"
  ].join("\n")
  return { svg, width, height }
}
