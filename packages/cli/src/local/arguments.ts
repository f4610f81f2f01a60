import { InvalidArgumentError } from "commander"

/** Reads a port. 0 asks for any free one. */
export const port = (text: string): number => {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text)
  throw new InvalidArgumentError("A port is a whole number up to 65535, or 0 for any free one.")
}

/** Reads a time in seconds. */
export const seconds = (text: string): number => {
  if (Number(text) > 0 && Number(text) <= 3600) return Number(text)
  throw new InvalidArgumentError("Give a number of seconds, above 0 and up to 3600.")
}
