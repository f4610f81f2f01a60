import type { Dice } from "@telefect/api"
import type { World } from "./world.ts"

/** How many values each kind of dice has, by its emoji. */
export const DICE_FACES: ReadonlyMap<string, number> = new Map([
  ["🎲", 6],
  ["🎯", 6],
  ["🎳", 6],
  ["🏀", 5],
  ["⚽", 5],
  ["🎰", 64]
])

export const roll = (world: World, emoji: string): Dice => ({ emoji, value: world.random(1, DICE_FACES.get(emoji)!) })
