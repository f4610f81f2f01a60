import { type Command, Option } from "commander"
import type { CreateOptions } from "../create/create.ts"

/** Adds `telefect create`. */
export const addCreateCommand = (program: Command): void => {
  program
    .command("create")
    .summary("make a new project")
    .description("Makes a project with a bot, a form, a test, a SQLite store and a Dockerfile. It overwrites nothing.")
    .argument("<dir>", "the project's folder, which is made if need be")
    .addOption(
      new Option("-t, --template <name>", "the kind of project")
        .choices(["plain", "effect", "webhook"])
        .default("plain")
    )
    .option("--from <source>", "a tarball or a git URL of Telefect (default: the copy that is running)")
    .option("--no-install", "write the files, and leave npm install to you")
    .addHelpText("after", "\nExample:\n  telefect create my-bot --template webhook")
    .action(async (dir: string, options: CreateOptions) => (await import("../create/create.ts")).create(dir, options))
}
