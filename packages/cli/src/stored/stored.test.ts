import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { DatabaseSync } from "node:sqlite"
import { createBot, event, session, type Store, type StoreConnection, type StoreEntry } from "telefect"
import { sqliteStore } from "telefect/sqlite"
import { testBot } from "telefect/testing"
import { describe, expect, it, onTestFinished } from "vitest"
import { describeCluster, openCluster, url as postgres_url } from "../../../cluster/test/nodes.ts"
import { describeEachStore, freshStore, type StoreKind } from "../../../stores/test/every-store.ts"
import { emulated, scratch, telefect } from "../../test/operating.ts"
import { fill } from "./import.ts"
import { EVERYTHING } from "./rows.ts"

const Visits = session("visits", { initial: () => ({ count: 0, last: "" }) })
const Reminder = event<{ text: string }>("reminder")
const HOSTILE = "a\u001b[2J\u009b1m\n9  forged\u2028😀"

const bot = createBot()
  .onMessage(({ command, text }) => [
    command("/remind", () => Reminder.schedule({ text: "tea" }, { after: "1 hour" })),
    text(async ({ update, ctx }) => {
      const visits = await ctx.session(Visits)
      visits.last = update.text
      return ctx.reply(`Visit ${++visits.count}`)
    })
  ])
  .onEvent(Reminder, ({ data, ctx }) => ctx.reply(data.text))

const using = async <A>(store: Store, bot_id: number, use: (rows: StoreConnection) => A): Promise<Awaited<A>> => {
  const rows = await store.open(bot_id)
  try {
    return await use(rows)
  } finally {
    await rows.close()
  }
}
const put = (store: Store, bot_id: number, ...writes: Array<StoreEntry>) =>
  using(store, bot_id, (rows) => rows.commit({ expect: [], writes }))
const dump = (store: Store, bot_id: number) => using(store, bot_id, (rows) => rows.scan({ ...EVERYTHING, limit: 9999 }))

const updateFrom = (id: number, text: string) => ({
  update_id: 900_000,
  message: { message_id: 1, date: 1, chat: { id, type: "private" }, from: { id, is_bot: false, first_name: "A" }, text }
})
const letter = (ordinal: number, chat_id: number, text: string): StoreEntry => [
  `d:${`${ordinal}`.padStart(16, "0")}`,
  JSON.stringify({
    reason: "crashed",
    at: 0,
    lane: `${chat_id}`,
    entry: { update: updateFrom(chat_id, text), tries: 3 }
  })
]

const local = () => {
  const path = join(scratch(), "bot.db")
  return { path, store: sqliteStore(path), env: { STORE_URL: path, BOT_TOKEN: "7:x" } }
}
const placed = (kind: StoreKind) => {
  const { store, address } = freshStore(kind)
  return { store, url: `${address!.url}${address!.url.includes("?") ? "&" : "?"}table=${address!.name}` }
}
const started = async (store: Store) => {
  const chat = await testBot(bot, { store, telegram: { now: Date.now() } })
  onTestFinished(() => chat.stop())
  return { chat, ann: chat.user({ first_name: "Ann" }), bot_id: Number(chat.telegram.bot.token.split(":")[0]) }
}
const exported = async (...writes: Array<StoreEntry>) => {
  const { store, env } = local()
  await put(store, 7, ["format", "1"], ...writes)
  const file = join(scratch(), "state.jsonl")
  expect((await telefect(env, "state", "export", file)).code).toBe(0)
  return file
}

