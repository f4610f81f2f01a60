const LONGEST_QUOTE = 40

/** Shows a value in an error: briefly, and on one line. */
export const shown = (value: unknown): string => {
  if (typeof value === "string") {
    return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE).toWellFormed()}…` : value)
  }
  if (typeof value === "function") return "a function"
  if (Array.isArray(value)) return "a list"
  return typeof value === "object" && value !== null ? "an object" : String(value)
}

/** The error for a value that `subject` does not accept. */
export const mustBe = (subject: string, accepts: string, value: unknown): TypeError =>
  new TypeError(`${subject} must be ${accepts}, but it is ${shown(value)}.`)

/** Refuses options that are misspelt, which would otherwise do nothing. */
export const checkOptions = (subject: string, options: unknown, known: ReadonlyArray<string>): void => {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw mustBe(`${subject}: the options`, "an object", options)
  }
  const stray = Object.keys(options).find((key) => !known.includes(key))
  if (stray === undefined) return
  throw new TypeError(`${subject}: ${shown(stray)} is not an option. The options are ${known.join(", ")}.`)
}
