import { expect, it, vi } from "vitest"
import { audience } from "../../test/audience.ts"

const loads = vi.hoisted(() => ({ count: 0 }))
// Each of the modules that do the work imports this one.
vi.mock("./rows.ts", (original) => (loads.count++, original()))

it("a bot loads the code for broadcasts only once it has one", async () => {
  const { chat, ids, users } = await audience(1)
  await users[0]!.send("Hi")
  await chat.restart()
  await chat.advance("1 minute")
  expect(loads.count).toBe(0)
  await chat.bot.broadcast({ to: ids, message: "News" })
  expect(loads.count).toBe(1)
})
