import type { Outline } from "@telefect/dialog"
import * as fc from "fast-check"
import { describe, expect, it } from "vitest"
import type { Drawing, Edge, Point, Rectangle } from "./drawing.ts"
import { layOut, lightOf } from "./index.ts"

const outlineOf = (
  name: string,
  graph: Record<string, Array<string>>,
  inner: Record<string, Array<Outline>> = {}
): Outline => ({
  kind: "flow",
  name,
  nodes: Object.entries(graph).map(([step, to]) => ({
    name: step,
    to,
    inner: Object.hasOwn(inner, step) ? inner[step]! : [],
    is_last: to.length === 0,
    is_dead_end: false
  }))
})

const details = outlineOf("details", { count: ["address"], address: [] })
const checkout = outlineOf("checkout", { ask: ["pay"], pay: [] }, { ask: [details] })

const pointsOf = (path: string): Array<Point> =>
  Array.from(path.matchAll(/(-?[\d.]+) (-?[\d.]+)/g), ([, x, y]) => ({ x: Number(x), y: Number(y) }))

/** Points all along an arrow's curves. */
const traceOf = ({ line }: Edge): Array<Point> => {
  const points = pointsOf(line)
  return Array.from({ length: (points.length - 1) / 3 }, (_, curve) => points.slice(curve * 3, curve * 3 + 4)).flatMap(
    (controls) =>
      [0.1, 0.3, 0.5, 0.7, 0.9].map((t) => {
        const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3]
        const along = (axis: "x" | "y") => controls.reduce((sum, point, at) => sum + point[axis] * weights[at]!, 0)
        return { x: along("x"), y: along("y") }
      })
  )
}

const holds = ({ x, y, width, height }: Rectangle, point: Point, slack = 0.2) =>
  point.x >= x - slack && point.x <= x + width + slack && point.y >= y - slack && point.y <= y + height + slack
const encloses = (outer: Rectangle, inner: Rectangle) =>
  holds(outer, inner) && holds(outer, { x: inner.x + inner.width, y: inner.y + inner.height })
const overlap = (a: Rectangle, b: Rectangle) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height

/** The arrows, named by what their ends touch. */
const arrowsOf = ({ boxes, clusters, edges }: Drawing) =>
  edges
    .map(({ kind, line, head }) => {
      const nameAt = (point: Point) => {
        const box = boxes.find((each) => holds(each, point))
        return box?.kind === "step" ? box.name : box && `(${box.kind})`
      }
      const tip = pointsOf(head)[0]!
      const frame = clusters.find((each) => holds(each, tip) && !holds(each, tip, -1))
      return `${nameAt(pointsOf(line)[0]!)} > ${kind === "subflow" ? `[${frame?.name}]` : nameAt(tip)}`
    })
    .toSorted()

describe.each(["right", "down"] as const)("a diagram that reads %s", (direction) => {
  it("puts the steps in order, and frames a sub-flow", () => {
    const drawing = layOut(checkout, direction)
    const at = (name: string) => drawing.boxes.find((box) => box.name === name)![direction === "right" ? "x" : "y"]
    expect(at("ask")).toBeLessThan(at("pay"))
    expect(at("count")).toBeLessThan(at("address"))
    const framed = drawing.boxes.filter((box) => encloses(drawing.clusters[0]!, box))
    expect(framed.map(({ kind, name }) => name || kind)).toEqual(["start", "count", "address", "stop"])
    expect(arrowsOf(drawing)).toEqual([
      "(start) > ask",
      "(start) > count",
      "address > (stop)",
      "ask > [details]",
      "ask > pay",
      "count > address",
      "pay > (stop)"
    ])
  })

  it("draws a way back, and a step's way to itself", () => {
    const drawing = layOut(outlineOf("quiz", { ask: ["ask", "check"], check: ["ask"] }), direction)
    expect(arrowsOf(drawing)).toEqual(["(start) > ask", "ask > ask", "ask > check", "check > ask"])
  })

  it("draws every arrow of any flow in bounds, and nothing over a box", () => {
    const names = ["a", "b", "constructor", "__proto__", "确认订单", "a_rather_long_name_for_one_step", "g"]
    const graphs = fc.integer({ min: 1, max: names.length }).chain((count) => {
      const steps = names.slice(0, count)
      return fc.tuple(
        ...steps.map((step) => fc.tuple(fc.constant(step), fc.subarray(steps, { maxLength: Math.min(3, count) })))
      )
    })
    return fc.assert(
      fc.property(graphs, fc.boolean(), (graph, is_nested) => {
        const drawing = layOut(
          outlineOf("any", Object.fromEntries(graph), is_nested ? { a: [checkout, details] } : {}),
          direction
        )
        const page = { x: 0, y: 0, width: drawing.width, height: drawing.height }
        const { boxes, clusters, edges } = drawing
        expect(arrowsOf(drawing)).toEqual(
          expect.arrayContaining(graph.flatMap(([from, to]) => to.map((next) => `${from} > ${next}`)))
        )
        expect([...boxes, ...clusters].filter((each) => !encloses(page, each))).toEqual([])
        expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([])
        expect(boxes.filter((box) => clusters.some((frame) => overlap(frame, box) && !encloses(frame, box)))).toEqual(
          []
        )
        const strays = edges
          .flatMap(traceOf)
          .filter((point) => !holds(page, point) || boxes.some((box) => holds(box, point, -1)))
        expect(strays).toEqual([])
      }),
      { seed: 7, numRuns: 150 }
    )
  })
})

it("gives a menu no end, and an outline with no steps only its start", () => {
  expect(layOut({ ...details, kind: "menu" }).boxes.map(({ kind }) => kind)).toEqual(["start", "step", "step"])
  expect(layOut(outlineOf("empty", {}))).toMatchObject({ boxes: [{ kind: "start" }], edges: [] })
})

it("lights the user's step in the one place where they are, though a sub-flow is used twice", () => {
  const { boxes } = layOut(outlineOf("trip", { from: ["to"], to: [] }, { from: [details], to: [details] }))
  const current = [
    { flow: "trip", step: "to" },
    { flow: "details", step: "count" }
  ]
  const lit = boxes.filter((box) => lightOf(box, current) !== undefined)
  expect(lit.map((box) => [box.position, lightOf(box, current)])).toEqual([
    [current.slice(0, 1), "above"],
    [current, "current"]
  ])
  expect(boxes.filter((box) => lightOf(box, []) !== undefined)).toEqual([])
})

describe("a label", () => {
  const boxOf = (name: string) => layOut(outlineOf("one", { [name]: [] })).boxes[1]!

  it("keeps both ends of a long name", () => {
    const name = "confirm_the_delivery_address_again"
    expect(boxOf(name)).toMatchObject({ name, label: "confirm_the_de…ess_again" })
  })

  it("has room for wide scripts", () => {
    expect(boxOf("确认收货地址信息").width).toBe(boxOf("x".repeat(16)).width)
    expect(boxOf("оплатить").width).toBe(boxOf("x".repeat(8)).width)
  })

  it("is one line, and is never cut inside a character", () => {
    expect(boxOf("two\nlines").label).toBe("two lines")
    expect(boxOf("👩‍🚀".repeat(20)).label).toBe(`${"👩‍🚀".repeat(7)}…${"👩‍🚀".repeat(4)}`)
  })
})
