import type { BotInstance, BotResponse, Ctx, Enterable, Module, Recipient, Requirements } from "@telefect/bot"
import { entering } from "./moves.ts"
import { pageOf } from "./pages.ts"
import { aFunction, checkId, plans, readPlan, type ScreenContent, type ScreenOptions } from "./plan.ts"
import { handlersOf, peekShown } from "./rules.ts"
import { type ScreenMoves, type ScreenView, viewOf } from "./view.ts"

/** What a user's main message can show. Add it to a bot with `use`, and show it with `ctx.enter`. */
export interface Screen<Args extends ReadonlyArray<unknown> = [], State = unknown, R = never>
  extends Enterable<Args>, Module<R>, ScreenMoves<State> {
  readonly name: string
  /** The response that shows it in a new main message, at the bottom of the chat. The last one becomes history. */
  anew(...args: Args): BotResponse
  /** Its state, if it is on show. */
  inspect(ctx: Ctx): Promise<Readonly<State> | undefined>
  /** The screen, from outside a turn. In a group, `to.user_id` says whose it is. */
  of(running: Pick<BotInstance, "inChat">): { enter(to: Recipient, ...args: Args): Promise<void> }
}

type NoState = Record<string, never>
type NeedsOf<Content> = Requirements<Content> | Requirements<Content[keyof Content & "buttons"]>

/**
 * Declares a screen: a text and buttons that are drawn from typed state, in one message that is edited in place.
 *
 * ```ts
 * const counter = screen("counter", { state: (count: number) => ({ count }) }, (view) => ({
 *   text: ({ state }) => `Count: ${state.count}`,
 *   buttons: [view.button("more", "+1", ({ state }) => view.update({ count: state.count + 1 }))]
 * }))
 * ```
 */
export const screen: {
  <const Content extends ScreenContent<NoState>>(
    name: string,
    content: (view: ScreenView<NoState>) => Content
  ): Screen<[], NoState, NeedsOf<Content>>
  <
    const Content extends ScreenContent<State>,
    Options,
    Args extends ReadonlyArray<unknown> = [],
    State extends object = NoState
  >(
    name: string,
    options: ScreenOptions<Args, State> & Options,
    content: (view: ScreenView<State>) => Content
  ): Screen<Args, State, Requirements<Options> | NeedsOf<Content>>
} = (name: string, ...rest: ReadonlyArray<unknown>) => {
  checkId(name, "The name of a screen")
  const make: (view: unknown) => unknown = aFunction(rest.at(-1), `The last argument of screen("${name}")`)
  const view = viewOf(name)
  const plan = readPlan(name, rest.length > 1 ? rest[0] : undefined, make(view))
  const handlers = handlersOf(plan)
  plans.set(handlers, plan)
  const self: Screen<ReadonlyArray<unknown>, unknown, unknown> = {
    name,
    handlers,
    enter: (...args) => entering(name, args, false),
    anew: (...args) => entering(name, args, true),
    of: (running) => ({ enter: (to, ...args) => running.inChat(to, () => self.enter(...args)) }),
    update: view.update,
    back: view.back,
    close: view.close,
    inspect: async (ctx) => (await peekShown(ctx, name, pageOf))?.state
  }
  return self as never
}
