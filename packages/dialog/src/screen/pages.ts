import { type ChatMessageRef, type Ctx, type Session, session } from "@telefect/bot"

/** One stay at a screen. `state` is JSON. */
export interface Visit {
  /** Tells its buttons from those of another stay in the same message. */
  readonly id: number
  readonly screen: string
  version: number
  state: unknown
}

/** Something that was sent to one place. */
interface Placed {
  /** The chat and the topic. */
  readonly place: string
}

/** A main message, now or formerly, with what it shows. */
export interface Page extends Placed {
  /** Missing until it is sent. */
  message?: ChatMessageRef | undefined
  head?: { readonly message: ChatMessageRef; readonly digest: string } | undefined
  /** The way back. The last is on show. */
  visits: Array<Visit>
}

/** A notification or an error message that has not cleared itself yet. */
export interface Notice extends Placed {
  readonly kind: "notice" | "error"
  readonly message: ChatMessageRef
  readonly until: number
}

/** All that is kept for one user in one chat. The newest page of a place is its main message. */
export interface Desk {
  visits: number
  pages: Array<Page>
  notices: Array<Notice>
}

/** The main message and ten before it. */
const MAX_PAGES = 11
/** The screen on show and ten before it. */
export const MAX_VISITS = 11
/** With `MAX_VISITS`, this keeps one page within `MAX_DESK`. */
export const MAX_STATE = 65_536
/** Somewhat less than a session holds. */
const MAX_DESK = 900_000

const ROW: Session<Desk> = /* @__PURE__ */ session<Desk>("telefect.screens", {
  initial: () => ({ visits: 0, pages: [], notices: [] }),
  scope: "user_in_chat"
})

/** Names where a turn is. The chat is part of it, since a group's messages do not follow it into a supergroup. */
export const placeOf = ({ destination: to }: Ctx): string =>
  `${to?.chat_id}:${to?.message_thread_id ?? to?.direct_messages_topic_id ?? ""}`

/** Whether a turn has a user and a chat, as a screen needs. */
export const hasDesk = (ctx: Ctx): boolean => ctx.destination !== undefined && ctx.sender !== undefined

/** The desk of a turn's sender, to change it. */
export const deskOf = (ctx: Ctx): Promise<Desk> => {
  if (hasDesk(ctx)) return ctx.session(ROW)
  throw new Error(
    "A screen is kept for a user in a chat, and this turn lacks one of them. For an event in a group, give it a user_id."
  )
}

/** The sender's own page whose button was tapped. */
export const tappedPage = (ctx: Ctx, desk: Desk): Page | undefined => {
  const tapped = ctx.raw.callback_query?.message
  return (
    tapped &&
    desk.pages.find(({ message }) => message?.message_id === tapped.message_id && message.chat_id === tapped.chat.id)
  )
}

// A page that is sent anew is no longer found by the tapped message's id.
const chosen = /* @__PURE__ */ new WeakMap<Ctx, Page>()

/** The page that a turn acts on: the one that was tapped, or else the main message. */
export const pageOf = (ctx: Ctx, desk: Desk): Page | undefined => {
  const page = chosen.get(ctx)
  if (page !== undefined && desk.pages.includes(page)) return page
  return tappedPage(ctx, desk) ?? desk.pages.findLast(({ place }) => place === placeOf(ctx))
}

/** Finds a page without waiting for another turn that has the desk. */
export const peekPage = async (ctx: Ctx, find: typeof pageOf): Promise<Page | undefined> =>
  hasDesk(ctx) ? find(ctx, await ctx.peekSession(ROW)) : undefined

/** Forgets the oldest pages, but for `kept`, until the desk is within its limits. */
export const trim = (desk: Desk, kept: Page): void => {
  while (desk.pages.length > MAX_PAGES || (desk.pages.length > 1 && JSON.stringify(desk).length > MAX_DESK)) {
    desk.pages.splice(desk.pages[0] === kept ? 1 : 0, 1)
  }
}

/** Makes a page the main message, and the one that this turn acts on. */
export const makeMain = (ctx: Ctx, desk: Desk, page: Page): Page => {
  const isKept = (other: Page): boolean => other !== page && (other.visits.length > 0 || other.place !== page.place)
  desk.pages = [...desk.pages.filter(isKept), page]
  chosen.set(ctx, page)
  trim(desk, page)
  return page
}
