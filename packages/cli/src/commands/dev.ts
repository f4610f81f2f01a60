import type { Command } from "commander"
import { port } from "../local/arguments.ts"
import { withTelegram } from "../settings/options.ts"

/** Adds `telefect dev`. */
export const addDevCommand = (program: Command): void => {
  withTelegram(program.command("dev"))
    .summary("run a bot, and reload it on every save")
    .description(
      "Runs a bot, and reloads it on every save. With no BOT_TOKEN it runs on an emulator, with a chat page."
    )
    .argument("<file>", "the module whose default export is the bot")
    .option("--emulator", "use the emulator even though there is a token")
    .option("--terminal", "chat on the emulator in this terminal, or from piped lines")
    .option("--store <url>", "keep state in this store, such as sqlite:dev.db")
    .option("--own-store", "on the emulator, use the bot's configured store, or STORE_URL")
    .option("--port <port>", "the chat page's port (default: 4080, or a free one)", port)
    .option("--host <address>", "where the chat page listens", "127.0.0.1")
    .option("--no-open", "do not open the browser")
    .addHelpText("after", "\nExamples:\n  telefect dev bot.ts\n  echo /start | telefect dev bot.ts --terminal")
    .action(async (file: string, options) => (await import("../dev/index.ts")).dev(file, options))
}
