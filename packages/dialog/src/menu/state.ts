import { type Ctx, session } from "@telefect/bot"
import type { Plan } from "./plan.ts"

/** One page on the way to the one that is shown. */
export interface Stop {
  page: string
  /** As JSON. */
  args: string
  /** Which part of its list is shown, from 0. */
  leaf: number
  /** The key of the link that led here, if it was a link. */
  via?: string | undefined
}

/** One message of a menu. Callback data only points in here, so a user can make up neither a page nor an argument. */
export interface Opened {
  readonly id: string
  readonly version: number
  used_at: number
  trail: Array<Stop>
  /** The token and the key of each button that was last drawn. */
  offered: Array<[token: string, key: string]>
  /** How many tokens were given out. None is given twice. */
  tokens: number
  /** The token that last did something. */
  last?: string | undefined
  /** A digest of the text and the keyboard that were last drawn. */
  shown?: string | undefined
  /** The one-shot buttons that have acted. */
  spent: Array<string>
}

/** The messages of one menu that one person has opened in one chat, the least recently used first. */
export interface Shelf {
  open: Array<Opened>
}

/** What a button's callback data says. Any of it may be forged. */
export interface Claim {
  readonly opener: number
  readonly id: string
  readonly token: string
}

/** A menu's message, during a turn that deals with it. */
export interface Visit {
  readonly plan: Plan
  readonly ctx: Ctx
  readonly opener: number
  readonly shelf: Shelf
  readonly opened: Opened
}

const MAX_OPEN = 10
/** Half of what a session holds. */
const MAX_SHELF = 2 ** 19

/** What all of a menu's callback data starts with. */
export const prefixOf = ({ name }: Plan): string => `~m${name}:`

/** The callback data of a button. */
export const dataOf = (plan: Plan, { opener, id, token }: Claim): string =>
  `${prefixOf(plan)}${opener.toString(36)}:${id}:${token}`

/** Reads callback data that starts with the menu's prefix. */
export const claimOf = (plan: Plan, data: string): Claim | undefined => {
  const [, opener, id, token] = /^(-?[\da-z]{1,11}):(\w+):(\w+)$/.exec(data.slice(prefixOf(plan).length)) ?? []
  return opener === undefined ? undefined : { opener: Number.parseInt(opener, 36), id: id!, token: token! }
}

/** Loads a shelf. The chat comes from Telegram, and each opener has their own, so nobody can crowd out another's menus. */
export const shelfOf = ({ name, ttl }: Plan, ctx: Ctx, opener: number): Promise<Shelf> => {
  const key = () => `${ctx.chat?.id}_${opener}_${ctx.destination?.business_connection_id ?? ""}`
  return ctx.session(session(`telefect.menu.${name}`, { initial: (): Shelf => ({ open: [] }), key, ttl }))
}

/** The state of a menu that is about to be drawn for the first time. */
export const newlyOpened = ({ version }: Plan, args: string, now: number): Opened => ({
  id: Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => (byte % 36).toString(36)).join(""),
  version,
  used_at: now,
  trail: [{ page: "home", args, leaf: 0 }],
  offered: [],
  tokens: 0,
  spent: []
})

/** Closes a menu: no tap will find it again. */
export const forget = ({ shelf, opened }: Visit): void => {
  shelf.open = shelf.open.filter((other) => other !== opened)
}

/** Notes a menu as just used, and makes room. A menu goes whole, so that no one-shot button comes back to life. */
export const keep = (visit: Visit): void => {
  const { shelf, opened, ctx } = visit
  forget(visit)
  opened.used_at = ctx.now
  shelf.open = [...shelf.open, opened].slice(-MAX_OPEN)
  while (JSON.stringify(shelf).length > MAX_SHELF) shelf.open.shift()
}
