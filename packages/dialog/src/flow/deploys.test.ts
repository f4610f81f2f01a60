import { createBot, flow, lostFlows } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"
import { botWith, order, start, talk } from "../../test/dialogs.ts"

/** Ann is at the step "address" of "order" when this is deployed. */
const deployed = async (next, above = undefined, first = order()) => {
  const scene = await start(first)
  await talk(scene.ann, "/go", "2")
  await scene.chat.restart({ bot: botWith(next, above) })
  return scene
}

const telling = () => createBot().use(lostFlows(({ flow, step, error }) => `Lost ${flow}/${step}: ${error?.message}`))

describe("after a deploy", () => {
  it("a renamed flow takes up its users", async () => {
    const { ann } = await deployed(order({ formerly: ["order"] }, "purchase"))
    expect(await talk(ann, "/help", "Elm St")).toEqual(["help", "2 tea to Elm St"])
  })

  it("a flow that is gone is reset through the hook, once, and /help works", async () => {
    const { ann, rows } = await deployed(order({}, "purchase"), telling())
    expect(await talk(ann, "/help", "Elm St")).toEqual(["Lost order/address: undefined", "help", "outside: Elm St"])
    expect(await rows()).toEqual([])
  })

  it("with no hook it breaks nothing, and a rollback finds it again", async () => {
    const { ann, chat } = await deployed(order({}, "purchase"))
    expect(await talk(ann, "/help", "Elm St")).toEqual(["help", "outside: Elm St"])
    await chat.restart({ bot: botWith(order()) })
    expect(await talk(ann, "Oak St")).toEqual(["2 tea to Oak St"])
  })

  it("the timer of a flow that is gone does nothing", async () => {
    const { ann, chat } = await deployed(order({}, "purchase"), undefined, order({ timeout: "1 minute" }))
    await chat.advance("2 minutes")
    expect([await talk(ann), chat.logs.filter(({ level }) => level !== "info")]).toEqual([[], []])
  })

  it("earlier data is migrated", async () => {
    const migrate = ({ version, step, data }) => ({ step, data: { ...data, item: `${data.item} v${version}` } })
    const { ann } = await deployed(order({ version: 2, migrate }))
    expect(await talk(ann, "/help", "/back", "3", "Elm St")).toEqual([
      "help",
      "How many tea v1?",
      "Where to?",
      "3 tea v1 to Elm St"
    ])
  })

  it("a step that is gone is migrated", async () => {
    const next = flow(
      "order",
      { graph: { where: [] }, migrate: ({ data }) => ({ step: "where", data }) },
      {
        where: (step, { text }) => ({
          prompt: ({ data }) => `Where ${data.count}?`,
          on_message: [text(() => step.back())]
        })
      }
    )
    expect(await talk((await deployed(next)).ann, "x")).toEqual(["Where 2?"])
  })

  it.each([
    [undefined, "undefined"],
    [() => undefined, "undefined"],
    [
      ({ data }) => ({ step: "nowhere", data }),
      'The migration of the flow "order" gave the step "nowhere", which it does not have.'
    ]
  ])("what no migration takes up is reset", async (migrate, why) => {
    const { ann } = await deployed(order({ version: 2, migrate }), telling())
    expect(await talk(ann, "/help")).toEqual([`Lost order/address: ${why}`, "help"])
  })

  it("what later code saved is left alone", async () => {
    const { ann, rows } = await deployed(order(), telling(), order({ version: 2 }))
    const before = await rows()
    expect([await talk(ann, "Elm St"), await rows()]).toEqual([["outside: Elm St"], before])
  })

  it("a reload keeps the user's place, and an old value enters the new flow", async () => {
    const old = order()
    const { ann, chat } = await start(old)
    await talk(ann, "/go", "2")
    chat.bot.reload(botWith(order({ on_complete: () => "New", data: () => ({ item: "new tea" }) })))
    await ann.send("Elm St")
    await old.of(chat.bot).enter(ann.id)
    expect(await talk(ann)).toEqual(["New", "How many new tea?"])
  })
})

describe("a mistake", () => {
  const empty = () => ({})

  it.each([
    [{ graph: { a: [], b: [] } }, { a: empty, b: empty }, 'no way from "a" to the step "b"'],
    [{ graph: { a: ["c"] } }, { a: empty }, 'flow("x").graph.a[0] must be "a", but it is "c"'],
    [{ graph: { a: [] } }, {}, 'flow("x").a must be a function'],
    [{ graph: { a: [] } }, { a: empty, b: empty }, 'flow("x").b is not a known key'],
    [{ graph: { a: [] } }, { a: () => ({ promt: "?" }) }, 'flow("x").a.promt is not a known key'],
    [{ graph: { a: [] } }, { a: () => ({ on_timeout: empty }) }, "has on_timeout, but no timeout"],
    [{ graph: { a: [] }, timeout: "soon" }, { a: empty }, "must be a positive duration"]
  ])("is refused when the flow is made: %#", (options, steps, message) => {
    expect(() => flow("x", options, steps)).toThrow(message)
  })

  it("of two flows with one name is refused at start", async () => {
    await expect(testBot(createBot().use(order(), order()))).rejects.toThrow('two modules that are both "flow order"')
  })

  it.each([
    [(step) => step.goTo("a"), 'The graph has no way from the step "a" of the flow "x" to "a"'],
    [(step) => [step.end(), step.end()], "move only once"],
    [(step) => step.next("Ann"), "the fields of the data to change"],
    [(_, ctx) => ctx.enter(order()), 'The flow "order" is not part of this bot. Add it with use().'],
    [(_, ctx) => ctx.enter("order"), "and not its name"]
  ])("in a handler names the fix: %#", async (act, message) => {
    const { ann, chat } = await start(
      flow("x", { graph: { a: [] } }, { a: (step) => ({ prompt: ({ ctx }) => act(step, ctx) }) })
    )
    await ann.send("/go")
    expect(String(chat.turns[0].error)).toContain(message)
  })
})

it("draws a flow, whatever its steps are called", () => {
  const steps = { end: (step) => (step.subflow(order(), { on_complete: () => {} }), {}), größe: () => ({}) }
  expect(flow("x", { graph: { end: ["größe"], größe: [] } }, steps).mermaid("größe")).toMatchInlineSnapshot(`
    "flowchart TD
      n0["end"]
      n1["größe"]
      nstart((" ")) --> n0
      n0 --> n1
      subgraph n0_0_["order"]
        n0_0_0["count"]
        n0_0_1["address"]
        n0_0_start((" ")) --> n0_0_0
        n0_0_0 --> n0_0_1
        n0_0_1 --> n0_0_stop(((" ")))
      end
      n0 -.- n0_0_
      n1 --> nstop(((" ")))
      style n1 stroke-width:4px"
  `)
})
