import type { Command } from "commander"
import { withStoredBot } from "../settings/options.ts"

const work = () => import("../operate/inbox.ts")

const EXAMPLES = `
All of these work while the bot runs.

Examples:
  telefect inbox --store sqlite:data/bot.db
  telefect inbox list
  telefect inbox retry 17
  telefect inbox list --undelivered`

const UNDELIVERED = ["--undelivered", "the replies that may not have arrived, in place of the dead letters"] as const

/** Adds `telefect inbox`. */
export const addInboxCommand = (program: Command): void => {
  const inbox = program
    .command("inbox")
    .description("see what waits in a bot's store; retry or drop dead letters and undelivered replies")
    .addHelpText("afterAll", EXAMPLES)
  withStoredBot(inbox.command("backlog", { isDefault: true }))
    .description("count the updates, events, unsent calls, timers and dead letters (the default)")
    .action(async (options) => (await work()).showBacklog(options))
  withStoredBot(inbox.command("list"))
    .description("list the dead letters")
    .option(...UNDELIVERED)
    .action(async (options) => (await work()).listLetters(options))
  for (const [action, description] of [
    ["retry", "put dead letters back at the end of their chats' queues"],
    ["drop", "delete dead letters for good"]
  ] as const) {
    withStoredBot(inbox.command(action))
      .description(description)
      .argument("[ids...]", "as telefect inbox list shows them")
      .option("--all", "every dead letter")
      .option(...UNDELIVERED)
      .action(async (ids, options) => (await work()).settleLetters(action, ids, options))
  }
}
