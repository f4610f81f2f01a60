import { createBot, event } from "telefect"
import { expect, it } from "vitest"
import { describeCluster, openCluster, texts, until } from "../test/nodes.ts"

const Reminder = event("reminder")
const reminding = () =>
  createBot()
    .onMessage(({ text }) => [text(({ update, ctx }) => ctx.reply(update.text))])
    .onEvent(Reminder, ({ ctx }) => ctx.reply("reminder"))

describeCluster("a cluster's sending", () => {
  it("slows on every node when together they pass Telegram's limit", async () => {
    const { telegram, startAll } = await openCluster({ flood_limits: true })
    const nodes = await startAll([reminding(), reminding()])
    const users = Array.from({ length: 240 }, () => telegram.user())
    await Promise.all(users.map(({ id }) => nodes[0].emit(Reminder, undefined, { to: id })))
    await until(() => expect(nodes.map((node) => node.health().sending)).toEqual(["paced", "paced"]))
    await until(() => expect(users.map(texts)).toEqual(users.map(() => ["reminder"])))
    // With no pace, each second would bring a 429 for every reminder that is left: about 840 in all.
    expect(telegram.telegram.calls.filter(({ status }) => status === 429).length).toBeLessThan(300)
  })

  it("lists a reply in doubt on every node, and any of them can send it again", async () => {
    const { telegram, startAll } = await openCluster()
    const nodes = await startAll([reminding(), reminding()])
    const users = Array.from({ length: 2 }, () => telegram.user())
    for (const [index, user] of users.entries()) {
      const { undelivered } = nodes[index]
      telegram.telegram.fault({ kind: "drop", when: "before", chat_id: user.id })
      await user.send("hi")
      for (const node of nodes) await until(async () => expect(await node.undelivered.list()).toHaveLength(1))
      expect(await undelivered.retry((await undelivered.list())[0].id)).toBe(true)
      await until(() => expect(texts(user)).toEqual(["hi"]))
    }
  })
})
