import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from "@dagrejs/dagre"
import type { Direction, Point, Rectangle } from "./drawing.ts"

/** Something to be placed. `clearance` is kept free on the two sides that arrows do not use. */
export interface Size {
  readonly width: number
  readonly height: number
  readonly clearance?: number
}

/** An arrow between two different things, by their indexes. */
export interface Link {
  readonly from: number
  readonly to: number
}

/** Rectangles and routes, in the order of the sizes and the links. */
export interface Placement {
  readonly width: number
  readonly height: number
  readonly rectangles: ReadonlyArray<Rectangle>
  readonly routes: ReadonlyArray<ReadonlyArray<Point>>
}

const MARGIN = 4
const PORT_GAP = 9

/** Places one level of a diagram. It is worked out reading to the right, and turned over to read down. */
export const place = (sizes: ReadonlyArray<Size>, links: ReadonlyArray<Link>, direction: Direction): Placement => {
  const turnSize = ({ width, height }: Size): Size =>
    direction === "right" ? { width, height } : { width: height, height: width }
  const turnPoint = ({ x, y }: Point): Point => (direction === "right" ? { x, y } : { x: y, y: x })

  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>()
  graph.setGraph({ rankdir: "LR", nodesep: 16, edgesep: 12, ranksep: direction === "right" ? 40 : 32 })
  for (const [index, size] of sizes.entries()) {
    const { width, height } = turnSize(size)
    graph.setNode(`n${index}`, { width, height: height + 2 * (size.clearance ?? 0) })
  }
  for (const { from, to } of links) graph.setEdge(`n${from}`, `n${to}`, {})
  layout(graph)

  const rectangles = sizes.map((size, index) => {
    const { x = 0, y = 0 } = graph.node(`n${index}`)
    const { width, height } = turnSize(size)
    return { x: x - width / 2, y: y - height / 2, width, height }
  })
  // Each rank is a band, which an arrow crosses level so that it cannot cut the corner of a wider neighbour.
  const bands = new Map<number, number>()
  for (const { x, width } of rectangles) bands.set(x + width / 2, Math.max(bands.get(x + width / 2) ?? 0, width))
  const bends = links.map(({ from, to }): Array<Point> => graph.edge(`n${from}`, `n${to}`).points!.slice(1, -1))

  // The arrows that meet one side of a box are spread along it, in an order in which they do not cross.
  const ports = links.flatMap(({ from, to }, link) => {
    const sign = Math.sign(rectangles[to]!.x - rectangles[from]!.x)
    return [
      { link, end: 0, node: from, sign, toward: bends[link]![0]!.y },
      { link, end: 1, node: to, sign: -sign, toward: bends[link]!.at(-1)!.y }
    ]
  })
  const sides = new Map<string, typeof ports>()
  for (const port of ports) {
    const side = `${port.node} ${port.sign}`
    sides.set(side, [...(sides.get(side) ?? []), port])
  }
  const ends = links.map((): Array<Array<Point>> => [])
  for (const side of sides.values()) {
    for (const [index, { link, end, node, sign }] of side.toSorted((a, b) => a.toward - b.toward).entries()) {
      const { x, y, width, height } = rectangles[node]!
      const gap = Math.min(PORT_GAP, (height - 12) / side.length)
      const port = y + height / 2 + (index - (side.length - 1) / 2) * gap
      const spans = new Set([width, bands.get(x + width / 2)!])
      ends[link]![end] = Array.from(spans, (span) => ({ x: x + width / 2 + (sign * span) / 2, y: port }))
    }
  }
  const routes = ends.map(([start, finish], link) => {
    const sign = Math.sign(finish![0]!.x - start![0]!.x)
    const crossings = bends[link]!.flatMap(({ x, y }) => {
      const span = [...bands].find(([middle]) => Math.abs(middle - x) < 1)?.[1]
      return span === undefined ? [] : [-sign, sign].map((side) => ({ x: x + (side * span) / 2, y }))
    })
    return [...start!, ...crossings, ...finish!.toReversed()]
  })

  // dagre's own bounds leave out arrows that pass outside all the boxes.
  const corners = rectangles.flatMap(({ x, y, width, height }, index) => {
    const clearance = sizes[index]!.clearance ?? 0
    return [
      { x, y: y - clearance },
      { x: x + width, y: y + height + clearance }
    ]
  })
  const all = [...corners, ...routes.flat()]
  const [left, right] = rangeOf(all.map(({ x }) => x))
  const [top, bottom] = rangeOf(all.map(({ y }) => y))
  const settle = ({ x, y }: Point): Point => turnPoint({ x: x - left, y: y - top })
  return {
    ...turnSize({ width: right - left, height: bottom - top }),
    rectangles: rectangles.map((each) => ({ ...settle(each), ...turnSize(each) })),
    routes: routes.map((route) => route.map(settle))
  }
}

const rangeOf = (values: ReadonlyArray<number>): [number, number] => [
  values.reduce((a, b) => Math.min(a, b)) - MARGIN,
  values.reduce((a, b) => Math.max(a, b)) + MARGIN
]
