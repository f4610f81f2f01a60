import type { Outline } from "@telefect/dialog"
import { spawnSync } from "node:child_process"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import sharp from "sharp"
import { createBot, flow, menu } from "telefect"
import { expect, it, onTestFinished } from "vitest"
import shop from "../../../../examples/shop.ts"
import { faultsOf } from "./faults.ts"
import { graph } from "./graph.ts"
import { toMermaid } from "./mermaid.ts"
import { outlinesOf, pick } from "./outlines.ts"
import { toPng } from "./png.ts"
import { toSvg } from "./svg.ts"

const stuck = flow(
  "stuck",
  { graph: { wait: ["end"], end: [] } },
  { wait: () => ({ prompt: "Wait" }), end: (step) => ({ prompt: () => step.end() }) }
)
const outer = flow(
  "outer",
  { graph: { first: ["second"], second: [] } },
  {
    first: (step) => {
      const inner = step.subflow(stuck, { on_complete: () => step.next() })
      return { prompt: ({ ctx }) => ctx.enter(inner) }
    },
    second: (step) => {
      const inner = step.subflow(stuck, { on_complete: () => step.end() })
      return { prompt: ({ ctx }) => ctx.enter(inner) }
    }
  }
)
const bare = menu("bare", { graph: { home: [] } }, { home: () => ({ text: "Nothing" }) })
const outlines = outlinesOf({ use: [createBot().use(createBot().use(outer)), bare] })

it("flags dead ends and what lies behind them, once for a shared sub-flow", () => {
  expect(faultsOf(outlines)).toEqual([
    { kind: "dead_end", dialog: "flow", name: "stuck", step: "wait" },
    { kind: "unreachable", dialog: "flow", name: "stuck", step: "end" },
    { kind: "dead_end", dialog: "menu", name: "bare", step: "home" }
  ])
  expect(
    toSvg(outlines, "down")
      .svg.match(/(?<=<title>)\w+: [\w ]+/g)
      ?.toSorted()
  ).toEqual(["end: unreachable", "end: unreachable", "home: dead end", "wait: dead end", "wait: dead end"])
})

it("finds nothing wrong with the shop", () => {
  const found = outlinesOf({ use: [shop] })
  expect(new Set(found.map(({ kind }) => kind))).toEqual(new Set(["flow", "menu"]))
  expect(faultsOf(found)).toEqual([])
})

it("draws one flow, also an inner one, as Mermaid", () => {
  expect(toMermaid(pick(outlines, ["stuck"]), "down").split("\n", 9)).toEqual([
    "flowchart TB",
    '  subgraph d0["flow stuck"]',
    "    direction TB",
    '    d0_0["wait (dead end)"]:::dead_end',
    '    d0_1["end (unreachable)"]:::unreachable',
    '    d0_start((" ")) --> d0_0',
    "    d0_0 --> d0_1",
    '    d0_1 --> d0_stop(((" ")))',
    "  end"
  ])
  expect(() => pick(outlines, ["stock"])).toThrow('no flow or menu "stock". This bot has outer, bare, stuck.')
})

it("keeps names as text, in an SVG that a strict parser reads", async () => {
  const name = `<b>"&']\u0000\ud800\n`
  const odd: Outline = { kind: "menu", name, nodes: [{ name, to: [], inner: [], is_last: false, is_dead_end: false }] }
  const picture = toSvg([odd], "right")
  expect(picture.svg).toContain("<title>&#60;b&#62;&#34;&#38;&#39;]\ufffd\ufffd\ufffd</title>")
  expect(picture.svg).not.toContain("<b>")
  expect(toMermaid([odd], "right")).toContain('d0_0["#60;b#62;#34;#38;#39;#93;#0;#55296;#10;"]')
  const { format, width, height } = await sharp(await toPng(picture)).metadata()
  expect([format, width, height]).toEqual(["png", 2 * picture.width, 2 * picture.height])
})

it("refuses what it cannot write", async () => {
  await expect(graph("bot.ts", { direction: "right", format: "png" })).rejects.toThrow("Add --out")
  await expect(graph("bot.ts", { direction: "right", out: "bot.ts" })).rejects.toThrow("does not end in")
  await expect(toPng({ svg: "", width: 40_000, height: 100 })).rejects.toThrow("too large for a PNG")
})

it("prints only its result for a program that logs, keeps a timer and starts its bot, and exits with 1 on a fault", () => {
  const folder = mkdtempSync(join(tmpdir(), "telefect-graph-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const source = `import { createBot, flow } from "telefect"
    console.log("Starting")
    setInterval(() => {}, 1000)
    const stuck = flow("stuck", { graph: { wait: [] } }, { wait: () => ({ prompt: "Wait" }) })
    await createBot().use(stuck).run({ base_url: "http://127.0.0.1:1" })`
  writeFileSync(join(folder, "bot.ts"), source)
  const args = [fileURLToPath(new URL("../../../../src/cli.ts", import.meta.url)), "graph", "bot.ts", "--json"]
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: "utf8",
    timeout: 50_000
  })
  expect(stderr).toContain('Dead end: flow "stuck", step "wait".')
  expect([status, JSON.parse(stdout).faults.length]).toEqual([1, 1])
})
