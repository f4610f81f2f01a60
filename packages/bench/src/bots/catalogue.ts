// The 50 rules of the realistic bot, whichever library it is written with. The last is a fallback.
const names = (stem: string, count: number): ReadonlyArray<string> =>
  Array.from({ length: count }, (_, index) => `${stem}${index}`)

/** Each is answered with a keyboard. */
export const COMMANDS: ReadonlyArray<string> = names("show", 25)
/** Each begins a text that ends with a number, which a pattern reads. */
export const ITEMS: ReadonlyArray<string> = names("order tea", 24)
