import type { Command } from "commander"

/** Adds `telefect check`. */
export const addCheckCommand = (_program: Command): void => {}
