import { createServer } from "node:http"
import * as Effect from "effect/Effect"
import { makeTgBotClient } from "telefect/client"
import { testTelegram } from "telefect/testing"
import { expect, it, onTestFinished } from "vitest"

const setUp = async (config?) => {
  const chat = testTelegram()
  const { telegram } = chat
  const client = await chat.client(config)
  const ann = telegram.user({ first_name: "Ann" })
  const group = telegram.group({ title: "Club", members: [ann], admins: [telegram.bot] })
  /** Gives the result, or the error. */
  const call = (method, params?) =>
    chat.run(Effect.catch(client.executeUntyped(method, { chat_id: group.id, ...params }), Effect.succeed))
  return { chat, telegram, ann, group, call }
}

it("a 429 holds its kind of call in that chat, and no other kind", async () => {
  const calls = {
    sendMessage: () => ({ text: "a" }),
    editMessageText: ({ own }) => ({ message_id: own, text: "edited" }),
    deleteMessage: ({ spam }) => ({ message_id: spam }),
    getChat: () => ({}),
    setChatTitle: () => ({ title: "New" }),
    setChatDescription: () => ({ description: "New" })
  }
  for (const held of Object.keys(calls)) {
    const { chat, telegram, ann, group, call } = await setUp()
    const ids = {
      own: (await call("sendMessage", { text: "own" })).message_id,
      spam: ann.send("spam", { chat: group }).message_id
    }
    telegram.fault({ kind: "flood", retry_after: 3600, method: held })
    const done = []
    for (const method of new Set([held, ...Object.keys(calls)])) {
      void call(method, calls[method](ids)).then(() => done.push(method))
      await chat.advance(10)
    }
    expect(done).toEqual(Object.keys(calls).filter((method) => method !== held))
    await chat.advance("1 hour")
    expect(done.at(-1)).toBe(held)
  }
})

it("30 reads a second are back to normal right after a 429 of one second", async () => {
  const { chat, telegram, ann, call } = await setUp()
  telegram.fault({ kind: "flood", retry_after: 1 })
  telegram.fault({ kind: "latency", duration: 80, times: Infinity })
  const waits = []
  for (let count = 0; count < 150; count++) {
    const asked = chat.now
    void call("get_chat_member", { user_id: ann.id }).then(() => (waits[count] = chat.now - asked))
    await chat.advance(33)
  }
  await chat.advance(100)
  expect([Math.max(...waits) <= 1200, new Set(waits.slice(40))]).toEqual([true, new Set([80])])
})

it.each([
  [undefined, { text: "edited" }],
  [false, { reason: { _tag: "OutcomeUnknown" } }]
])("with outcome_unknown: %s, an edit whose request is lost gives %j", async (outcome_unknown, expected) => {
  const { chat, telegram, call } = await setUp({ retry: { outcome_unknown } })
  const { message_id } = await call("send_message", { text: "a" })
  telegram.fault({ kind: "drop", when: "before" })
  const edit = call("edit_message_text", { message_id, text: "edited" })
  await chat.advance("1 minute")
  expect(await edit).toMatchObject(expected)
})

it("a gateway that answers 502 after the server took each send makes two copies at most", async () => {
  let copies = 0
  const gateway = createServer((request, response) => {
    if (request.url.endsWith("/getMe")) return void response.end('{"ok":true,"result":{}}')
    copies++
    response.writeHead(502).end("<html>Bad Gateway</html>")
  })
  await new Promise((resolve) => gateway.listen(0, "127.0.0.1", resolve))
  onTestFinished(() => void gateway.close().closeAllConnections())
  const client = makeTgBotClient({ bot_token: "1:x", base_url: `http://127.0.0.1:${gateway.address().port}` })
  const error = await client.execute("send_message", { chat_id: 1, text: "a" }).catch((thrown) => thrown)
  expect([copies, error.reason._tag, error.error_code]).toEqual([2, "OutcomeUnknown", 502])
})
