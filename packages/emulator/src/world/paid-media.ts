import type { PaidMediaInfo } from "@telefect/api"
import { attached } from "./attached.ts"
import type { BotState } from "./world.ts"

/** What a message with paid media does not show. Its forwards share this. */
export interface Offer {
  /** The bot that is paid. Undefined for a channel's post, which pays the channel. */
  seller: BotState | undefined
  payload: string
  readonly buyers: Set<number>
}

export const offerOf: (media: PaidMediaInfo) => Offer = attached<PaidMediaInfo, Offer>(() => ({
  seller: undefined,
  payload: "",
  buyers: new Set()
}))
