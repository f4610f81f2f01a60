import { encodeUtf8 } from "../wire/utf8.ts"
import { botState } from "../world/bot.ts"
import { mediaContent, storeFile } from "../world/files.ts"
import { gamesOf } from "../world/games.ts"
import type { World } from "../world/world.ts"
import type { WhichBot } from "./place.ts"

/** How a game appears, and whose it is. */
export interface GameOptions extends WhichBot {
  /** The short name, if left out. */
  readonly title?: string | undefined
  /** The title, if left out. */
  readonly description?: string | undefined
}

export const createGame = (world: World, short_name: string, options: GameOptions): void => {
  const { bot, title = short_name, description = title } = options
  const games = gamesOf(botState(world, bot))
  if (!/^\w{3,64}$/.test(short_name) || games.has(short_name)) {
    throw new Error(`"${short_name}" cannot name a game. Use 3 to 64 letters, digits and underscores, new to the bot.`)
  }
  const cover = storeFile(world, "photo", { file_name: `${short_name}.jpg`, file_content: encodeUtf8(title) })
  games.set(short_name, { title, description, photo: mediaContent("photo", cover).photo! })
}
