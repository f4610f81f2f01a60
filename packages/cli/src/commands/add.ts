import type { Command } from "commander"

/** Adds `telefect add`. */
export const addAddCommand = (_program: Command): void => {}
