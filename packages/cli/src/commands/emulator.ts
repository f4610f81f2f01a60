import type { Command } from "commander"

/** Adds `telefect emulator`. */
export const addEmulatorCommand = (_program: Command): void => {}
