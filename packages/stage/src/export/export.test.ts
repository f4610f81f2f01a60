import { execFile } from "node:child_process"
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { expect, it, onTestFinished } from "vitest"
import { staged } from "../../test/staged.ts"
import { exportTest } from "./index.ts"

const root = fileURLToPath(new URL("../../../../", import.meta.url))
const example = (name) => readFile(join(root, "examples", `${name}.ts`), "utf8")

// Stands in for the installed package.
const HOOK = `import { registerHooks } from "node:module"
const src = ${JSON.stringify(new URL("../../../../src/", import.meta.url).href)}
registerHooks({ resolve: (name, context, next) =>
  next(/^telefect(\\/|$)/.test(name) ? src + (name.slice(9) || "index") + ".ts" : name, context) })`

/** A user's project, with the ways to load its bot anew and to run a test in it. */
const project = async () => {
  const folder = await mkdtemp(join(root, ".snippets-export-"))
  onTestFinished(() => rm(folder, { recursive: true }))
  await writeFile(join(folder, "hook.mjs"), HOOK)
  let loads = 0
  return {
    loader: (code) => async () => {
      const path = join(folder, `bot-${++loads}.ts`)
      await writeFile(path, code)
      return import(path)
    },
    run: async (code, test) => {
      await writeFile(join(folder, "bot.ts"), code)
      await writeFile(join(folder, "bot.test.ts"), test)
      return new Promise((resolve) =>
        execFile(
          process.execPath,
          ["--import", "./hook.mjs", "bot.test.ts"],
          { cwd: folder, env: {} },
          (error, out, err) => resolve(error === null ? "passed" : out + err)
        )
      )
    }
  }
}

const HOSTILE = 'a"b\\ `${x}` */ \u2028process.exit(3)\n// \u202e'
const last = ({ stage }) => stage.state.chat.messages.at(-1).message_id

it.each([
  {
    name: "hello",
    change: ["is on its way", "is coming"],
    play: async (on) => {
      for (const text of [HOSTILE, "/roll", "/menu", "/menu"]) await on.say(text)
      await on.act({ type: "tap", message_id: last(on) - 2, row: 0, column: 1 })
      const file = { as: "photo", file_name: "a.png", mime_type: "image/png", base64: "AAEC" }
      await on.act({ type: "send_files", files: [file, file], caption: "Two" })
      on.sit(2, "group")
      await on.act({ type: "share", what: "contact" })
    },
    has: ["Coffee is on its way.", 'news(group), ["I only understand text."]']
  },
  {
    name: "shop",
    change: ["Wohin?", "Wo?"],
    play: async (on) => {
      on.sit(1, "private")
      await on.say("/start")
      for (const label of ["Sencha", "Kaufen"]) await on.tap(label)
      await on.say("2")
      for (const type of ["crash", "restart"]) await on.send({ type })
      await on.say("Ulmenweg 1")
      await on.send({ type: "advance", millis: 3_600_000 })
    },
    has: ['await bob.tap("Kaufen")', "chat.restart({ crash: true })", '"1 hour"', "noch nicht bezahlt"]
  },
  {
    name: "payments",
    change: ["Thank you!", "Thanks!"],
    play: async (on) => {
      await on.say("hi")
      await on.tap("Guide")
      await on.act({ type: "pay", message_id: last(on) })
    },
    has: ['.status, "paid")']
  },
  {
    name: "inline",
    change: ["What is", "How much is"],
    play: async (on) => {
      await on.act({ type: "inline_query", text: "7" })
      await on.act({ type: "choose_result", result_id: on.stage.state.chat.inline.results[1].id })
      await on.tap("Show")
    },
    has: ["chooseResult(search"]
  }
])("exports a test of $name that passes, and fails once a reply changes", async ({ name, change, play, has }) => {
  const [code, { loader, run }] = await Promise.all([example(name), project()])
  const on = await staged((await loader(code)()).default)
  await play(on)
  const test = await exportTest(loader(code), JSON.parse(JSON.stringify(on.stage.recording())))
  for (const words of has) expect(test).toContain(words)
  expect(test).not.toContain("Left out")
  expect(await run(code, test)).toBe("passed")
  expect(await run(code.replace(...change), test)).toContain("AssertionError")
})

const act = (action, more) => ({ type: "act", user: 0, chat: "private", action, pause: 3000, ...more })
const say = (text) => act({ type: "send", text })

it("is loose about chance and dates, keeps a wait that matters, and leaves out what cannot be done", async () => {
  const code = `import { createBot, event } from "telefect"
    const Ring = event("ring")
    const running = await createBot()
      .onEvent(Ring, ({ ctx }) => ctx.reply("Ring"))
      .onMessage(({ command }) => [
        command("/coin", ({ ctx }) => ctx.reply("It is " + (Math.random() < 0.5 ? "heads" : "tails") + " (a/b)")),
        command("/year", ({ ctx }) => ctx.reply("Year " + new Date().getFullYear())),
        command("/fail", () => { throw new Error("No") }),
        command("/later", () => Ring.schedule(undefined, { after: "5 seconds" }))
      ])
      .run({ bot_token: process.env.BOT_TOKEN })
    await running.done`
  const { loader, run } = await project()
  const gone = act(
    { type: "tap", message_id: 1, row: 0, column: 0 },
    { target: { sort: "button", label: HOSTILE, nth: 1 } }
  )
  const steps = [say("/coin"), say("/year"), gone, say("/fail"), say("/later"), { type: "wait", pause: 9000 }]
  const test = await exportTest(loader(code), { started_at: 1e12, steps })
  expect(test).toContain(String.raw`/^It is .*\(a\/b\)$/s`)
  expect(test).not.toMatch(/heads|tails|Year \d/)
  expect(test).toContain("// Left out: Ann's tap")
  expect(test.match(/chat\.advance.*/g)).toEqual(['chat.advance("9 seconds")'])
  expect(await run(code, test)).toBe("passed")
  expect(await run(code.replace("Year ", "Anno "), test)).toContain("AssertionError")
})
