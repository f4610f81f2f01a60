import * as Effect from "effect/Effect"
import assert from "node:assert/strict"
import { mkdtemp } from "node:fs/promises"
import { join } from "node:path"
import { makeEmulator } from "../../packages/emulator/src/index.ts"
import { serveEmulator } from "../../packages/emulator/src/node.ts"
import { run } from "./command.ts"
import type { Runtime } from "./runtimes.ts"

/** Runs the project's bot against an emulator on loopback. */
export const answersAMessage = (project: string, runtime: Runtime): Promise<void> =>
  Effect.gen(function* () {
    const emulator = yield* makeEmulator()
    const { base_url } = yield* serveEmulator(emulator)
    const ann = emulator.user({ first_name: "Ann" })
    ann.send("hello")
    ann.send("/stop")
    const env = { BOT_TOKEN: emulator.bot.token, BOT_API_URL: base_url }
    yield* Effect.promise(() => run([...runtime.command, "bot.js"], { cwd: project, env, timeout: 60_000 }))
    assert.deepEqual(
      ann.messages().map(({ text }) => text),
      ["HELLO"]
    )
    assert.deepEqual(emulator.pendingUpdates(), [])
  }).pipe(Effect.scoped, Effect.runPromise)

/** Runs a bot with a session twice, as two processes on one store. */
export const remembers = (project: string, runtime: Runtime, store: "sqliteStore" | "fileStore"): Promise<void> =>
  Effect.gen(function* () {
    const emulator = yield* makeEmulator()
    const { base_url } = yield* serveEmulator(emulator)
    const ann = emulator.user({ first_name: "Ann" })
    const path = join(yield* Effect.promise(() => mkdtemp(join(project, "store-"))), "bot")
    const env = { BOT_TOKEN: emulator.bot.token, BOT_API_URL: base_url, STORE: store, STORE_PATH: path }
    for (let runs = 0; runs < 2; runs++) {
      ann.send("hello")
      ann.send("/stop")
      yield* Effect.promise(() => run([...runtime.command, "stored-bot.js"], { cwd: project, env, timeout: 60_000 }))
    }
    assert.deepEqual(
      ann.messages().map(({ text }) => text),
      ["Visit 1", "Visit 2"]
    )
    assert.deepEqual(emulator.pendingUpdates(), [])
  }).pipe(Effect.scoped, Effect.runPromise)

/** On a runtime that has no SQLite, the store must say which would do. */
export const asksForNewerNode = (project: string, runtime: Runtime): Promise<void> =>
  assert.rejects(remembers(project, runtime, "sqliteStore"), /Node 22\.13/)
