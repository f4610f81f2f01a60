/** These are not shipped. Like `scripts/`, they may use the finished package and the root's dev dependencies. */
export const TOOLS: ReadonlyArray<string> = ["bench", "playground", "site"]

/** A package may depend on those of the rows above its own. docs/architecture.md shows the same. */
const ROWS: ReadonlyArray<ReadonlyArray<string>> = [
  ["api", "codegen"],
  ["client", "content", "emulator"],
  ["bot"],
  ["dialog", "layout", "stores", "telemetry"],
  ["cluster", "testing"],
  ["stage"],
  ["panes"],
  ["cli"],
  TOOLS
]

/** These use only what users get from `bot`, which shows that a user's own plugin needs no more. */
export const PLUGINS: ReadonlyArray<string> = ["dialog", "layout"]

const rowOf = (name: string): number => ROWS.findIndex((row) => row.includes(name))

/** Whether the package has a place in the order. */
export const isPlaced = (name: string): boolean => rowOf(name) >= 0

/** Whether one workspace package may depend on another. */
export const mayDependOn = (name: string, other: string): boolean => {
  // So that it checks the client and the formatter, and does not share their mistakes.
  if (name === "emulator") return other === "api"
  // A running bot carries none of the emulator.
  if (other === "emulator") return name === "testing" || rowOf(name) > rowOf("testing")
  return isPlaced(other) && rowOf(other) < rowOf(name)
}
