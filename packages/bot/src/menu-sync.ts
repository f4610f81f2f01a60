import * as Effect from "effect/Effect"
import type { CommandDeclaration } from "./commands/declaration.ts"
import { syncCommands } from "./commands/sync.ts"
import { callErrorHook } from "./report.ts"
import type { Runtime } from "./runtime.ts"

/** Syncs the command menu once the bot is known, and again after each reload. A failure is reported, and stops nothing. */
export const keepMenuInSync = (runtime: Runtime): Effect.Effect<never> =>
  Effect.gen(function* () {
    if (!runtime.settings.sync_commands) return yield* Effect.never
    let synced: ReadonlyArray<CommandDeclaration> | undefined
    for (;;) {
      yield* runtime.progress.until(() => runtime.me !== undefined && runtime.rules.commands !== synced)
      const previous = synced ?? []
      synced = runtime.rules.commands
      yield* Effect.catch(syncCommands(runtime.client, synced, previous), (error) => {
        runtime.log.write("Warn", `The command menu was not updated: ${error.message}`)
        return callErrorHook(runtime, { stage: "commands", error, update: undefined, ctx: undefined })
      })
    }
  })
