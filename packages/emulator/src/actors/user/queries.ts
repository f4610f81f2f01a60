import type { Person } from "../../world/person.ts"
import type { World } from "../../world/world.ts"

/** Inline mode and payments. */
export interface QueryActions {}

export interface QueryViews {}

export const queryActions = (_world: World, _person: Person): QueryActions => ({})

export const queryViews = (_world: World, _person: Person): QueryViews => ({})