describeEachStore(
  (kind) => {
    it("a bot moves here from SQLite and back, and goes on where it was", async () => {
      const [first, there, last] = [local(), placed(kind), local()]
      const { chat, ann, bot_id } = await started(first.store)
      const move = async (from: string, to: string) => {
        const file = join(scratch(), "state.jsonl")
        const env = { BOT_TOKEN: chat.telegram.bot.token }
        expect(await telefect(env, "state", "export", file, "--store", from)).toMatchObject({ code: 0, err: "" })
        expect(await telefect(env, "state", "import", file, "--store", to)).toMatchObject({ code: 0 })
      }
      await ann.send(HOSTILE)
      await ann.send("/remind")
      expect((await ann.nextMessage()).text).toBe("Visit 1")
      await (
        await chat.bot.broadcast({ id: "news", to: [ann.id], message: "News" })
      ).done
      expect((await ann.nextMessage()).text).toBe("News")
      await chat.bot.stop()
      const outbox = [{ method: "send_message", params: { chat_id: ann.id, text: "Unsent" } }]
      await put(
        first.store,
        bot_id,
        letter(50, ann.id, "dead"),
        [`i:${ann.id}:0000000000000051`, JSON.stringify({ update_id: 1, outbox })],
        [`i:${ann.id}:0000000000000052`, JSON.stringify({ update: updateFrom(ann.id, "waiting") })],
        ["sequence", "52"]
      )
      const before = await dump(first.store, bot_id)
      await put(first.store, bot_id, ["owner", '"x:1"'], ["h:00", "null"], ["a:x", "true"], ["n:x", '"x:0"'])

      await move(first.path, there.url)
      expect(await dump(there.store, bot_id)).toEqual(before)
      const moved = await chat.start(bot, { store: there.store })
      expect([(await ann.nextMessage()).text, (await ann.nextMessage()).text]).toEqual(["Unsent", "Visit 2"])
      await moved.stop()

      await move(there.url, last.path)
      const back = await chat.start(bot, { store: last.store })
      await chat.advance("1 hour")
      expect((await ann.nextMessage()).text).toBe("tea")
      expect((await back.deadLetters.list()).map(({ id }) => id)).toEqual(["50"])
      expect((await back.broadcasts.get("news"))!.progress().sent).toBe(1)
    })

    it("beside a running bot, an undelivered reply is listed, and sent again once", async () => {
      const { store, url } = placed(kind)
      const { chat, ann } = await started(store)
      const env = { STORE_URL: url, BOT_TOKEN: chat.telegram.bot.token }
      const inbox = (...words: Array<string>) => telefect(env, "inbox", ...words, "--undelivered")
      chat.telegram.fault({ kind: "drop", when: "before", method: "sendMessage", times: 2 })
      for (const text of "ab") ann.send(text)
      await chat.advance("1 second")
      const [first, second] = JSON.parse((await inbox("list", "--json")).out)
      expect([first.reason, first.params.text, second.params.text]).toEqual(["unknown", "Visit 1", "Visit 2"])

      expect([(await inbox("retry", second.id)).code, (await inbox("retry", second.id)).code]).toEqual([0, 1])
      expect((await inbox("drop", "--all")).out).toBe("Dropped 1 undelivered reply.\n")
      await chat.advance("1 minute")
      expect([ann.messages().map(({ text }) => text), await chat.bot.undelivered.list()]).toEqual([["Visit 2"], []])
    })

    it("beside a running bot, a dead letter is retried once, state is read, and export and import are refused", async () => {
      const { store, url } = placed(kind)
      const { chat, ann, bot_id } = await started(store)
      const env = { STORE_URL: url, BOT_TOKEN: chat.telegram.bot.token }
      await chat.idle()
      await put(store, bot_id, letter(70, ann.id, "again"), letter(71, ann.id, "never"))
      await chat.restart()
      await chat.idle()
      expect((await telefect(env, "inbox", "retry", "70")).code).toBe(0)
      expect((await telefect(env, "inbox", "retry", "70")).code).toBe(1)
      expect((await telefect(env, "inbox", "drop", "--all")).out).toBe("Dropped 1 dead letter.\n")
      await chat.advance("1 minute")
      const state = JSON.parse((await telefect(env, "state", "get", `${ann.id}`, "--json")).out)
      expect(state.sessions).toMatchObject([{ name: "visits", data: { count: 1, last: "again" } }])

      const file = join(scratch(), "state.jsonl")
      expect((await telefect(env, "state", "export", file)).err).toContain("The bot is running")
      expect(readdirSync(dirname(file))).toEqual([])
      expect((await telefect(env, "state", "export", file, "--live")).code).toBe(0)
      expect((await telefect(env, "state", "import", file)).err).toContain("Stop it first")
      await ann.send("still there?")
      expect([(await ann.nextMessage()).text, (await ann.nextMessage()).text]).toEqual(["Visit 1", "Visit 2"])
    })

    it("a look at a store that is not there does not create it", async () => {
      const env = { STORE_URL: placed(kind).url, BOT_TOKEN: "7:x" }
      const first = await telefect(env, "inbox")
      expect([first.code, first.err]).toEqual([
        1,
        expect.stringMatching(kind.name === "Redis" ? /holds nothing/ : /no (table|store)/)
      ])
      expect(await telefect(env, "inbox")).toEqual(first)
    })
  },
  ({ name }) => name !== "memory"
)

