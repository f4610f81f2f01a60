import { type Command, InvalidArgumentError } from "commander"
import type { CheckFlags } from "../check/command.ts"
import { seconds } from "../local/arguments.ts"
import { withEnvFile } from "../settings/options.ts"

const whole =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`)
  }

const another = (text: string, earlier: Array<string> = []): Array<string> => [
  ...earlier,
  /^\w/.test(text) ? `/${text}` : text
]

const EXAMPLES = `
Examples:
  telefect check bot.ts
  telefect check --exec "python bot.py"    the bot reads BOT_API_URL and BOT_TOKEN
  telefect check --port 8081               then start any bot against that port

The exit code is 0 if the bot is clean, and 1 if it has faults or could not be checked.`

/** Adds `telefect check`. */
export const addCheckCommand = (program: Command): void => {
  const command = program
    .command("check")
    .summary("test a bot automatically")
    .description("Test a bot automatically, on the emulator: walk it, then try what breaks real bots.")
    .argument("[file]", "a bot file")
    .option("--exec <command>", "start any bot with this shell command, instead of a bot file")
    .option("--port <port>", "serve the emulator here; without --exec, wait for a bot to connect", whole(0, 65_535))
    .option("--command <text>", "also try this command, which may have arguments (repeatable)", another)
    .option(
      "--budget <actions>",
      "how much users may do (default: 2000 for a file, otherwise 600)",
      whole(1, 1_000_000)
    )
    .option("--seed <number>", "the same seed makes the same check", whole(0, 2 ** 32), 1)
    .option("--timeout <seconds>", "how long the bot may take over one answer", seconds, 3)
    .option("--quiet-time <seconds>", "a bot in another process is done after this long without a call", seconds, 0.015)
    .option("--json", "print the report as JSON")
  withEnvFile(command)
    .addHelpText("after", EXAMPLES)
    .action(async (file: string | undefined, flags: CheckFlags) =>
      (await import("../check/command.ts")).runCheck(file, flags)
    )
}
