/** The source of a pattern for an integer as the page writes it: `-5`, `0x7FFF`, `7 * 24 * 60`. */
export const INTEGER: string = String.raw`(?:0x[\dA-F]+|-?\d+(?: \* \d+)*)`

/** The value of text that matches {@link INTEGER}. */
export function evaluate(text: string): number {
  return text.split(" * ").reduce((product, factor) => product * Number(factor), 1)
}
