import type { CallbackQuery } from "@telefect/api"
import {
  BotResponse,
  type Ctx,
  type Enterable,
  type Eventually,
  type HelperRule,
  type Module,
  type Reply,
  type Requirements,
  type RuleInput,
  type Text
} from "@telefect/bot"
import { Check } from "@telefect/client"
import { Button, type ButtonLooks, type InlineButton } from "@telefect/content"
import * as Predicate from "effect/Predicate"
import { plain } from "../wording.ts"
import { canGoBack, type Mover, moving, setData } from "./moves.ts"
import type { CancelReason, Hook } from "./options.ts"
import { aFunction, aHook, type Link, type Plan, planOf } from "./plan.ts"
import { type FlowState, knownState, type Place } from "./state.ts"

/** Fields of the data to change, or a function of the data that gives them. */
export type Patch<Data> = Partial<Data> | ((data: Readonly<Data>) => Partial<Data>)

/** A flow as one step runs it. Give it to `ctx.enter`. If it needs Effect services, list it in the step's `use` too. */
export interface Subflow<in Args extends ReadonlyArray<unknown>, out R = never> extends Enterable<Args>, Module<R> {}

type TapHandler = (input: RuleInput<CallbackQuery> & { readonly value: string }) => Eventually<Reply, unknown>

/** The moves from one step. Each is a response: return it. `To` is the steps that the graph lets it go to. */
export interface Step<Data, To extends string = string> {
  /** The flow's data, in a rule or a prompt of this step. */
  data(ctx: Ctx): Readonly<Data>
  /** Goes to the first step that the graph lists for this one, or ends the flow if it lists none. */
  next(patch?: Patch<Data>): BotResponse
  goTo(step: To, patch?: Patch<Data>): BotResponse
  /** Sends the prompt again. */
  retry(patch?: Patch<Data>): BotResponse
  /** Changes the data and goes on waiting. */
  stay(patch: Patch<Data>): BotResponse
  /** Returns to the last step that waited for the user. With none, it is `retry`. */
  back(patch?: Patch<Data>): BotResponse
  /** Whether `back` has anywhere to go. */
  canGoBack(ctx: Ctx): boolean
  end(patch?: Patch<Data>): BotResponse
  cancel(): BotResponse
  /** A button that works only for those in this flow, and only until they leave the step. `value` holds 50 bytes. */
  button(ctx: Ctx, text: Text, value: string, looks?: ButtonLooks): InlineButton
  /** The rule for this step's buttons, or for the one with this value. */
  tap<Handle extends TapHandler>(handle: Handle): HelperRule<CallbackQuery, Requirements<Handle>>
  tap<Handle extends TapHandler>(value: string, handle: Handle): HelperRule<CallbackQuery, Requirements<Handle>>
  /** Lets this step run another flow, and wait for its result. By default, its cancellation cancels this flow too. */
  subflow<
    Args extends ReadonlyArray<unknown>,
    Result,
    R,
    OnComplete extends Hook<Data, { readonly result: Result }>,
    OnCancel extends Hook<Data, { readonly reason: CancelReason }> = () => void
  >(
    flow: Enterable<Args> & Module<R> & { readonly "~result"?: Result },
    hooks: {
      readonly on_complete: OnComplete
      readonly on_cancel?: OnCancel & Hook<Data, { readonly reason: CancelReason }>
    }
  ): Subflow<Args, R | Requirements<OnComplete> | Requirements<OnCancel>>
}

const BUTTON = "~f:"
/** What Telegram's 64 leave after the prefix and the visit. */
const MAX_VALUE_BYTES = 50

/** The stay at a step that a tapped button was made for, and its value, if it is a step's button. */
export const readButton = (
  data: string | undefined
): { readonly visit: string; readonly value: string } | undefined => {
  const end = data?.startsWith(BUTTON) ? data.indexOf(":", BUTTON.length) : -1
  return end === -1 ? undefined : { visit: data!.slice(BUTTON.length, end), value: data!.slice(end + 1) }
}

