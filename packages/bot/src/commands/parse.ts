import type { Message } from "@telefect/api"

/** A command that was meant for this bot. */
export interface Command {
  /** In lower case, with its slash. */
  readonly name: string
  readonly args: string
}

// As Telegram detects one: "/a-b" is "/a", while "/startя", "/a/b" and "/a@xy" are no commands.
const COMMAND = /^(\/\w{1,64})(?:@(\w{3,32})|(?!@))(?![\p{L}\p{N}_/<>])/u

// The same in any script. Telegram detects none of these, so they cannot be tapped, but they can be typed.
const WORD = /^([\p{L}\p{M}\p{N}_]{1,64})(?:@(\w{3,32})|(?!@))(?![\p{L}\p{M}\p{N}_/<>])/u

const isForBot = (addressee: string | undefined, username: string, entities: Message["entities"]): boolean =>
  (addressee === undefined || addressee.toLowerCase() === username.toLowerCase()) &&
  !entities?.some(({ offset, type }) => offset === 0 && (type === "code" || type === "pre"))

/** The command that a message starts with, unless it names another bot or is only shown as code. */
export const commandOf = (
  { text, entities }: Pick<Message, "text" | "entities">,
  username: string
): Command | undefined => {
  if (typeof text !== "string" || !text.startsWith("/")) return undefined
  const [whole, name, addressee] = COMMAND.exec(text) ?? []
  if (whole === undefined || name === undefined || !isForBot(addressee, username, entities)) return undefined
  return { name: name.toLowerCase(), args: text.slice(whole.length).trim() }
}

/** A command with any prefix and in any script. */
export interface TypedCommand {
  readonly prefix: string
  /** As it was typed, without its prefix. */
  readonly word: string
  /** `word`, folded. */
  readonly name: string
  readonly args: string
  /** Whether it carries the bot's `@name`. */
  readonly is_addressed: boolean
}

/** The form in which names are compared. */
export const folded = (name: string): string => name.toLowerCase().normalize()

/** `commandOf` for what Telegram does not take for a command. It reads the text, or else the caption. */
export const typedCommandOf = (
  message: Message,
  prefixes: Iterable<string>,
  username: string
): TypedCommand | undefined => {
  const text = message.text ?? message.caption
  if (typeof text !== "string") return undefined
  for (const prefix of prefixes) {
    if (!text.startsWith(prefix)) continue
    const [whole, word, addressee] = WORD.exec(text.slice(prefix.length)) ?? []
    if (whole === undefined || word === undefined) continue
    if (!isForBot(addressee, username, message.entities ?? message.caption_entities)) return undefined
    const args = text.slice(prefix.length + whole.length).trim()
    return { prefix, word, name: folded(word), args, is_addressed: addressee !== undefined }
  }
  return undefined
}
