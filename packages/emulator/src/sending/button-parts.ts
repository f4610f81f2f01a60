import type { KeyboardButton } from "@telefect/api"
import * as Predicate from "effect/Predicate"
import { checkUrl } from "../text/links.ts"
import { wellFormed } from "../wire/params.ts"
import { badRequest, type Refusal } from "../wire/refusal.ts"

const MAX_PER_ROW = 12
const MAX_BUTTONS = 300
const STYLES = ["danger", "success", "primary"] as const

/** A button, or an object inside one. Unlike a call's parameters, its fields must have the right JSON types. */
export class ButtonFields {
  readonly sent: Readonly<Record<string, unknown>>
  /** What Telegram calls the button in its errors. */
  readonly #what: string

  constructor(sent: unknown, what: string, name: string) {
    this.#what = what
    if (!Predicate.isObject(sent)) throw this.refuse(`${name} must be an Object`)
    this.sent = sent
  }

  refuse(detail: string): Refusal {
    return badRequest(`can't parse ${this.#what}: ${detail}`)
  }

  has(field: string): boolean {
    return this.sent[field] !== undefined
  }

  #typed(field: string, type: string, accepted: ReadonlyArray<string>): unknown {
    const value = this.sent[field]
    if (value === undefined) throw this.refuse(`Can't find field "${field}"`)
    if (!accepted.includes(typeof value)) throw this.refuse(`Field "${field}" must be of type ${type}`)
    return value
  }

  string(field: string): string {
    return wellFormed(String(this.#typed(field, "String", ["string", "number"])))
  }

  int32(field: string): number {
    const value = Number(this.#typed(field, "Number", ["string", "number"]))
    if (value !== (value | 0)) throw this.refuse(`Field "${field}" must be a valid Number`)
    return value
  }

  boolean(field: string): boolean {
    return this.#typed(field, "Boolean", ["boolean"]) === true
  }

  /** Those of the named booleans that were given, true or false. */
  flags(fields: ReadonlyArray<string>): Record<string, boolean> {
    return Object.fromEntries(fields.filter((field) => this.has(field)).map((field) => [field, this.boolean(field)]))
  }

  object(field: string): ButtonFields {
    return new ButtonFields(this.sent[field], this.#what, `Field "${field}"`)
  }

  /** The `url` field, as Telegram stores it. That of a login or a Web App has to be HTTPS. */
  url(purpose?: "login" | "Web App"): string {
    const sent = this.string("url")
    const checked = purpose && !/^https:\/\//i.test(sent) ? { problem: "Only HTTPS links are allowed" } : checkUrl(sent)
    if ("url" in checked) return checked.url
    throw badRequest(`${this.#what} ${purpose ? `${purpose} ` : ""}URL '${sent}' is invalid: ${checked.problem}`)
  }

  /** What the buttons of both keyboards have in common. */
  looks(): Pick<KeyboardButton, "text" | "icon_custom_emoji_id" | "style"> {
    const text = this.string("text")
    if (text === "") throw badRequest(`${this.#what} text must be non-empty`)
    const sent_style = this.has("style") ? this.string("style") : ""
    const style = STYLES.find((known) => known === sent_style)
    if (style === undefined && sent_style !== "") throw this.refuse("Invalid button style specified")
    const icon = this.has("icon_custom_emoji_id") && { icon_custom_emoji_id: this.string("icon_custom_emoji_id") }
    return { text, ...icon, ...(style && { style }) }
  }
}

/** Reads a keyboard's rows. Buttons past the limits are cut, and empty rows dropped, without a word. */
export const readRows = <Button>(
  sent: unknown,
  what: string,
  read: (sent: unknown) => Button
): Array<Array<Button>> => {
  if (!Array.isArray(sent) || !sent.every(Array.isArray)) throw badRequest(`${what} must be an Array of Arrays`)
  let room = MAX_BUTTONS
  return sent
    .map((row) => {
      const kept = row.slice(0, Math.min(MAX_PER_ROW, room)).map(read)
      room -= kept.length
      return kept
    })
    .filter((row) => row.length > 0)
}
