import { type Command, Option } from "commander"
import type { GraphOptions } from "../graph/graph.ts"
import { withEnvFile } from "../settings/options.ts"

/** Adds `telefect graph`. */
export const addGraphCommand = (program: Command): void => {
  withEnvFile(program.command("graph"))
    .summary("draw a bot's flows and menus")
    .description(
      "Draws a bot's flows, forms and menus, and flags dead ends and unreachable steps. The bot is not started."
    )
    .argument("<file>", "the bot's file")
    .option("-o, --out <file>", "write to a .mmd, .md, .svg or .png file, in place of printing")
    .addOption(
      new Option("--format <name>", "default: by the ending of --out, or else mermaid").choices([
        "mermaid",
        "markdown",
        "svg",
        "png"
      ])
    )
    .addOption(new Option("--direction <way>", "how it reads").choices(["right", "down"]).default("right"))
    .option("--only <name...>", "draw only these flows and menus")
    .option("--allow-faults", "exit with 0 even if something is flagged")
    .addOption(new Option("--json", "print the outlines and the faults as JSON").conflicts(["out", "format"]))
    .addHelpText("after", "\nExample:\n  telefect graph src/bot.ts --out flows.svg")
    .action(async (file: string, options: GraphOptions) => (await import("../graph/graph.ts")).graph(file, options))
}
