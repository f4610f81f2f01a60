// All that the command prints goes through here, so that no token is shown and no user's text drives the terminal.

const TOKEN = /(?<!\d)(\d{5,})(?::|%3A)[\w-]{30,}/gi
const PASSWORD = /(:\/\/[^\s/:@]{0,256}:)[^\s/]{1,1024}@/g
const UNPRINTABLE = /[^\P{Cc}\n]|[\u2028-\u202e\u2066-\u2069]/gu

const secrets = new Set<string>()

/** From now on this text is never printed, whatever its shape. */
export const keepSecret = (secret: string): void => void (secret.length >= 8 && secrets.add(secret))

/** A text without its secrets. */
export const hidden = (text: string): string =>
  [...secrets]
    .reduce((rest, secret) => rest.replaceAll(secret, "<secret>"), text.replace(TOKEN, "$1:<token>"))
    .replace(PASSWORD, "$1<password>@")

const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`

const safe = (text: string): string => hidden(text).replace(UNPRINTABLE, escaped)

/** Somebody else's text as a part of one line. */
export const inLine = (text: string): string => text.replaceAll("\n", "\\n")

/** Prints the command's result. */
export const print = (text: string): void => void process.stdout.write(`${safe(text)}\n`)

/** Prints the command's result as JSON. What is escaped here reads back the same. */
export const printJson = (value: unknown): void => print(JSON.stringify(value, undefined, 2))

/** Tells of progress or trouble, apart from the result. */
export const tell = (text: string): void => void process.stderr.write(`${safe(text)}\n`)
