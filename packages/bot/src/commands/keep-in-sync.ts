import type { TgBotClient } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Env } from "../env/env.ts"
import type { LiveProgram } from "../env/live-program.ts"
import type { CommandDeclaration } from "../model/command.ts"
import { syncCommands } from "./sync.ts"

/** Syncs the command menu now, and again after each reload. A failure is reported, and stops nothing. */
export const keepMenuInSync = (
  { progress, log, user }: Pick<Env, "progress" | "log" | "user">,
  client: TgBotClient,
  program: LiveProgram
): Effect.Effect<never> =>
  Effect.gen(function* () {
    let synced: ReadonlyArray<CommandDeclaration> | undefined
    for (;;) {
      yield* progress.until(() => program.rules.commands !== synced)
      const previous = synced ?? []
      synced = program.rules.commands
      yield* Effect.catch(syncCommands(client, synced, previous), (error) => {
        log.write("Warn", `The command menu was not updated: ${error.message}`)
        return user.report("commands", error)
      })
    }
  })
