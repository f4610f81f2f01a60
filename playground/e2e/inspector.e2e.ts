import { expect, it } from "vitest"
import { openPlayground, type VisitOptions } from "./harness.ts"

const COUNTER = `
import { createBot, session } from "telefect"

const Visits = session("visits", { initial: () => ({ count: 0 }) })

await createBot()
  .onMessage(({ command, text }) => [
    ...["/a", "/b", "/c", "/d"].map((name) => command(name, ({ ctx }) => ctx.ignore)),
    command("/fail", () => {
      throw new Error("<img src=x> went wrong")
    }),
    text(async ({ ctx }) => {
      const visits = await ctx.session(Visits)
      console.log("counting", visits.count)
      return ctx.reply("Visit " + ++visits.count)
    })
  ])
  .run({ bot_token: process.env.BOT_TOKEN, poll: { on_error: "continue" } })
`

const open = async (options: VisitOptions) => {
  const visit = await openPlayground({ editor: false, ...options })
  await visit.settled()
  const { inspector } = visit
  return {
    ...visit,
    tab: (name: string) => inspector.getByRole("tab", { name }).click(),
    control: (name: string) => inspector.getByRole("group", { name: "Controls" }).getByRole("button", { name }),
    part: (name: string) => inspector.getByRole("region", { name, exact: true }),
    heading: () => inspector.getByRole("heading", { level: 3 }).textContent(),
    state: () => inspector.getByRole("status", { name: "The bot's state" }).textContent()
  }
}

it("shows a turn's rules, calls, change in state and update", async () => {
  const { inspector, send, sees, part } = await open({ code: COUNTER })
  await inspector.getByText("No turns yet").waitFor()
  await send("one")
  await sees("Visit 1")
  await send("two")
  await sees("Visit 2")

  await expect.poll(() => part("State").textContent()).toMatch(/visits.*count: 1 → 2/)
  await expect.poll(() => part("API calls").textContent()).toMatch(/send_message[\d.]+ m?s/)
  expect(await part("Responses").textContent()).toContain('send_message"Visit 2"')
  expect(await part("Update").textContent()).toContain('text: "two"')
  expect(await part("Rules").locator("[data-verdict]").allTextContents()).toEqual(["text()matched"])
  await part("Rules").getByRole("button", { name: "5 rules did not match" }).click()
  await part("Rules").getByText('command("/fail")').waitFor()
})

it("follows the newest turn until one is picked, by keyboard too", async () => {
  const { page, inspector, send, sees, heading } = await open({ code: COUNTER })
  await send("one")
  await send("two")
  await expect.poll(heading).toBe("Ann: two")
  await inspector.getByRole("listbox", { name: "Turns" }).press("ArrowUp")
  await send("three")
  await sees("Visit 3")
  await inspector.getByRole("option", { name: "three" }).waitFor()
  expect(await heading()).toBe("Ann: one")
  await inspector.getByRole("button", { name: "Follow the newest" }).click()
  await expect.poll(heading).toBe("Ann: three")

  await inspector.getByRole("tab", { name: "Turns" }).press("ArrowRight")
  await inspector.getByText("This bot has no flows").waitFor()
  await page.keyboard.press("End")
  await inspector.getByRole("tabpanel", { name: "Logs" }).waitFor()
})

it("shows a handler's error as text, and filters the log", async () => {
  const { inspector, send, sees, part, tab } = await open({ code: COUNTER })
  await send("one")
  await sees("Visit 1")
  await send("/fail")
  await part("Error").getByText("<img src=x> went wrong").waitFor()
  expect(await inspector.locator("img").count()).toBe(0)

  await tab("Logs")
  const lines = () => inspector.getByRole("log").locator("[data-level]").allTextContents()
  await inspector.getByRole("searchbox").fill("COUNTING")
  await expect.poll(lines).toEqual([expect.stringContaining("counting 0")])
  await inspector.getByRole("searchbox").fill("")
  await inspector.getByRole("combobox").selectOption("error")
  await expect.poll(lines).toEqual([expect.stringContaining("went wrong")])
})

it("waits out a 429, and replies once", async () => {
  const { chat, inspector, send, sees, control, part, tab } = await open({ code: COUNTER })
  await control("429").click()
  await expect.poll(() => control("429").getAttribute("aria-pressed")).toBe("true")
  await send("one")
  await sees("Visit 1")
  await expect.poll(() => control("429").getAttribute("aria-pressed")).toBe("false")
  // Seconds, where an ordinary call takes milliseconds.
  await expect.poll(() => part("API calls").textContent()).toMatch(/send_message[\d.]+ s/)
  await tab("Logs")
  await inspector.getByRole("log").getByText("(429)").waitFor()
  expect(await chat.getByText(/^Visit \d/).count()).toBe(1)
})

it("catches up in order after an outage", async () => {
  const { chat, send, sees, control, state } = await open({ code: COUNTER })
  const replies = async () => (await chat.getByText(/^Visit \d/).allTextContents()).map((text) => text.slice(0, 7))
  await control("Outage").click()
  await send("one")
  await send("two")
  await expect.poll(state).toContain("2 updates waiting")
  expect(await replies()).toEqual([])
  await control("Outage").click()
  await sees("Visit 2")
  expect(await replies()).toEqual(["Visit 1", "Visit 2"])
  await expect.poll(state).toBe("Running")
})

it("lights the shop's step, and fires its reminder when the clock moves", async () => {
  const { chat, inspector, send, sees, control, state, tab } = await open({ path: "?example=shop" })
  const checkout = inspector.getByRole("figure", { name: "flow checkout" })
  const lit = () => checkout.locator("[data-light] text").allTextContents()
  await tab("Flows")
  await checkout.waitFor()
  expect(await lit()).toEqual([])

  await send("/start")
  await chat.getByRole("button", { name: "Assam" }).click()
  await chat.getByRole("button", { name: "Buy" }).click()
  await expect.poll(lit).toEqual(["ask", "count"])
  await send("2")
  await expect.poll(lit).toEqual(["ask", "address"])
  await send("1 Elm Street")
  await expect.poll(lit).toEqual(["pay"])

  await control("a minute").click()
  await expect.poll(state).toContain("Clock +1 min")
  expect(await chat.getByText("still waiting to be paid").count()).toBe(0)
  await control("an hour").click()
  await sees("Your Assam is still waiting to be paid.")
  await expect.poll(state).toContain("Clock +1 h 1 min")
})
