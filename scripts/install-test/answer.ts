import assert from "node:assert/strict"
import { readFile } from "node:fs/promises"
import { join } from "node:path"
import { startTelegram, type TestServer } from "../../src/testing.ts"
import { run } from "./command.ts"
import { type Runtime, withLocalSockets } from "./runtimes.ts"
import { newPlace, type StoreName } from "./stores.ts"

/** Runs `use` with an emulator on loopback, and the environment that points a bot at it. */
export const withTelegram = async (
  use: (telegram: TestServer, env: Record<string, string>) => Promise<void>
): Promise<void> => {
  const telegram = await startTelegram({ timeout: "60 seconds" })
  await use(telegram, { BOT_TOKEN: telegram.bot_token, BOT_API_URL: telegram.base_url }).finally(telegram.stop)
}

/** Every value of a byte, over many chunks. The project's bots upload the same. */
export const BYTES: Uint8Array = Uint8Array.from({ length: 300_000 }, (_, index) => index % 256)

/** Runs one of the project's bots, which answers, uploads from memory and from disk, and downloads. */
export const answersAndUploads = (project: string, runtime: Runtime, file: "bot.js" | "bot.cjs"): Promise<void> =>
  withTelegram(async (telegram, env) => {
    const ann = telegram.user()
    for (const text of ["hello", "/files", "/markdown", "/stop"]) await ann.send(text)
    await run([...runtime.command, file], { cwd: project, env, timeout: 60_000 })
    assert.deepEqual(
      ann.messages().map(({ text, document }) => text ?? document?.file_name),
      ["HELLO", "bytes.bin", "package.json", `Downloaded ${BYTES.length}`, "bold"]
    )
    const [, bytes, manifest] = ann.messages()
    const contentOf = (message: typeof bytes) => Buffer.from(telegram.telegram.fileContent(message!.document!.file_id))
    assert.ok(contentOf(bytes).equals(BYTES))
    assert.deepEqual(contentOf(manifest), await readFile(join(project, "package.json")))
    assert.deepEqual(telegram.telegram.pendingUpdates(), [])
  })

/** Runs a bot with a session twice, as two processes on one store. */
export const remembers = (project: string, runtime: Runtime, store: StoreName): Promise<void> =>
  withTelegram(async (telegram, bot) => {
    const ann = telegram.user()
    const place = newPlace(store, project)
    const { command } = store === "fileStore" ? withLocalSockets(runtime) : runtime
    const env = { ...bot, PLACE: JSON.stringify(place) }
    try {
      for (const text of ["it's \\ 🫖", "again"]) {
        await ann.send(text)
        await ann.send("/stop")
        await run([...command, "stored-bot.js"], { cwd: project, env, timeout: 60_000 })
      }
    } finally {
      await place.remove?.()
    }
    assert.deepEqual(
      ann.messages().map(({ text }) => text),
      ["it's \\ 🫖", "it's \\ 🫖, again"]
    )
    assert.deepEqual(telegram.telegram.pendingUpdates(), [])
  })

/** On a runtime that has no SQLite, the store must say which would do. */
export const asksForNewerNode = (project: string, runtime: Runtime): Promise<void> =>
  assert.rejects(remembers(project, runtime, "sqliteStore"), /Node 22\.13/)

/** Each runtime has its own words for a refused connection, and only a send that never left may be repeated. */
export const knowsARefusedConnection = async (project: string, runtime: Runtime): Promise<void> =>
  assert.equal(await run([...runtime.command, "refused.js"], { cwd: project, timeout: 60_000 }), "Unreachable")
