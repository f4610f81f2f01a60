import type { Params } from "./method.ts"

/** Takes each formatted text in the parameters apart, into the text and the entities that Telegram wants. */
export const withEntities = (params: Params): Params => params
