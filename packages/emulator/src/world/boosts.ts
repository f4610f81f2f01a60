import type { ChatBoost } from "@telefect/api"
import { attached } from "./attached.ts"
import type { ChatState } from "./world.ts"

export const boostsOf: (chat: ChatState) => Set<ChatBoost> = attached(() => new Set())

/** The boosts that one user has given a chat and that have not run out. */
export const boostsBy = (chat: ChatState, user_id: number): Array<ChatBoost> =>
  [...boostsOf(chat)].filter(
    ({ source, expiration_date }) => source.user?.id === user_id && expiration_date > chat.world.date()
  )
