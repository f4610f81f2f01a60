import * as Effect from "effect/Effect"
import assert from "node:assert/strict"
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
