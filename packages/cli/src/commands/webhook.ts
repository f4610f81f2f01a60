import type { Command } from "commander"

/** Adds `telefect webhook`. */
export const addWebhookCommand = (_program: Command): void => {}
