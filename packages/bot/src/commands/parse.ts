import type { Message } from "@telefect/api"

/** A command that was meant for this bot. */
export interface Command {
  /** In lower case, with its slash. */
  readonly name: string
  readonly args: string
}

// As Telegram detects one: "/a-b" is "/a", while "/startя", "/a/b" and "/a@xy" are no commands.
const COMMAND = /^(\/\w{1,64})(?:@(\w{3,32})|(?!@))(?![\p{L}\p{N}_/<>])/u

/** The command that a message starts with, unless it names another bot or is only shown as code. */
export const commandOf = (
  { text, entities }: Pick<Message, "text" | "entities">,
  username: string
): Command | undefined => {
  if (typeof text !== "string" || !text.startsWith("/")) return undefined
  const [whole, name, addressee] = COMMAND.exec(text) ?? []
  if (whole === undefined || name === undefined) return undefined
  if (addressee !== undefined && addressee.toLowerCase() !== username.toLowerCase()) return undefined
  if (entities?.some(({ offset, type }) => offset === 0 && (type === "code" || type === "pre"))) return undefined
  return { name: name.toLowerCase(), args: text.slice(whole.length).trim() }
}
