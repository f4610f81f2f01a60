import type { Command } from "commander"

/** Adds `telefect dev`. */
export const addDevCommand = (_program: Command): void => {}
