// What a newcomer does, with only the machine's own Node on the PATH.
import assert from "node:assert/strict"
import { existsSync } from "node:fs"
import { readFile, rename, writeFile } from "node:fs/promises"
import { join } from "node:path"
import { startTelegram } from "../../src/testing.ts"
import { during, freePort, run } from "./command.ts"
import { step } from "./step.ts"

const passesItsTests = async (cwd: string, count: number): Promise<void> => {
  assert.match(await run(["npm", "test"], { cwd }), new RegExp(`pass ${count}$`, "m"))
  await run(["npm", "run", "typecheck"], { cwd })
}

const isClean = async (cwd: string, ...options: Array<string>): Promise<void> =>
  assert.match(await run(["npm", "run", "check", "--", ...options], { cwd }), /^Clean/m)

const reloads = (cwd: string): Promise<void> =>
  during(["npm", "run", "dev", "--", "--terminal"], { cwd }, async ({ type, sees }) => {
    type("/start")
    await sees(/bot> Hello!/)
    type("/signup")
    await sees(/bot> What is your name/)
    const file = join(cwd, "src/bot.ts")
    await writeFile(file, (await readFile(file, "utf8")).replace("Hello!", "Ahoy!"))
    await sees(/loaded src\/bot\.ts/i)
    type("/start")
    assert.equal(await sees(/bot> \w+!/), "bot> Ahoy!")
    type("Ann")
    await sees(/bot> Which plan/)
  })

/** A form is begun in one process and goes on in the next, with the settings in `.env`. */
const startsAndRemembers = async (cwd: string, by_webhook: boolean): Promise<void> => {
  const telegram = await startTelegram({ timeout: "60 seconds" })
  try {
    const port = await freePort()
    const webhook = by_webhook ? `WEBHOOK_URL=http://127.0.0.1:${port}/\nWEBHOOK_SECRET=secret\nPORT=${port}\n` : ""
    await writeFile(join(cwd, ".env"), `BOT_TOKEN=${telegram.bot_token}\n${webhook}`)
    const ann = telegram.user()
    for (const [text, reply] of Object.entries({ "/signup": "What is your name?", Ann: "Which plan?" })) {
      await during(["npm", "start"], { cwd, env: { BOT_API_URL: telegram.base_url } }, async () => {
        await ann.send(text)
        assert.equal((await ann.nextMessage()).text, reply)
        await telegram.idle()
      })
    }
    assert.equal(
      telegram.calls.some(({ method }) => /^set_?webhook$/i.test(method)),
      by_webhook
    )
    assert.ok(existsSync(join(cwd, "data/bot.db")))
  } finally {
    await telegram.stop()
  }
}

/** Makes projects in `folder` with the command that is installed in `installed`, and uses them. */
export const fromNothingToABot = async (installed: string, folder: string): Promise<void> => {
  const telefect = join(installed, "node_modules/.bin/telefect")
  let cwd = join(folder, "My first bot")
  await step("create makes a project and installs it", () => run([telefect, "create", cwd], { cwd: folder }))
  await step("add flow", () => run(["npm", "exec", "--no", "telefect", "add", "flow", "book-table"], { cwd }))
  await step("it passes its tests and its type check", () => passesItsTests(cwd, 3))
  await step("dev shows an edit's new reply, and keeps a form's place", () => reloads(cwd))
  await step("check finds it clean", () => isClean(cwd))
  await step("it starts, and remembers on SQLite", () => startsAndRemembers(cwd, false))
  await step("graph draws it, and asks for sharp to make a PNG", async () => {
    assert.match(await run([telefect, "graph", "src/bot.ts", "--format", "svg"], { cwd }), /flow book-table/)
    await assert.rejects(run([telefect, "graph", "src/bot.ts", "--out", "a.png"], { cwd }), /install --save-dev sharp/)
  })
  for (const template of ["effect", "webhook"]) {
    const last = cwd
    cwd = join(folder, template)
    await run([telefect, "create", cwd, "--template", template, "--no-install"], { cwd: folder })
    // All templates have the same dependencies.
    await rename(join(last, "node_modules"), join(cwd, "node_modules"))
    await step(`${template}: it passes its tests and its type check`, () => passesItsTests(cwd, 3))
    await step(`${template}: check finds it clean`, () => isClean(cwd, "--budget", "400"))
    await step(`${template}: it starts, and remembers on SQLite`, () => startsAndRemembers(cwd, template === "webhook"))
  }
}
