import type { Command } from "commander"
import { port, seconds } from "../local/arguments.ts"

const EXAMPLES = `
A script has lines such as "you> /start", "bot> Welcome" and "you> [A button]".

Examples:
  telefect emulator
  telefect emulator --script order.chat -- python bot.py`

/** Adds `telefect emulator`. */
export const addEmulatorCommand = (program: Command): void => {
  program
    .command("emulator")
    .summary("serve a local Telegram for a bot in any language")
    .description("Serves a local Bot API with a chat page, or plays scripted conversations with the bot that connects.")
    .argument("[command...]", "after --, a command that starts the bot; it gets BOT_TOKEN and BOT_API_URL")
    .option("--port <port>", "the Bot API's port (default: 8081, or a free one)", port)
    .option("--page-port <port>", "the chat page's port (default: 4080, or a free one)", port)
    .option("--host <address>", "where to listen", "127.0.0.1")
    .option("--no-open", "do not open the browser")
    .option("--script <files...>", "play these conversations, and exit")
    .option("--timeout <seconds>", "how long a script waits for each answer", seconds, 5)
    .option("--wait <seconds>", "how long scripts wait for the bot to connect", seconds, 60)
    .option("--json", "print the addresses, or the scripts' results, as JSON")
    .addHelpText("after", EXAMPLES)
    .action(async (command: Array<string>, options) =>
      (await import("../emulator/index.ts")).emulator(command, options)
    )
}
