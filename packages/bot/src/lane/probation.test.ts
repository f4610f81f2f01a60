import * as Effect from "effect/Effect"
import { createBot, event } from "telefect"
import { testTelegram } from "telefect/testing"
import { expect, it } from "vitest"
import { watchedStore } from "../../test/watched-store.ts"

const numbers = (count) => Array.from({ length: count }, (_, index) => `${index}`)
const texts = (user) => user.messages().map(({ text }) => text)

/** A process that a handler can kill on the spot: from then on nothing is saved, and nothing counts as having run. */
const mortal = (is_async = false) => {
  const chat = testTelegram()
  const watched = watchedStore({ is_async })
  let running = new Set<string>()
  const life = {
    chat,
    watched,
    /** For each death, the handlers that were running. */
    deaths: [] as Array<Array<string>>,
    start: (bot, settings?) => chat.start(bot, { store: watched.store, ...settings }),
    die: () => {
      if (watched.failing === undefined) life.deaths.push([...running])
      watched.failing = "all"
    },
    /** A handler's work, which takes a while, or kills the process at its end. */
    work: (name: string, millis: number, kills = false) => {
      const own = running.add(name)
      if (kills && millis === 0) life.die()
      const end = Effect.sync(() => void (kills && life.die()))
      return Effect.ensuring(
        Effect.delay(end, millis),
        Effect.sync(() => own.delete(name))
      )
    },
    /** Lets time pass, and starts the process again whenever it has died. */
    run: async (millis: number, step = 100) => {
      for (const end = chat.now + millis; chat.now < end;) {
        await chat.advance(step)
        if (watched.failing === undefined) continue
        await chat.restart({ crash: true }).catch(() => undefined)
        running = new Set()
        watched.failing = undefined
        await chat.restart()
      }
    },
    letters: async () => (await chat.bot.deadLetters.list()).map(({ update }) => update?.message.text),
    /** The dead letters that did not run at three deaths, or not alone at the last. */
    wronged: async () =>
      (await life.letters()).filter((name) => {
        const own = life.deaths.filter((names) => names.includes(name))
        return own.length < 3 || own.at(-1).length > 1
      })
  }
  return life
}

it.each([
  { concurrency: 10, takes: 1000, lives: 100 },
  { concurrency: 100, takes: 1000, lives: 100 },
  { concurrency: 2, takes: 60, lives: 100 },
  { concurrency: 10, takes: 150, lives: 400 }
])("a bad deploy that dies 12 times wrongs none of 40 harmless jobs: %o", async ({ concurrency, takes, lives }) => {
  const life = mortal()
  const users = numbers(40).map((first_name) => life.chat.telegram.user({ first_name }))
  await life.start(
    { on_message: ({ text }, ctx) => Effect.as(life.work(text, takes), ctx.reply(text)) },
    { concurrency }
  )
  users.forEach((user, index) => user.send(`${index}`))
  for (let deaths = 0; deaths < 12; deaths++) {
    await life.chat.advance(lives)
    life.die()
    await life.run(1, 1)
  }
  await life.chat.idle()
  expect(await life.wronged()).toEqual([])
  expect(new Set([...users.flatMap(texts), ...(await life.letters())])).toEqual(new Set(numbers(40)))
})

it.each([false, true])("a handler that kills at once takes no other with it (async store: %s)", async (is_async) => {
  const life = mortal(is_async)
  const names = ["a", "kill 1", "b", "kill 2", "c", "d"]
  const users = names.map((first_name) => life.chat.telegram.user({ first_name }))
  const on_message = ({ text }, ctx) =>
    Effect.as(life.work(text, text.startsWith("kill") ? 0 : 500, text.startsWith("kill")), ctx.reply(text))
  await life.start({ on_message })
  users.forEach((user, index) => user.send(names[index]))
  await life.run(10_000)
  expect([await life.letters(), await life.wronged()]).toEqual([["kill 1", "kill 2"], []])
  expect(users.flatMap(texts)).toEqual(["a", "b", "c", "d"])
})

it("a bot that dies before it takes up its work blames none of it", async () => {
  const life = mortal()
  const ann = life.chat.telegram.user({ first_name: "Ann" })
  await life.start({ on_message: ({ text }) => life.work(text, 60_000) })
  ann.send("slow")
  await life.chat.advance(100)
  await life.chat.restart()
  void life.chat.bot.stop()
  await life.chat.advance("20 seconds")
  life.watched.connect(life.chat.telegram.bot.me.id).commit({ expect: [], writes: [["owner", '"gone:0"']] })
  await life.chat.restart()
  for (let deaths = 0; deaths < 2; deaths++) {
    await life.chat.advance(100)
    await life.chat.restart({ crash: true })
  }
  await life.chat.idle()
  expect(await life.letters()).toEqual([])
})

