import type { CallbackQuery, Message } from "@telefect/api"
import { BotResponse, type Ctx, type Eventually, type Handlers, type Reply, type Rule } from "@telefect/bot"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { findButton, isScreenData, ownPrefix } from "./buttons.ts"
import { drawing } from "./moves.ts"
import { deskOf, pageOf, peekPage, tappedPage } from "./pages.ts"
import { type Plan, type Shown, takeUp } from "./plan.ts"

/** What a page shows, if that is this screen. Other screens' states are not decoded. */
export const peekShown = async (ctx: Ctx, name: string, find: typeof pageOf): Promise<Shown | undefined> => {
  const visit = (await peekPage(ctx, find))?.visits.at(-1)
  return visit?.screen === name ? takeUp(ctx, visit) : undefined
}

/** Waits for `prepare`, and then runs the handler that it gives. A Promise cannot carry that handler's Effect itself. */
const after = (prepare: () => Promise<() => Eventually<Reply, unknown>>): Effect.Effect<Reply, unknown, unknown> =>
  Effect.flatMap(Effect.tryPromise({ try: prepare, catch: (error) => error }), (handle) => {
    const given = handle()
    if (Effect.isEffect(given)) return given as Effect.Effect<Reply, unknown, unknown>
    return Predicate.isPromiseLike(given)
      ? Effect.tryPromise({ try: () => given as PromiseLike<Reply>, catch: (error) => error })
      : Effect.succeed(given as Reply)
  })

/** The turn's page under its lock, if it still shows this screen: an urgent turn may have changed it since `match`. */
const locked = async (ctx: Ctx, name: string, find: typeof pageOf) => {
  const desk = await deskOf(ctx)
  const page = find(ctx, desk)
  const shown = await takeUp(ctx, page?.visits.at(-1))
  return shown?.plan.name === name ? { desk, page: page!, shown } : undefined
}

const outOfDate = (ctx: Ctx): BotResponse => ctx.toast(ctx.phrase("screen.stale", "This button is out of date."))

const tapRule = ({ name, buttons, use }: Plan): Rule<CallbackQuery, unknown> => ({
  name: "tap",
  use,
  match: ({ update, ctx }) => isScreenData(update.data) && peekShown(ctx, name, tappedPage).then(Boolean),
  handle: ({ update, ctx }) =>
    after(async () => {
      const found = await locked(ctx, name, tappedPage)
      if (found === undefined) return () => outOfDate(ctx)
      const { desk, page, shown } = found
      const input = { state: shown.state, ctx }
      const button = await findButton(buttons, page, input, update.data!)
      if (button !== undefined) return () => button.control.handle({ ...input, update, item: button.item })
      return () => [outOfDate(ctx), BotResponse.derive(() => drawing(ctx, desk, page, shown, "stale"))]
    })
})

/** A tap that no screen of this bot can take. */
const strayRule: Rule<CallbackQuery> = {
  name: "stale button",
  match: ({ update, ctx }) =>
    isScreenData(update.data) &&
    peekPage(ctx, tappedPage).then(async (page) => (await takeUp(ctx, page?.visits.at(-1))) === undefined),
  handle: ({ update, ctx }) =>
    update.data!.startsWith(ownPrefix(ctx))
      ? outOfDate(ctx)
      : ctx.toast(ctx.phrase("screen.not_yours", "This screen is someone else's."))
}

// Also a command that names another bot.
const isWritten = ({ text, entities = [] }: Message): boolean =>
  text !== undefined && !entities.some(({ type, offset }) => type === "bot_command" && offset === 0)

const textRule = ({ name, on_text, use }: Plan): Rule<Message, unknown> => ({
  name: "text",
  use,
  match: ({ update, ctx }) => isWritten(update) && peekShown(ctx, name, pageOf).then(Boolean),
  handle: ({ update, ctx }) =>
    after(async () => {
      const state = (await locked(ctx, name, pageOf))?.shown.state
      return () => (state === undefined ? ctx.next : on_text!({ state, ctx, update, text: update.text! }))
    })
})

/** All the rules of a screen. */
export const handlersOf = (plan: Plan): Handlers<unknown> => ({
  name: `screen ${plan.name}`,
  on_callback_query: [tapRule(plan), strayRule],
  on_message: plan.on_text && textRule(plan)
})
