import type { BotSettings } from "../../src/index.ts"

type Settings = Omit<BotSettings, "layer">

/** What the test chose for each bot of this process. */
export const allSettings = JSON.parse(process.env.BOT_SETTINGS ?? "") as [Settings, ...Array<Settings>]

/** The same, for a program with one bot. */
export const settings: Settings = allSettings[0]
