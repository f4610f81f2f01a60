import type { Person } from "../../world/person.ts"
import type { World } from "../../world/world.ts"

/** What a user sees besides messages. */
export interface ScreenViews {}

export const screenViews = (_world: World, _person: Person): ScreenViews => ({})
