import type { Message } from "@telefect/api"
import { Check } from "@telefect/client"
import { exactly, type Has, type Helper, helper, matcher } from "../match/matcher.ts"

/** The helpers for commands. */
export interface CommandHelpers {
  /** Matches a command in any letter case, with or without this bot's `@name`. The rest of the text is `ctx.args`. */
  readonly command: Helper<Message, Has<Message, "text">, unknown, [name: string]>
}

const command = (name: unknown) => {
  if (typeof name !== "string" || !/^\/?\w{1,64}$/.test(name)) {
    throw Check.refuse(
      "The name in command()",
      'up to 64 Latin letters, digits or "_" after the slash, as in "/start"',
      name
    )
  }
  const wanted = `/${name.replace("/", "").toLowerCase()}`
  const traits = {
    ...exactly(`command("${wanted}")`, [`command=${wanted}`], "text"),
    commands: [{ name: wanted.slice(1) }]
  }
  return matcher(traits, ({ ctx }) => ctx.command === wanted)
}

export const commandHelpers: Record<keyof CommandHelpers, unknown> = { command: helper("command", 1, command) }
