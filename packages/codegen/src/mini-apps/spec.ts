import type { Limit } from "../spec.ts"

/** The type of a value in a Mini App. With `open`, any other string is accepted beside the `values`. */
export type Type =
  | { readonly kind: "string"; readonly values?: ReadonlyArray<string>; readonly open?: true }
  | { readonly kind: "boolean"; readonly values?: ReadonlyArray<boolean> }
  | { readonly kind: "integer" | "float" }
  | { readonly kind: "named"; readonly name: string; readonly partial?: true }
  | { readonly kind: "array" | "record" | "nullable"; readonly of: Type }
  | { readonly kind: "union"; readonly members: ReadonlyArray<Type> }
  | { readonly kind: "object"; readonly fields: Fields }
  | { readonly kind: "callback"; readonly params: Fields; readonly may_return?: Type }
  | { readonly kind: "event_type" }
  /** With no `event`, the handler of whichever event the method's other parameter names. */
  | { readonly kind: "event_handler"; readonly event?: string }

/** A field of an object, or a parameter of a function. `since` is a version of the Bot API. */
export interface Field {
  readonly type: Type
  readonly required: boolean
  readonly readonly?: true
  readonly since?: string
  readonly limit?: Limit
  readonly default?: string | number | boolean
}

/** Fields or parameters by name, in the page's order. */
export type Fields = Readonly<Record<string, Field>>

/** A method of an object. */
export interface Method {
  readonly params: Fields
  readonly returns?: Type
  readonly since?: string
}

/** An event, and what its handler is given. */
export interface Event {
  readonly payload?: Type
  readonly since?: string
}

/** An object, and where the page describes it. */
export interface Definition {
  readonly anchor: string
  readonly fields: Fields
  readonly methods: Readonly<Record<string, Method>>
}

/** The facts on Telegram's Mini Apps page, and none of its prose. */
export interface MiniAppSpec {
  readonly version: string
  /** The Ed25519 keys that init data is signed with, in hex. */
  readonly public_keys: { readonly production: string; readonly test: string }
  readonly types: Readonly<Record<string, Definition>>
  readonly events: Readonly<Record<string, Event>>
}

/** The official page. */
export const MINI_APPS_PAGE = "https://core.telegram.org/bots/webapps"

/** Where the page lists the events. */
export const EVENTS_ANCHOR = "events-available-for-mini-apps"
