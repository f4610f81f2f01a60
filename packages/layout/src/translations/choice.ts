import { type Ctx, session } from "@telefect/bot"
import type { TranslationsOptions } from "./types.ts"

interface Stored {
  chosen?: string
  /** The user's language when last seen, for the turns of events, which do not tell it. */
  language?: string
}

const OfUser = /* @__PURE__ */ session("telefect.locale", { initial: (): Stored => ({}), scope: "user" })
const OfChat = /* @__PURE__ */ session("telefect.chat_locale", { initial: (): Stored => ({}) })

/** What is remembered about the languages of users and chats. */
export interface Memory {
  /** What holds for a turn. It waits for no other turn. */
  recall(ctx: Ctx): Promise<{ readonly chosen: string | undefined; readonly language: string | undefined }>
  /** Saves a choice with the turn. */
  choose(ctx: Ctx, locale: string | undefined): Promise<void>
  /** Saves the user's language with the turn, if it is not the one that was recalled. */
  note(ctx: Ctx, recalled: string | undefined): Promise<void> | undefined
}

const NOTHING: Stored = {}

/** The memory that the option `remember` asks for. */
export const memoryFor = (remember: NonNullable<TranslationsOptions["remember"]>, default_locale: string): Memory => {
  const hasOwner = (ctx: Ctx): boolean => (remember === "chat" ? (ctx.chat ?? ctx.sender?.user) : ctx.sender) != null
  return {
    recall: async (ctx) => {
      const user = remember !== false && ctx.sender !== undefined ? await ctx.peekSession(OfUser) : NOTHING
      const owner = remember !== "chat" ? user : hasOwner(ctx) ? await ctx.peekSession(OfChat) : NOTHING
      return { chosen: owner.chosen, language: user.language }
    },
    choose: async (ctx, locale) => {
      if (remember === false) return
      if (!hasOwner(ctx)) throw new TypeError(`setLocale stores a ${remember}'s choice, and this update has none.`)
      const stored = await ctx.session(remember === "chat" ? OfChat : OfUser)
      if (locale === undefined) delete stored.chosen
      else stored.chosen = locale
    },
    note: (ctx, recalled = default_locale.toLowerCase()) => {
      const language = ctx.sender?.user?.language_code?.toLowerCase()
      if (remember === false || ctx.event !== undefined || !language || language === recalled) return undefined
      return ctx.session(OfUser).then((stored) => void (stored.language = language))
    }
  }
}
