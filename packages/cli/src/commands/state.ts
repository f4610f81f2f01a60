import type { Command } from "commander"

/** Adds `telefect state`. */
export const addStateCommand = (_program: Command): void => {}