/** Makes the moves of a step. The sub-flows that it declares are added to `links`. */
export const stepHandle = (plan: Plan, name: string, links: Array<Link>): Step<unknown> => {
  const at = `the step "${name}" of the flow "${plan.name}"`
  const edges = plan.graph.get(name)!
  const placeIn = (state: FlowState | undefined): Place | undefined =>
    state?.find((frame, { frames }) => frame === frames.at(-1) && frame.plan === plan && frame.saved.step === name)
  const elsewhere = (what: string): Error =>
    new Error(`${what} belongs to ${at}, but the user is not there. Use it in that step's rules, and move only once.`)
  const current = (ctx: Ctx, what: string): Place => {
    const place = placeIn(knownState(ctx))
    if (place === undefined) throw elsewhere(`step.${what}`)
    return place
  }

  const move = (what: string, patch: unknown, make: (mover: Mover, place: Place) => Reply | Promise<Reply>) =>
    moving(async (mover) => {
      const place = placeIn(mover.state)
      if (place === undefined && mover.state.wasOvertaken) return undefined
      if (place === undefined) throw elsewhere(`step.${what}`)
      const { frame, stack } = place
      const fields: unknown = Predicate.isFunction(patch) ? patch(frame.data) : patch
      if (fields !== undefined && !Predicate.isObject(fields)) {
        throw Check.refuse(`What step.${what} takes`, "the fields of the data to change, as in { name }", fields)
      }
      await setData(frame, { ...(frame.data as object), ...fields })
      await mover.state.save(stack.scope)
      return make(mover, place)
    })

  return {
    data: (ctx) => current(ctx, "data").frame.data as object,
    next: (patch) =>
      move("next", patch, (mover, place) => (edges[0] === undefined ? mover.end(place) : mover.goTo(place, edges[0]))),
    goTo: (to, patch) => {
      if (edges.includes(to)) return move("goTo", patch, (mover, place) => mover.goTo(place, to))
      throw new RangeError(`The graph has no way from ${at} to ${Check.show(to)}. Add it to that step's list.`)
    },
    retry: (patch) => move("retry", patch, (mover, place) => mover.retry(place)),
    stay: (patch) => move("stay", patch, () => undefined),
    back: (patch) => move("back", patch, (mover, place) => mover.back(place)),
    canGoBack: (ctx) => canGoBack(current(ctx, "canGoBack").stack),
    end: (patch) => move("end", patch, (mover, place) => mover.end(place)),
    cancel: () => move("cancel", undefined, (mover, place) => mover.cancel(place, "cancelled")),
    button: (ctx, text, value, looks) => {
      const bytes = new TextEncoder().encode(value).length
      if (bytes > MAX_VALUE_BYTES) {
        throw new RangeError(
          `The value of a button of ${at} is ${bytes} bytes; the limit is ${MAX_VALUE_BYTES}. Keep it in the flow's data, and put a short key on the button.`
        )
      }
      return Button.callback(plain(text), `${BUTTON}${current(ctx, "button").frame.saved.visit}:${value}`, looks)
    },
    tap: (...args: Array<unknown>) => {
      const handle: TapHandler = aFunction(args.at(-1), "The handler of step.tap()")
      const wanted = args.length > 1 ? args[0] : undefined
      return {
        name: `tap(${wanted === undefined ? "" : JSON.stringify(wanted)})`,
        match: ({ update, ctx }) => {
          const button = readButton(update.data)
          if (button === undefined || (wanted !== undefined && button.value !== wanted)) return false
          return placeIn(knownState(ctx))?.frame.saved.visit === button.visit
        },
        handle: (input) => handle({ ...input, value: readButton(input.update.data)!.value })
      } as HelperRule<CallbackQuery, never>
    },
    subflow: (flow, hooks) => {
      const inner = planOf(flow)
      if (inner === undefined) throw Check.refuse("The first argument of step.subflow()", "a flow or a form", flow)
      if (plan.steps.has(name)) throw new Error(`Call step.subflow in the function that makes ${at}, not in a handler.`)
      links.push({ plan: inner, ...Check.group({ on_complete: aFunction, on_cancel: aHook })(hooks, "step.subflow()") })
      const push = (args: ReadonlyArray<unknown>) =>
        move("subflow", undefined, (mover, { stack }) => mover.push(stack, inner, args))
      return { handlers: {}, enter: (...args) => BotResponse.derive(() => push(args), { use: inner.middleware }) }
    }
  }
}
