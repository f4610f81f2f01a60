import { expect, it, onTestFinished, vi } from "vitest"
import { Bridge } from "./bridge.ts"
import { redirectFetch } from "./remote.ts"

it("a fetch of Telegram goes to the page without its token, and any other goes to the web", async () => {
  const web = vi.fn<typeof fetch>(async () => new Response("web"))
  vi.stubGlobal("fetch", web)
  const { port1: page, port2 } = new MessageChannel()
  onTestFinished(() => {
    vi.unstubAllGlobals()
    page.close()
  })
  page.onmessage = ({ data: { id, request } }) =>
    page.postMessage({ type: "reply", id, value: { status: 200, body: new TextEncoder().encode(request.target) } })
  redirectFetch(new Bridge(port2))

  expect(await (await fetch("https://api.telegram.org/bot1:x/getChat?chat_id=1")).text()).toBe("getChat?chat_id=1")
  expect(web).not.toHaveBeenCalled()
  expect(await (await fetch("http://127.0.0.1/weather")).text()).toBe("web")
})
