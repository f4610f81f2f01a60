import * as Predicate from "effect/Predicate"
import { attached } from "./attached.ts"
import type { Content } from "./content.ts"
import type { StoredFile } from "./stored-file.ts"
import type { BotState, ChatState, World } from "./world.ts"

/** The bots that may use each file which was sent in a message. Any bot may use a profile's photo, say. */
const holders = attached<World, Map<string, Set<BotState>>>(() => new Map())

/** Makes a file's id good only for this bot, and for those that are shown it. */
export const keepPrivate = (world: World, file: StoredFile, bot?: BotState): StoredFile => {
  holders(world).set(file.file_id, new Set(bot && [bot]))
  return file
}

const fileIdsIn = (value: unknown): Array<string> => {
  if (!Predicate.isObjectKeyword(value)) return []
  return Object.entries(value).flatMap(([name, field]) => (name === "file_id" ? [String(field)] : fileIdsIn(field)))
}

/** Lets the bots of a chat use the files in a message, even once it is deleted. */
export const shareFiles = (world: World, chat: ChatState, content: Content): void => {
  if (holders(world).size === 0) return
  for (const file_id of fileIdsIn(content)) for (const bot of chat.bots.keys()) holders(world).get(file_id)?.add(bot)
}

const isInAGroupOf = (world: World, bot: BotState, file_id: string): boolean =>
  [...world.groups.values()].some(
    (chat) =>
      chat.bots.has(bot) && [...chat.messages.values()].some(({ message }) => fileIdsIn(message).includes(file_id))
  )

/** The file behind an id, unless it has only ever been in other bots' chats: an id is no good to another bot. */
export const fileFor = (world: World, bot: BotState | undefined, file_id: string): StoredFile | undefined => {
  const file = world.files.get(file_id)
  if (file === undefined || bot === undefined) return file
  return holders(world).get(file_id)?.has(bot) !== false || isInAGroupOf(world, bot, file_id) ? file : undefined
}
