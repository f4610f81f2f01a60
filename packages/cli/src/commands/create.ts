import type { Command } from "commander"

/** Adds `telefect create`. */
export const addCreateCommand = (_program: Command): void => {}
