import type { Command } from "commander"

const EXAMPLE = "\nExample:\n  telefect add flow book-table"

/** Adds `telefect add`. */
export const addAddCommand = (program: Command): void => {
  program
    .command("add")
    .description("add a part to a project")
    .addHelpText("after", EXAMPLE)
    .command("flow")
    .summary("Add a flow and its test")
    .description("Writes a flow, the command that enters it and a test, and joins them to the bot.")
    .argument("<name>", "the flow's name, in Latin letters and digits: book-table is entered with /book_table")
    .option("--bot <file>", "the bot's file (default: src/bot.ts or bot.ts, or the same in JavaScript)")
    .addHelpText("after", EXAMPLE)
    .action(async (name: string, { bot }: { bot?: string }) => (await import("../add/add-flow.ts")).addFlow(name, bot))
}
