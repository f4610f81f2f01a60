import type { Outline } from "@telefect/dialog"
import { arrowThrough, LOOP, loopOn } from "./arrow.ts"
import type { Box, Cluster, Direction, Drawing, Edge, Point, Position, Rectangle } from "./drawing.ts"
import { labelOf } from "./label.ts"
import { type Link, place, type Size } from "./place.ts"

const MARK = { width: 12, height: 12 }
const STEP_HEIGHT = 32
const PADDING = 12
const TITLE = 28

interface Sheet {
  readonly clusters: Array<Cluster>
  readonly edges: Array<Edge>
  readonly boxes: Array<Box>
}

/** Something whose size is known, and which can be drawn once it has a place. */
interface Figure extends Size {
  draw(sheet: Sheet, at: Point): void
}

const markOf = (kind: "start" | "stop"): Figure => ({
  ...MARK,
  draw: ({ boxes }, { x, y }) =>
    void boxes.push({ kind, name: "", label: "", position: [], is_dead_end: false, x, y, ...MARK })
})

const stepOf = (
  { name, to, is_dead_end }: Outline["nodes"][number],
  position: Position,
  direction: Direction
): Figure => {
  const label = labelOf(name)
  const size = { width: Math.max(56, label.width + 2 * PADDING), height: STEP_HEIGHT }
  const has_loop = to.includes(name)
  return {
    ...size,
    clearance: has_loop ? LOOP : 0,
    draw: ({ boxes, edges }, { x, y }) => {
      const rectangle: Rectangle = { x, y, ...size }
      boxes.push({ kind: "step", name, label: label.text, position, is_dead_end, ...rectangle })
      if (has_loop) edges.push(loopOn(rectangle, direction))
    }
  }
}

// A sub-flow is laid out by itself and placed as one node, since dagre cannot end an edge at a cluster.
const clusterOf = (outline: Outline, above: Position, direction: Direction): Figure => {
  const label = labelOf(outline.name)
  const body = figureOf(outline, above, direction)
  const size = { width: Math.max(body.width, label.width) + 2 * PADDING, height: TITLE + body.height + PADDING }
  return {
    ...size,
    draw: (sheet, { x, y }) => {
      const label_at = { x: x + PADDING, y: y + TITLE / 2 + 1 }
      sheet.clusters.push({ name: outline.name, label: label.text, label_at, x, y, ...size })
      body.draw(sheet, { x: x + (size.width - body.width) / 2, y: y + TITLE })
    }
  }
}

const figureOf = ({ kind, name: flow, nodes }: Outline, above: Position, direction: Direction): Figure => {
  const positionOf = (step: string): Position => [...above, { flow, step }]
  const figures = [markOf("start"), ...nodes.map((node) => stepOf(node, positionOf(node.name), direction))]
  const indexes = new Map(nodes.map(({ name }, index) => [name, index + 1]))
  const links: Array<Link & { kind: Edge["kind"] }> = nodes.length === 0 ? [] : [{ kind: "next", from: 0, to: 1 }]
  let stop: number | undefined
  for (const [index, node] of nodes.entries()) {
    const from = index + 1
    for (const inner of node.inner) {
      links.push({ kind: "subflow", from, to: figures.push(clusterOf(inner, positionOf(node.name), direction)) - 1 })
    }
    for (const next of new Set(node.to)) {
      const to = indexes.get(next)
      if (to !== undefined && to !== from) links.push({ kind: "next", from, to })
    }
    if (node.is_last && kind === "flow") {
      stop ??= figures.push(markOf("stop")) - 1
      links.push({ kind: "next", from, to: stop })
    }
  }
  const { width, height, rectangles, routes } = place(figures, links, direction)
  return {
    width,
    height,
    draw: (sheet, origin) => {
      const moved = ({ x, y }: Point): Point => ({ x: origin.x + x, y: origin.y + y })
      for (const [index, figure] of figures.entries()) figure.draw(sheet, moved(rectangles[index]!))
      for (const [index, link] of links.entries()) {
        sheet.edges.push(arrowThrough(link.kind, routes[index]!.map(moved), direction))
      }
    }
  }
}

/** Gives each step, sub-flow and arrow of a flow or a menu its place. */
export const layOut = (outline: Outline, direction: Direction = "right"): Drawing => {
  const figure = figureOf(outline, [], direction)
  const sheet: Sheet = { clusters: [], edges: [], boxes: [] }
  figure.draw(sheet, { x: 0, y: 0 })
  return { width: Math.ceil(figure.width), height: Math.ceil(figure.height), ...sheet }
}

/** Whether a user at `current` is on this box, in a sub-flow that it runs, or elsewhere. */
export const lightOf = ({ position }: Box, current: Position): "current" | "above" | undefined => {
  const leads = position.every(({ flow, step }, depth) => current[depth]?.flow === flow && current[depth].step === step)
  if (position.length === 0 || !leads) return undefined
  return position.length === current.length ? "current" : "above"
}
