import type { Direction, Edge, Point, Rectangle } from "./drawing.ts"

/** How far a step's arrow to itself reaches from its box. */
export const LOOP = 20

const HEAD = 7

const at = ({ x, y }: Point): string => `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`

const moved = ({ x, y }: Point, along: Point, by: number): Point => ({ x: x + along.x * by, y: y + along.y * by })

const headOf = (tip: Point, along: Point): string => {
  const base = moved(tip, along, -HEAD)
  const across = { x: along.y, y: along.x }
  return `M${at(tip)} L${at(moved(base, across, HEAD / 2))} L${at(moved(base, across, -HEAD / 2))} Z`
}

/** A curve that passes each of two or more points in the direction of reading, or against it. */
export const arrowThrough = (kind: Edge["kind"], points: ReadonlyArray<Point>, direction: Direction): Edge => {
  const axis = direction === "right" ? "x" : "y"
  const tip = points.at(-1)!
  const along = { x: 0, y: 0, [axis]: Math.sign(tip[axis] - points[0]![axis]) }
  const stops = [...points.slice(0, -1), moved(tip, along, -HEAD)]
  const curves = stops.slice(1).map((to, index) => {
    const from = stops[index]!
    const pull = Math.abs(to[axis] - from[axis]) / 2
    return `C${at(moved(from, along, pull))} ${at(moved(to, along, -pull))} ${at(to)}`
  })
  return { kind, line: [`M${at(stops[0]!)}`, ...curves].join(" "), head: headOf(tip, along) }
}

/** A step's arrow to itself, on a side that other arrows do not use. */
export const loopOn = ({ x, y, width, height }: Rectangle, direction: Direction): Edge => {
  const [middle, inward, across] =
    direction === "right"
      ? [
          { x: x + width / 2, y },
          { x: 0, y: 1 },
          { x: 1, y: 0 }
        ]
      : [
          { x: x + width, y: y + height / 2 },
          { x: -1, y: 0 },
          { x: 0, y: 1 }
        ]
  const from = moved(middle, across, -8)
  const tip = moved(middle, across, 8)
  const bend = [moved(from, inward, -LOOP), moved(tip, inward, -LOOP), moved(tip, inward, -HEAD)]
  return { kind: "self", line: `M${at(from)} C${bend.map(at).join(" ")}`, head: headOf(tip, inward) }
}
