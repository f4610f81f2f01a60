import type { Argument, Command, Option } from "commander"

const notes = (given: Argument | Option): string =>
  [
    "mandatory" in given && given.mandatory && "required",
    given.argChoices && `one of ${given.argChoices.join(", ")}`,
    given.defaultValue !== undefined && `default ${JSON.stringify(given.defaultValue)}`,
    "envVar" in given && given.envVar && `or $${given.envVar}`
  ]
    .filter(Boolean)
    .map((note) => `; ${note}`)
    .join("")

/** A line for a command and for each of its arguments and flags, then the same for its subcommands. */
export const reportCommand = (command: Command, parents = ""): Array<string> => {
  const path = parents + command.name()
  const args = command.registeredArguments.map((argument) => {
    const name = argument.name() + (argument.variadic ? "..." : "")
    return `${path} ${argument.required ? `<${name}>` : `[${name}]`}${notes(argument)}`
  })
  return [
    [path, ...command.aliases()].join(" | "),
    ...args,
    ...command.options.map((option) => `${path} ${option.flags}${notes(option)}`).toSorted(),
    ...command.commands
      .toSorted((a, b) => (a.name() < b.name() ? -1 : 1))
      .flatMap((each) => ["", ...reportCommand(each, `${path} `)])
  ]
}
