import type { ButtonLooks, InlineButton, KeyboardItems } from "@telefect/content"
import * as Predicate from "effect/Predicate"
import type { Wording } from "../wording.ts"

/** Names an action among those of its page. */
export type ActionId = string | number | ReadonlyArray<string | number | boolean>

/** A button of a menu's page. `R` is the services that its handler needs. */
export interface MenuButton<out R = never> {
  readonly _tag: "MenuButton"
  /** Only a carrier of the type: it is never set. */
  readonly "~services"?: { readonly needs: R }
}

/** What a page holds, laid out as in `inlineKeyboard`. Ordinary inline buttons are left to the bot's other rules. */
export type MenuButtons<R = never> = KeyboardItems<MenuButton<R> | InlineButton>

export type AnyFunction = (...args: ReadonlyArray<unknown>) => unknown

/** What a button does. */
export type Purpose =
  | { readonly kind: "link"; readonly page: string; readonly args: string }
  | { readonly kind: "action"; readonly handle: AnyFunction; readonly once: boolean; readonly is_on?: boolean }
  | { readonly kind: "url"; readonly url: string }
  | { readonly kind: "leaf"; readonly by: number }
  | { readonly kind: "back" }

/** A `MenuButton`, from the inside. */
export type Offer = MenuButton &
  Purpose & {
    /** The same for two drawings of a page just when a tap means the same in both. */
    readonly key: string
    readonly label: Wording<{ readonly data: unknown }>
    readonly looks: ButtonLooks
  }

/** Makes a button. */
export const offer = (key: string, label: Offer["label"], purpose: Purpose, looks: ButtonLooks = {}): Offer => ({
  _tag: "MenuButton",
  key,
  label,
  looks,
  ...purpose
})

/** Whether a button is the menu's own. */
export const isOffer = (button: unknown): button is Offer => Predicate.isTagged(button, "MenuButton")
