import type { Command } from "commander"

/** Adds `telefect graph`. */
export const addGraphCommand = (_program: Command): void => {}
