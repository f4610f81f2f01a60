import type { Command } from "commander"

/** Adds `telefect doctor`. */
export const addDoctorCommand = (_program: Command): void => {}
