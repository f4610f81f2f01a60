import { expect, it } from "vitest"
import { type Contender, TELEFECT } from "../contenders.ts"
import { p99 } from "../report.ts"
import { interleave } from "./rounds.ts"
import { Figures, type Limit, type Row, targetsTable, verdictOf } from "./rows.ts"

const other = (name: string, role: Contender["role"]): Contender => ({ id: name, name, role })

const figures = (ours: number) =>
  new Figures(
    [
      { contender: TELEFECT, samples: [900, 9, ours] },
      { contender: other("Slow", "peer"), samples: [5, 200, 200] },
      { contender: other("Quick", "peer"), samples: [90, 110] },
      { contender: other("Bare", "floor"), samples: [30] }
    ],
    (value) => value
  )

const row = (ours: number, by: Row["by"], limit: Limit, end: "lowest" | "highest" = "lowest"): Row => ({
  measure: "CPU",
  ours: figures(ours).of(TELEFECT),
  other: figures(ours).peer(end),
  by,
  limit
})

it.each<[Row["by"], Limit, "lowest" | "highest", number, number]>([
  ["ratio", { is: "at most", value: 0.6 }, "lowest", 60, 60.1],
  ["ratio", { is: "under", value: 1 }, "lowest", 99.9, 100],
  ["ratio", { is: "at least", value: 1 }, "highest", 200, 199.9],
  ["excess", { is: "under", value: 2 }, "lowest", 101.9, 102],
  ["itself", { is: "at most", value: 60 }, "lowest", 60, 60.001]
])("judges the %s of medians, held to %o, beside the %s peer and never the floor", (by, limit, end, good, bad) => {
  expect([good, bad].map((ours) => verdictOf(row(ours, by, limit, end)))).toEqual(["met", "missed"])
})

it("shows both spreads, and gives no verdict when there is nothing to compare with", () => {
  const full = row(61, "ratio", { is: "at most", value: 0.6 })
  const lines = targetsTable([full, { ...full, other: undefined }, { ...full, ours: undefined }]).split("\n")
  expect(lines.slice(2).map((line) => line.replaceAll(/ +/g, " "))).toEqual([
    "| CPU | 61 (9–900) | Quick: 100 (90–110) | 0.61 × | at most 0.6 × | missed |",
    "| CPU | 61 (9–900) | – | – | at most 0.6 × | – |"
  ])
})

it("begins each round with another contender", async () => {
  let order = ""
  const contenders = ["a", "b", "c"].map((name) => other(name, "peer"))
  const results = await interleave(contenders, 3, async ({ id }) => (order += id).length)
  expect([order, results[0]!.samples]).toEqual(["abcbcacab", [1, 6, 8]])
})

it("p99 leaves out the slowest hundredth and no more", () => {
  expect(p99(Array.from({ length: 1000 }, (_, index) => 1000 - index))).toBe(990)
})
