import type { Ctx, Eventually, Module, Reply, Requirements, Rule, RuleInput, Text } from "@telefect/bot"
import { later } from "../wording.ts"
import { moving } from "./moves.ts"
import type { SavedFlow } from "./options.ts"
import { aFunction } from "./plan.ts"
import { ask, LOST_FLOWS } from "./state.ts"

/** A test of where a user is, for `match`, `when`, `and` and their like. */
export type FlowMatcher = (input: RuleInput<unknown>) => boolean | Promise<boolean>

/** Matches an update from someone who is in any flow. */
export const inFlow =
  (): FlowMatcher =>
  ({ ctx }) =>
    ask(ctx, ({ here }) => here.length > 0)

/** Matches an update from someone who is in no flow. */
export const notInFlow =
  (): FlowMatcher =>
  ({ ctx }) =>
    ask(ctx, ({ here }) => here.length === 0)

type LostHook = (input: SavedFlow & { readonly error: unknown; readonly ctx: Ctx }) => Eventually<Reply | Text, unknown>

/**
 * The module that resets a saved flow which no flow of this bot can take up, and tells the hook. The message or the tap
 * then goes on to the next rules, so use it first. `error` is set if a migration or a schema failed.
 */
export const lostFlows = <Hook extends LostHook>(hook: Hook): Module<Requirements<Hook>> => {
  aFunction(hook, "What lostFlows() takes")
  const rule: Rule<unknown> = {
    name: "reset",
    match: ({ ctx }) => ask(ctx, ({ lost }) => lost.some(({ is_newer }) => !is_newer)),
    handle: ({ ctx }) => [
      moving(async ({ state }) => {
        const gone = state.lost.filter(({ is_newer }) => !is_newer)
        state.lost = state.lost.filter(({ is_newer }) => is_newer)
        for (const { scope } of gone) await state.save(scope)
        return gone.map(({ at: { flow, version, step, data }, error }) =>
          later(() => hook({ flow, version, step, data, error, ctx }))
        )
      }),
      ctx.next
    ]
  }
  return { handlers: { name: LOST_FLOWS, on_message: rule, on_callback_query: rule } }
}