describeCluster("beside a cluster", () => {
  it("a dead letter is retried, and an export is refused", async () => {
    const cluster = await openCluster()
    const { telegram, table } = cluster
    await cluster.settled(await cluster.start(bot))
    const ann = telegram.user({ first_name: "Ann" })
    await ann.send("hi")
    await ann.nextMessage()
    const row = [telegram.bot_token.split(":")[0], ...letter(5, ann.id, "again")]
    await cluster.sql(`INSERT INTO ${table} VALUES ($1, $2, $3)`, row)
    const env = { STORE_URL: `${postgres_url}?table=${table}`, BOT_TOKEN: telegram.bot_token }
    await telefect(env, "inbox", "retry", "5")
    expect((await ann.nextMessage()).text).toBe("Visit 2")
    expect((await telefect(env, "state", "export", "state.jsonl")).err).toContain("The bot is running")
  })
})

describe("telefect inbox", () => {
  it("counts the inbox and a cluster's mail", async () => {
    const { store, env } = local()
    const mail = [
      { lane: "5", entry: { update: updateFrom(5, "a") } },
      { lane: "6", entry: { event: { name: "e" } } }
    ]
    await put(
      store,
      7,
      ["format", "1"],
      ["q:01:1:n", JSON.stringify(mail)],
      ["i:5:1", '{"outbox":[{},{}]}'],
      ["i:5:2", "{"],
      ["t:1:a", "{}"],
      letter(3, 5, "x")
    )
    expect(JSON.parse((await telefect(env, "inbox", "--json")).out)).toEqual({
      updates: 1,
      events: 1,
      unsent_calls: 2,
      unreadable: 1,
      timers: 1,
      dead_letters: 1,
      busiest: [
        { lane: "5", waiting: 3 },
        { lane: "6", waiting: 1 }
      ]
    })
  })

  it("lists a user's text on one line, with no escape and no token, and keeps a damaged letter", async () => {
    const { store, env } = local()
    const token = `1234567:${"s".repeat(35)}`
    await put(store, 7, ["format", "1"], letter(1, 5, `${HOSTILE}${"-".repeat(12)} ${token}`), [
      "d:0000000000000002",
      "{"
    ])
    const { out } = await telefect(env, "inbox", "list")
    expect(out.trimEnd().split("\n")).toHaveLength(3)
    expect(out).not.toMatch(/[^\P{Cc}\n]|\u2028|sss/u)
    expect(await telefect(env, "inbox", "retry", "2")).toMatchObject({
      code: 1,
      err: expect.stringContaining("too damaged")
    })
    const [first, second] = JSON.parse((await telefect(env, "inbox", "list", "--json")).out)
    expect([first.update.message.text.startsWith(HOSTILE), second.text]).toEqual([true, "{"])
    expect((await telefect(env, "inbox", "drop")).code).toBe(2)
  })

  it("leaves alone another program's database, and a newer format", async () => {
    const { path, store, env } = local()
    const other = new DatabaseSync(path)
    other.exec("CREATE TABLE orders (id)")
    other.close()
    const bytes = readFileSync(path)
    expect((await telefect(env, "inbox")).err).toContain('has no table "telefect"')
    expect(readFileSync(path).equals(bytes)).toBe(true)
    await put(store, 7, ["format", "2"], letter(1, 5, "x"))
    expect((await telefect(env, "inbox", "drop", "--all")).err).toContain("upgrade Telefect")
    expect((await telefect(env, "state", "import", await exported())).err).toContain("upgrade Telefect")
    expect(await dump(store, 7)).toHaveLength(2)
  })
})

