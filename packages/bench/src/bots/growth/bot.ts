// Runs one workload at one size, and prints what it cost.
import { equal } from "node:assert/strict"
import { createBot, event, session } from "telefect"
import { sqliteStore } from "telefect/sqlite"
import type { Cost, Workload } from "../../growth/cases.ts"
import { base_url, bot_token } from "../harness.ts"
import { Wire } from "../wire.ts"

/** `atPeak` is called when the most work is waiting. Gives the bot, still running. */
type Play = (size: number, atPeak: () => void) => Promise<{ stop(): Promise<void> }>

let files = 0
const settings = (transport: Wire, is_stored: boolean) => ({
  bot_token,
  base_url,
  transport,
  concurrency: 100,
  poll: { batch_size: 100, poll_timeout: 120 },
  ...(is_stored && { store: sqliteStore(`${++files}.db`) })
})

const Visits = session("visits", { initial: () => ({ count: 0 }) })
const Alarm = event<{ text: string }>("alarm")

const chats =
  (is_stored: boolean): Play =>
  async (size) => {
    const wire = new Wire(
      (index) => [index + 1, `${index + 1}`],
      (chat_id, text) => equal(text, `${chat_id} 1`)
    )
    const running = await createBot()
      .onMessage(({ text }) => [
        text(async ({ update, ctx }) =>
          ctx.reply(`${update.text} ${is_stored ? ++(await ctx.session(Visits)).count : 1}`)
        )
      ])
      .run(settings(wire, is_stored))
    wire.offer(size)
    await wire.until(() => wire.replies === size && wire.confirmed === size)
    return running
  }

const backlog =
  (chatsOf: (size: number) => number): Play =>
  async (size, atPeak) => {
    const width = chatsOf(size)
    const answered = new Uint32Array(width)
    const wire = new Wire(
      (index) => [(index % width) + 1, `${Math.floor(index / width)}`],
      (chat_id, text) => equal(text, `${answered[chat_id - 1]!++}`)
    )
    const saved = Promise.withResolvers<void>()
    const running = await createBot()
      .onMessage(({ text }) => [text(({ update, ctx }) => saved.promise.then(() => ctx.reply(update.text)))])
      .run(settings(wire, true))
    wire.offer(size)
    await wire.until(() => wire.confirmed === size)
    atPeak()
    saved.resolve()
    await wire.until(() => wire.replies === size)
    return running
  }

const commands = (count: number) =>
  createBot().onMessage(({ command }) =>
    Array.from({ length: count }, (_, index) => command(`/c${index + 1}`, ({ ctx }) => ctx.reply(`${index + 1}`)))
  )

const rules =
  (reloads: number, updates: number): Play =>
  async (size) => {
    const wire = new Wire(
      (index) => [index + 1, `/c${size}`],
      (_, text) => equal(text, `${size}`)
    )
    const running = await commands(size).run(settings(wire, false))
    for (let done = 0; done < reloads; done++) running.reload(commands(size))
    wire.offer(updates)
    await wire.until(() => wire.replies === updates)
    return running
  }

const timers =
  (is_stored: boolean): Play =>
  async (size, atPeak) => {
    const wire = new Wire(
      (index) => [(index % size) + 1, index < size ? "later" : "now"],
      (_, text) => equal(text, "now")
    )
    let set = 0
    const all_set = Promise.withResolvers<void>()
    const running = await createBot()
      .onMessage(({ text }) => [
        text(({ update: { text, chat } }) => {
          if (++set === size) all_set.resolve()
          // Scattered times, so that a new timer is not always the last in order.
          const after = text === "now" ? 1 : 3_600_000 + ((chat.id * 7919) % 1_000_003)
          return Alarm.schedule({ text }, { after, key: "mine" })
        })
      ])
      .onEvent(Alarm, ({ data, ctx }) => ctx.reply(data.text))
      .run(settings(wire, is_stored))
    wire.offer(size)
    await all_set.promise
    await wire.until(() => wire.confirmed === size)
    atPeak()
    wire.offer(size)
    await wire.until(() => wire.replies === size)
    return running
  }

/** `passage` has 100 characters, one of which is a `Z`. */
const stream =
  (format: "plain" | "markdown" | "rich", passage: string, opening: string = ""): Play =>
  async (size) => {
    equal(passage.length, 100)
    let arrived = 0
    const wire = new Wire(
      () => [1, "go"],
      (_, text) => (arrived += text.split("Z").length - 1)
    )
    async function* pieces(): AsyncGenerator<string> {
      yield opening
      for (let at = 0; at < size; at += 5) yield passage.slice(at % 100, (at % 100) + 5)
    }
    const running = await createBot()
      .onMessage(({ text }) => [text(({ ctx }) => ctx.replyWithStream(pieces(), { format }))])
      .run(settings(wire, false))
    wire.offer(1)
    await wire.until(() => wire.confirmed === 1)
    equal(arrived, size / 100)
    return running
  }

const PROSE = `${"Z is **bold**, `code` and a [link](https://example.com).\n\n- An item\n- And one more".padEnd(98, " x")}\n\n`

const WORKLOADS: Readonly<Record<Workload, Play>> = {
  chats: chats(false),
  "chats-sqlite": chats(true),
  "backlog-deep": backlog(() => 50),
  "backlog-wide": backlog((size) => size),
  "rules-match": rules(0, 2000),
  "rules-load": rules(100, 1),
  timers: timers(false),
  "timers-sqlite": timers(true),
  "stream-plain": stream("plain", PROSE),
  "stream-markdown": stream("markdown", PROSE),
  "stream-line": stream("markdown", "Z has *no* break".padEnd(100, " x")),
  "stream-code": stream("markdown", `${"Z = 1".padEnd(99, " +")}\n`, "```\n"),
  "stream-rich": stream("rich", PROSE)
}

const cpu = (): number => {
  const { user, system } = process.cpuUsage()
  return user + system
}
const heap = (): number => {
  globalThis.gc!()
  return process.memoryUsage().heapUsed / 2 ** 20
}

const [workload, warm_up, size] = process.argv.slice(4)
const play = WORKLOADS[workload as Workload]
// A wait on the wire alone would not keep the process alive.
const alive = setInterval(() => {}, 60_000)
await (await play(Number(warm_up), () => {})).stop()

let waiting_mb: number | undefined
heap()
let start = cpu()
const running = await play(Number(size), () => {
  const before = cpu()
  waiting_mb = heap()
  start += cpu() - before
})
const cpu_us = cpu() - start
// The last turns are struck off after their replies.
await new Promise((resolve) => setTimeout(resolve, 100))
const cost: Cost = { cpu_us, waiting_mb, after_mb: heap(), process_cpu_us: cpu() }
await running.stop()
clearInterval(alive)
console.log(JSON.stringify(cost))
