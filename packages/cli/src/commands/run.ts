import type { Command } from "commander"

/** Adds `telefect run`. */
export const addRunCommand = (_program: Command): void => {}
