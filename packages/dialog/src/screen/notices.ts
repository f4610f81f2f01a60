import { BotResponse, type Ctx, messageRef } from "@telefect/bot"
import { Check } from "@telefect/client"
import type * as Duration from "effect/Duration"
import { checkWording, textOf, type Wording } from "../wording.ts"
import { fitted, remove, unlessShutOut } from "./messages.ts"
import { type Desk, deskOf, type Notice, placeOf } from "./pages.ts"

/** The options of `screenNotice` and `screenError`. */
export interface NoticeOptions {
  /** At most 47 hours. Default: 10 seconds for a notification, and 30 for an error. */
  readonly clear_after?: Duration.Input | undefined
}

// Telegram lets a bot delete a message for 48 hours, and the timer must be in time for that.
const LONGEST = 47 * 3_600_000

const erring = /* @__PURE__ */ new WeakSet<Ctx>()

const clear = async (ctx: Ctx, desk: Desk, kind: Notice["kind"]): Promise<void> => {
  const live = desk.notices.filter(({ until }) => until > ctx.now)
  const old = live.find((notice) => notice.kind === kind && notice.place === placeOf(ctx))
  desk.notices = live.filter((notice) => notice !== old)
  await remove(ctx, old?.message)
}

/** Takes the error message away, unless it is this turn's own. */
export const clearError = async (ctx: Ctx, desk: Desk): Promise<void> => {
  if (!erring.has(ctx)) await clear(ctx, desk, "error")
}

const notice = (kind: Notice["kind"], at: string, usual: number, wording: Wording, options: unknown): BotResponse => {
  checkWording(wording, `The text of ${at}`)
  const { clear_after } = Check.group({ clear_after: Check.orElse(Check.duration, usual) })(options, at)
  if (clear_after > LONGEST) {
    throw new RangeError(`${at}.clear_after is at most 47 hours: after 48, Telegram lets no bot delete a message.`)
  }
  return BotResponse.derive(async (ctx) => {
    const desk = await deskOf(ctx)
    const text = fitted(await textOf(wording, { ctx }))
    if (kind === "error") erring.add(ctx)
    const show = async (): Promise<void> => {
      await clear(ctx, desk, kind)
      const message = messageRef(await ctx.send(ctx.deleteAfter(clear_after, ctx.reply(text))))
      desk.notices.push({ kind, place: placeOf(ctx), message, until: ctx.now + clear_after })
    }
    return BotResponse.perform(() => unlessShutOut(show()))
  })
}

/** The response that shows a notification below the user's screen. It replaces the last one, and clears itself. */
export const screenNotice = (text: Wording, options?: NoticeOptions): BotResponse =>
  notice("notice", "screenNotice()", 10_000, text, options)

/** The same for an error message, which has a place of its own, and also goes when a later turn changes the screen. */
export const screenError = (text: Wording, options?: NoticeOptions): BotResponse =>
  notice("error", "screenError()", 30_000, text, options)
