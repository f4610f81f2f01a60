import type { Message } from "@telefect/api"
import { shareFiles } from "./file-access.ts"
import { withCurrentLocation } from "./live-locations.ts"
import { pollIn, pollInMessage } from "./polls.ts"
import type { ChatState, StoredMessage, World } from "./world.ts"

const homes = new WeakMap<Message, ChatState>()

/** The chat of a message that was handed to a test, however it has changed since. */
export const homeOf = (message: Message): ChatState | undefined => homes.get(message)

/** The emulator has no timers, so a message that changes with the clock is brought up to date when it is read. */
const keepCurrent = (stored: StoredMessage, refresh: (message: Message) => Message): void => {
  let { message } = stored
  Object.defineProperty(stored, "message", {
    get: () => (message = refresh(message)),
    set: (edited: Message) => {
      message = edited
    }
  })
}

/** Takes note of a new message: its files are now known in its chat, and its poll or live location runs on. */
export const trackMessage = (world: World, chat: ChatState, message: Message): void => {
  homes.set(message, chat)
  shareFiles(world, chat, message)
  const stored = chat.messages.get(message.message_id)
  if (stored === undefined) return
  if (message.location?.live_period !== undefined) keepCurrent(stored, (old) => withCurrentLocation(world, old))

  const state = pollIn(world, message)
  if (state === undefined) return
  const trusted = message.poll?.correct_option_ids !== undefined
  keepCurrent(stored, (old) => {
    const poll = pollInMessage(world, state, trusted)
    return JSON.stringify(poll) === JSON.stringify(old.poll) ? old : { ...old, poll }
  })
}
