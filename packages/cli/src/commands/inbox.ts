import type { Command } from "commander"

/** Adds `telefect inbox`. */
export const addInboxCommand = (_program: Command): void => {}