describe("telefect state", () => {
  it("finds a supergroup's state under its old id, and no other chat's", async () => {
    const { store, env } = local()
    const row = (key: string, more = ""): StoreEntry => [key, `{"version":1,${more}"data":"${key}"}`]
    const timer: StoreEntry = ["t:0000000000001000:a", '{"event":{"name":"e","to":{"chat_id":-5}}}']
    await put(
      store,
      7,
      ["format", "1"],
      ["m:-1005", "-5"],
      row("s:a:c-5"),
      row("s:a:c-55"),
      row("s:a.b:c-5:u1"),
      row("s:m:k-1005_1_"),
      row("s:z:c-5", '"expires_at":1,'),
      timer
    )
    const { sessions, timers } = JSON.parse((await telefect(env, "state", "get", "-1005", "--json")).out)
    expect(sessions.map(({ data }: { data: string }) => data)).toEqual(["s:a.b:c-5:u1", "s:a:c-5", "s:m:k-1005_1_"])
    expect(timers).toMatchObject([{ at: 1000 }])
  })

  it("carries many rows and a large one through a private file, also with a BOM and CRLF", async () => {
    const many = Array.from({ length: 1201 }, (_, id): StoreEntry => [`s:a:c${id}`, `"${id}"`])
    const file = await exported(...many, ["p:big", JSON.stringify('"😀'.repeat(400_000))])
    expect(statSync(file).mode & 0o777).toBe(0o600)
    writeFileSync(file, `\uFEFF${readFileSync(file, "utf8").replaceAll("\n", "\r\n")}`)
    const { store, env } = local()
    expect((await telefect(env, "state", "import", file)).out).toContain("Imported 1,202 rows")
    expect(await dump(store, 7)).toHaveLength(1203)
    expect((await telefect(env, "state", "import", file)).err).toContain("holds this bot's state already")
    expect((await telefect(env, "state", "export", file)).err).toContain("exists already")
  })

  it.each<[string, (text: string) => string]>([
    ["is cut off.", (text) => text.slice(0, text.lastIndexOf("{"))],
    ["is cut off or damaged at line 2", (text) => text.slice(0, text.indexOf("tea"))],
    ["has been changed", (text) => text.replace("tea", "pie")],
    ["is not an export", () => '{"name":"a package"}'],
    ["upgrade Telefect", (text) => text.replace('"format":1', '"format":2')],
    ["is from the bot 8", (text) => text.replace('"bot_id":7', '"bot_id":8')]
  ])("refuses a file, saying %j, and creates no store", async (message, spoil) => {
    const file = await exported(["s:a:c1", '"tea"'])
    writeFileSync(file, spoil(readFileSync(file, "utf8")))
    const { path, env } = local()
    const { code, err } = await telefect(env, "state", "import", file)
    expect([code, err, existsSync(path)]).toEqual([1, expect.stringContaining(message), false])
  })

  it("moves state into a folder of files, but not an inbox", async () => {
    const env = { STORE_URL: `files:${join(scratch(), "state")}`, BOT_TOKEN: "7:x" }
    expect((await telefect(env, "state", "import", await exported(letter(1, 5, "x")))).err).toContain("cannot keep")
    await telefect(env, "state", "import", await exported(["s:a:c1", '{"version":1,"data":{"n":2}}']))
    expect((await telefect(env, "state", "get", "1")).out).toBe('Session a  chat_id=1  {"n":2}\n')
  })

  it("starts no bot on an import that was cut short, and the next import clears it", async () => {
    const { telegram, env } = await emulated()
    const { path, store } = local()
    const { bot_token, base_url } = telegram
    const bot_id = Number(bot_token.split(":")[0])
    async function* breaking(before: () => unknown) {
      for (let id = 0; id < 600; id++) yield [`s:a:c${id}`, "1"] as const
      await before()
      throw new Error("cut")
    }
    await expect(
      using(store, bot_id, (rows) =>
        fill(
          rows,
          path,
          breaking(() => {})
        )
      )
    ).rejects.toThrow("cut")
    expect(await dump(store, bot_id)).toEqual([])
    await expect(using(store, bot_id, (rows) => fill(rows, path, breaking(rows.close)))).rejects.toThrow("cut")
    expect(await dump(store, bot_id)).toHaveLength(501)
    await expect(bot.run({ bot_token, base_url, store })).rejects.toThrow("An import into this store has not finished")

    const file = await exported(["s:b:c1", "2"])
    writeFileSync(file, readFileSync(file, "utf8").replace('"bot_id":7', `"bot_id":${bot_id}`))
    await telefect(env, "state", "import", file, "--store", path)
    expect(await dump(store, bot_id)).toEqual([
      ["format", "1"],
      ["s:b:c1", "2"]
    ])
  })
})
