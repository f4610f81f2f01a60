import { Command, CommanderError } from "commander"
import { addAddCommand } from "./commands/add.ts"
import { addCheckCommand } from "./commands/check.ts"
import { addCreateCommand } from "./commands/create.ts"
import { addDevCommand } from "./commands/dev.ts"
import { addDoctorCommand } from "./commands/doctor.ts"
import { addEmulatorCommand } from "./commands/emulator.ts"
import { addGraphCommand } from "./commands/graph.ts"
import { addInboxCommand } from "./commands/inbox.ts"
import { addRunCommand } from "./commands/run.ts"
import { addStateCommand } from "./commands/state.ts"
import { addWebhookCommand } from "./commands/webhook.ts"
import { CommandError, EXIT } from "./failure.ts"
import { print, tell } from "./output.ts"

const COMMANDS = [
  addCreateCommand,
  addAddCommand,
  addDevCommand,
  addRunCommand,
  addEmulatorCommand,
  addCheckCommand,
  addGraphCommand,
  addWebhookCommand,
  addDoctorCommand,
  addInboxCommand,
  addStateCommand
]

/** Errors whose message says it all. They go by name, so that `--help` loads no more than it needs. */
const EXPLAINED = ["ConfigError", "BotError", "TelegramError", "FileError", "SessionError"]

/** Every command, with its arguments and flags. */
export const commandLine = (version: string): Command => {
  const program = new Command("telefect")
    .description("Create, run, test and look after a Telegram bot.")
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: (text) => print(text.trimEnd()), writeErr: (text) => tell(text.trimEnd()) })
    .showHelpAfterError("Add --help to see how it is used.")
  for (const add of COMMANDS) add(program)
  return program
}

/** Runs the command line. A command that ends badly without throwing sets `process.exitCode` itself. */
export const main = async (args: ReadonlyArray<string>, version: string): Promise<void> => {
  try {
    await commandLine(version).parseAsync(args, { from: "user" })
  } catch (error) {
    if (error instanceof CommanderError) return void (process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.usage)
    const { name, message, stack } = error instanceof Error ? error : new Error(String(error))
    tell(error instanceof CommandError || EXPLAINED.includes(name) ? message : (stack ?? message))
    process.exitCode = error instanceof CommandError ? error.exit_code : EXIT.failed
  }
}
