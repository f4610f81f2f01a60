import { createBot } from "telefect"
import { telemetry } from "telefect/telemetry"
import { expect, it } from "vitest"
import { describeCluster, openCluster, texts, until } from "../../cluster/test/nodes.ts"

describeCluster("a node of a cluster", () => {
  it("serves its health and its metrics", async () => {
    const { telegram, start, logs } = await openCluster()
    const echo = createBot().onMessage(({ text }) => [text(({ update, ctx }) => ctx.reply(update.text))])
    await start(echo, { telemetry: telemetry({ port: 0 }) })
    const origin = /Serving (http:\/\/[\d.:]+)/.exec(logs.join("\n"))![1]
    const ann = telegram.user()
    await ann.send("hi")
    await until(() => expect(texts(ann)).toEqual(["hi"]))
    expect(await (await fetch(`${origin}/health`)).json()).toMatchObject({
      healthy: true,
      cluster: { is_leader: true }
    })
    await until(async () =>
      expect(await (await fetch(`${origin}/metrics`)).text()).toMatch(/^telefect_turns_total\{.*"handled".*\} 1$/m)
    )
  })
})
