import type { Command } from "commander"
import { withStore, withTelegram } from "../settings/options.ts"

const EXAMPLES = `
It changes nothing, and is safe beside a running bot. It exits with 1 if a check fails.

Example:
  telefect doctor --polling --store sqlite:data/bot.db`

/** Adds `telefect doctor`. */
export const addDoctorCommand = (program: Command): void => {
  withStore(withTelegram(program.command("doctor")))
    .description("check the token, the webhook, the store and the versions, and name each fix")
    .option("--polling", "the bot is meant to poll, so a webhook is a fault")
    .option("--json", "print JSON")
    .addHelpText("after", EXAMPLES)
    .action(async (options) => (await import("../doctor/doctor.ts")).doctor(options))
}
