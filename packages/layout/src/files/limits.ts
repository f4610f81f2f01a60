/** The size of a file in bytes, or of a string in characters. */
export const MAX_FILE_SIZE: number = 1024 * 1024

/** How many maps and lists may lie one inside another. */
export const MAX_DEPTH = 32

/** How much all the aliases of a file may stand for, together. */
export const MAX_ALIASED_VALUES = 100_000
export const MAX_ALIASED_CHARACTERS = 4_000_000

export const TOO_LARGE = "It is larger than 1 MiB, which is the limit. Split it, or check that it is the right file."
export const TOO_DEEP: string = `It is nested more than ${MAX_DEPTH} levels deep, which is the limit. Flatten it.`
