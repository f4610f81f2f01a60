import * as Effect from "effect/Effect"
import { EXIT } from "../failure.ts"
import { loadBot } from "../load/index.ts"
import { tell } from "../output.ts"
import { readGiven } from "../settings/read.ts"
import { overridesOf, type RunOptions } from "./overrides.ts"

/** How long the file's own timers and sockets may keep a failed bot's process from its supervisor. */
const EXIT_GRACE = 1000

const NO_STORE = "This bot has no store, so a restart loses its sessions and timers. Add --store sqlite:data/bot.db."

/** Runs a file's bot until it stops. */
export const run = async (file: string, options: RunOptions): Promise<void> => {
  const given = readGiven(options)
  let has_stopped_cleanly = false
  try {
    const bot = await loadBot(file)
    const settings = await overridesOf(options, given, bot.config)
    const running = await Effect.runPromise(bot.start(settings))
    if ((settings.store ?? bot.config.store) === undefined && process.stderr.isTTY) tell(NO_STORE)
    // The bot has logged its failure, in the format that was asked for.
    has_stopped_cleanly = await running.done.then(
      () => true,
      () => false
    )
    bot.close()
  } finally {
    if (!has_stopped_cleanly) {
      process.exitCode = EXIT.failed
      setTimeout(() => process.exit(), EXIT_GRACE).unref()
    }
  }
}
