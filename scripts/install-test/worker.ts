// workerd ends a request's timers and I/O with the request, while the bot lives on from one to the next.
import assert from "node:assert/strict"
import { writeFile } from "node:fs/promises"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import type { TestServer } from "../../src/testing.ts"
import { BYTES, withTelegram } from "./answer.ts"
import { during, run } from "./command.ts"
import type { Tools } from "./tools.ts"

/** With the conditions that Wrangler uses. */
export const bundleWorker = (project: string, { esbuild }: Tools): Promise<string> => {
  const options = ["--bundle", "--format=esm", "--conditions=workerd,worker,browser", "--external:cloudflare:workers"]
  return run([esbuild, "worker.js", ...options, "--outfile=worker.bundle.js"], { cwd: project })
}

const configOf = (date: string): string => `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "bot", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.bundle.js")],
      compatibilityDate = "${date}",
      bindings = [(name = "BOT_TOKEN", fromEnvironment = "BOT_TOKEN"), (name = "BOT_API_URL", fromEnvironment = "BOT_API_URL")],
      globalOutbound = "internet"
    )),
    (name = "internet", network = (allow = ["127.0.0.1/32"]))
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "bot")]
);`

const converse = async ({ telegram, user }: TestServer, url: string): Promise<void> => {
  type User = ReturnType<typeof user>
  // Posted from here, since Telegram would hide a failed request by posting it again.
  const post = async (from: User, text: string): Promise<void> => {
    const { message_id, chat } = await from.send(text)
    const update = telegram
      .pendingUpdates()
      .find(({ message }) => message?.message_id === message_id && message.chat.id === chat.id)
    const headers = { "x-telegram-bot-api-secret-token": "secret" }
    const signal = AbortSignal.timeout(20_000)
    const response = await fetch(url, { method: "POST", headers, body: JSON.stringify(update), signal })
    assert.equal(response.status, 200, `${text} was answered with ${response.status}`)
  }
  const textsOf = (of: User) => of.messages().map(({ text, document }) => text ?? document?.file_name)

  // Several requests wait for one start.
  const early = [user(), user(), user()]
  await Promise.all(early.map((each) => post(each, "hello")))
  assert.deepEqual(early.map(textsOf), [["HELLO"], ["HELLO"], ["HELLO"]])

  const ann = user()
  for (const text of ["/file", "/markdown", "/stream", "/count 0", "/count 0"]) await post(ann, text)
  assert.deepEqual(textsOf(ann), ["bytes.bin", "bold", "one two", "Visit 1", "Visit 2"])
  assert.ok(Buffer.from(telegram.fileContent(ann.messages()[0]!.document!.file_id)).equals(BYTES))

  // A turn that waits for its lane, or for a slot, is started by the end of another request's.
  const crowd = [user(), user(), user()]
  await Promise.all([...crowd, ...crowd].map((each) => post(each, "/count 50")))
  for (const each of crowd) assert.deepEqual(textsOf(each), ["Visit 1", "Visit 2"])

  // A deadline that shares its timer with an earlier request's.
  const [bob, eve] = [user(), user()]
  const quick = post(bob, "/count 200").then(() => textsOf(eve))
  const [meanwhile] = await Promise.all([quick, sleep(50).then(() => post(eve, "/hang"))])
  // Given the Worker's context, the handler answers for one chat without waiting for another.
  if (!url.endsWith("/bare")) assert.deepEqual(meanwhile, [])
  assert.match(textsOf(eve).join(), /went wrong/)

  const fay = user()
  telegram.fault({ kind: "flood", retry_after: 1, method: "sendMessage" })
  await post(fay, "again")
  assert.deepEqual(textsOf(fay), ["AGAIN"])

  // A timer that falls due between requests fires with the next.
  await post(fay, "/remind")
  await sleep(400)
  await post(bob, "wake")
  for (const text of ["AGAIN", "Later", "Now"]) assert.equal((await fay.nextMessage()).text, text)
}

/** Serves the bundle with a compatibility date, and talks to the handler at `path`. */
export const servesAWebhook = (project: string, { workerd }: Tools, date: string, path: string): Promise<void> =>
  withTelegram(async (telegram, env) => {
    const config = join(project, `${date}-${path}.capnp`)
    await writeFile(config, configOf(date))
    await during([workerd, "serve", config, "--verbose", "--control-fd=1"], { cwd: project, env }, async (session) => {
      const [port] = /\d+/.exec(await session.sees(/"port":\d+/))!
      await converse(telegram, `http://127.0.0.1:${port}/${path}`)
      assert.doesNotMatch(session.printed(), /could not start|different request|uncaught|hung|never generate/i)
    })
  })
