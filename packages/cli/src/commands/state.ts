import type { Command } from "commander"
import { withStoredBot } from "../settings/options.ts"

const work = () => import("../operate/state.ts")

const EXAMPLES = `
Examples:
  telefect state get 1001
  telefect state export state.jsonl --store sqlite:data/bot.db
  telefect state import state.jsonl --store postgres://bot@localhost/bot`

/** Adds `telefect state`. */
export const addStateCommand = (program: Command): void => {
  const state = program
    .command("state")
    .description("read a chat's state; export and import a bot's store")
    .addHelpText("afterAll", EXAMPLES)
  withStoredBot(state.command("get"))
    .description("show a chat's sessions and timers")
    .argument("<chat-id>", "for a private chat, the user's id")
    .action(async (id, options) => (await work()).showChat(id, options))
  withStoredBot(state.command("export"))
    .description("write all that is stored for a bot to a new file")
    .argument("<file>")
    .option("--live", "allow a running bot, although the copy may then miss or repeat the work in progress")
    .action(async (file, options) => (await work()).exportState(file, options))
  withStoredBot(state.command("import"))
    .description("read an export into a store that holds nothing for its bot")
    .argument("<file>")
    .action(async (file, options) => (await work()).importState(file, options))
}