it("a clean stop between crashes is no death", async () => {
  const life = mortal()
  await life.start({ on_message: () => Effect.never })
  life.chat.telegram.user({ first_name: "Ann" }).send("hang")
  const counts = []
  for (const crash of [true, false, false, true, false, false, true]) {
    await life.chat.advance(100)
    await life.chat.restart({ crash })
    await life.chat.advance(1)
    counts.push((await life.letters()).length)
  }
  expect(counts).toEqual([0, 0, 0, 0, 0, 0, 1])
})

it("an album of ten that kills the process is set aside whole after three deaths", async () => {
  const life = mortal()
  const ann = life.chat.telegram.user({ first_name: "Ann" })
  await life.start(
    createBot().onMessage(({ album, text }) => [
      album(() => life.work("album", 0, true)),
      text(({ ctx }) => ctx.reply("next"))
    ])
  )
  ann.sendAlbum(Array.from({ length: 10 }, () => ({ type: "photo", file: new Uint8Array([1]) })))
  ann.send("hi")
  await life.run(5000)
  expect([life.deaths.length, (await life.letters()).length, texts(ann)]).toEqual([3, 10, ["next"]])
})

it("a last try holds others up for seconds only, and one that is slow to kill is still caught", async () => {
  const life = mortal()
  const [ann, bob] = ["Ann", "Bob"].map((first_name) => life.chat.telegram.user({ first_name }))
  await life.start({
    on_message: ({ text }, ctx) =>
      Effect.as(life.work(text, text === "kill" ? 12_000 : 0, text === "kill"), ctx.reply(text))
  })
  ann.send("kill")
  await life.run(25_000, 500)
  expect(life.deaths).toHaveLength(2)
  bob.send("ping")
  await life.run(5000, 500)
  expect(texts(bob)).toEqual(["ping"])
  await life.run(30_000, 500)
  expect([life.deaths.length, await life.letters()]).toEqual([4, ["kill"]])
})

it("a checkout does not wait for a last try", async () => {
  const life = mortal()
  const asked = []
  await life.start({ on_message: () => Effect.never, on_pre_checkout_query: ({ id }) => void asked.push(id) })
  life.chat.telegram.user({ first_name: "Ann" }).send("hang")
  for (let deaths = 0; deaths < 2; deaths++) {
    await life.chat.advance(100)
    await life.chat.restart({ crash: true })
  }
  const from = { id: 9, is_bot: false, first_name: "B" }
  const pre_checkout_query = { id: "q", from, currency: "XTR", total_amount: 1, invoice_payload: "p" }
  life.chat.telegram.pushUpdate({ pre_checkout_query })
  await life.chat.advance(500)
  expect(asked).toEqual(["q"])
})

it("a query that kills at once is set aside after three deaths, and the one beside it is not", async () => {
  const life = mortal()
  await life.start({ on_inline_query: ({ query }) => life.work(query, query === "kill" ? 0 : 500, query === "kill") })
  for (const [id, query] of ["kill", "tea"].entries())
    life.chat.telegram.pushUpdate({ inline_query: { id: `${id}`, from: { id: id + 1 }, query, offset: "" } })
  await life.run(3000)
  const letters = await life.chat.bot.deadLetters.list()
  expect([life.deaths.length, letters.map(({ update }) => update.inline_query.query)]).toEqual([3, ["kill"]])
})

it("a cron timer goes on after a tick becomes a dead letter, and only once if that is retried", async () => {
  const life = mortal()
  const Tick = event("tick")
  const ann = life.chat.telegram.user({ first_name: "Ann" })
  let is_poison = true
  const bot = await life.start({
    on_event: Tick.rule(({ ctx }) => Effect.as(life.work("tick", 0, is_poison), ctx.reply("tick")))
  })
  const scheduled = bot.schedule(Tick, undefined, { cron: "* * * * *", to: ann.id })
  await life.chat.advance(10)
  await scheduled
  await life.run(70_000, 1000)
  const letters = await life.chat.bot.deadLetters.list()
  expect([life.deaths.length, letters.length, texts(ann)]).toEqual([3, 1, []])
  is_poison = false
  await life.chat.advance("2 minutes")
  expect(texts(ann)).toHaveLength(2)
  await life.chat.bot.deadLetters.retry(letters[0].id)
  await life.chat.advance("2 minutes")
  expect([texts(ann).length, life.watched.keys("t:").length]).toEqual([5, 1])
})
