import type { CallbackQuery } from "@telefect/api"
import type { BotResponse, Eventually, Reply, Requirements } from "@telefect/bot"
import { Check } from "@telefect/client"
import { Button, type ButtonLooks } from "@telefect/content"
import * as Predicate from "effect/Predicate"
import { checkWording, isText, type Wording } from "../wording.ts"
import type { Control, ScreenButton, ScreenInput } from "./buttons.ts"
import { closing, goingBack, previous, updating } from "./moves.ts"
import { aFunction, checkId } from "./plan.ts"

type TapHandler<State, More = unknown> = (
  input: ScreenInput<State> & { readonly update: CallbackQuery } & More
) => Eventually<Reply, unknown>

interface ButtonOptions<State> extends ButtonLooks {
  /** Whether it is shown. It is asked again at each tap. */
  readonly when?: ((input: ScreenInput<State>) => boolean | PromiseLike<boolean>) | undefined
}

interface ListOptions<State, Item> extends ButtonLooks {
  /** Asked for each drawing, and again at each tap. */
  readonly items: (input: ScreenInput<State>) => ReadonlyArray<Item> | PromiseLike<ReadonlyArray<Item>>
  /** What tells an item from the others. Default: the item, if it is a string or a number. */
  readonly key?: ((item: Item) => string | number) | undefined
  readonly label: Wording<ScreenInput<State> & { readonly item: Item }>
}

/** A screen's moves. Each is a response, and does nothing unless the screen is on show. */
export interface ScreenMoves<State> {
  /** Changes these fields of the state, or those that a function of it gives, and draws the screen again. */
  update(patch?: Partial<State> | ((state: Readonly<State>) => Partial<State>)): BotResponse
  /** Returns to the screen that this message showed before, as it was left. */
  back(): BotResponse
  /** Deletes the message and its head. */
  close(): BotResponse
}

/** What a screen is made with: its moves, and its buttons. */
export interface ScreenView<State> extends ScreenMoves<State> {
  /** A button and its handler. Messages that were sent before a deploy keep working for as long as `id` is the same. */
  button<Handle extends TapHandler<State>>(
    id: string,
    label: Wording<ScreenInput<State>>,
    handle: Handle,
    options?: ButtonOptions<State>
  ): ScreenButton<Requirements<Handle>>
  /** A button for each item. The handler gets the `item` that was tapped, wherever in the list that is by now. */
  list<Item, Handle extends TapHandler<State, { readonly item: Item }>>(
    id: string,
    options: ListOptions<State, Item>,
    handle: Handle
  ): ScreenButton<Requirements<Handle>>
  /** A button for `back`, shown only if there is a screen to return to. */
  backButton(label?: Wording<ScreenInput<State>>): ScreenButton
}

const ONE = [["", undefined]] as const

/** Makes the view of the screen with this name. */
export const viewOf = (name: string): ScreenView<unknown> => {
  const pathOf = (id: string): string => `screen("${name}").${checkId(id, `The id of a button of screen("${name}")`)}`
  const made = (at: string, { label, handle, ...rest }: Control): ScreenButton<never> => {
    checkWording(label, `The label of ${at}`)
    // Looks that are misspelt are refused now, and not when a user first sees the button.
    Button.callback(rest.id, "-", rest.looks)
    return { "~control": { ...rest, label, handle: aFunction(handle, `The handler of ${at}`) } }
  }
  return {
    update: (patch) => updating(name, patch),
    back: () => goingBack(name),
    close: () => closing(name),
    button: (id, label, handle, { when, ...looks } = {}) => {
      const at = pathOf(id)
      if (when !== undefined) aFunction(when, `${at}.when`)
      const items: Control["items"] = async (input) => (when === undefined || (await when(input)) ? ONE : [])
      return made(at, { id, label, handle, looks, items })
    },
    list: (id, options, handle) => {
      const at = pathOf(id)
      if (!Predicate.isObject(options) || isText(options)) throw Check.refuse(at, "{ items, label }", options)
      const { items: list, key = (item: unknown) => item, label, ...looks } = options as ListOptions<unknown, unknown>
      aFunction(list, `${at}.items`)
      aFunction(key, `${at}.key`)
      const keyed = (item: unknown): readonly [string, unknown] => {
        const given = key(item)
        if (typeof given === "string" || typeof given === "number") return [`${given}`, item]
        throw new TypeError(
          `${at} cannot tell its items apart. Give it a key that is a string or a number, as in key: (item) => item.id.`
        )
      }
      const items: Control["items"] = async (input) => Check.listOf(keyed)(await list(input), `What ${at}.items gives`)
      return made(at, { id, label, handle, looks, items } as Control)
    },
    backButton: (label = ({ ctx }) => ctx.phrase("screen.back", "« Back")) =>
      made(`screen("${name}").backButton`, {
        id: "<back>",
        label,
        looks: {},
        items: async ({ ctx }, page) => ((await previous(ctx, page)) === undefined ? [] : ONE),
        handle: () => goingBack(name)
      })
  }
}
