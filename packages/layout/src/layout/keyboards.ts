import type { InlineKeyboardMarkup, ReplyKeyboardMarkup } from "@telefect/api"
import { inlineKeyboard, replyKeyboard } from "@telefect/content"
import { type DeclaredButton, readButton } from "./buttons.ts"
import type { Entry } from "./entry.ts"
import type { Locales } from "./locales.ts"
import { hintFor, shown } from "./near-miss.ts"
import { flag, group, integer, oneOf } from "./scalars.ts"
import type { Filling } from "./template.ts"
import { readWording, tryOut, type Wording } from "./wording.ts"

type Kind = "inline" | "reply"

export interface DeclaredKeyboard {
  readonly kind: Kind
  readonly buttons: ReadonlyArray<DeclaredButton>
  readonly wordings: ReadonlyArray<Wording>
  build(filling: Filling): InlineKeyboardMarkup | ReplyKeyboardMarkup
}

/** A button in its place, with the values that it has there. */
interface Placed {
  readonly entry: Entry
  readonly button: DeclaredButton
  readonly values: Readonly<Record<string, string>>
}

type Buttons = ReadonlyMap<string, DeclaredButton>

/** Finds what an entry names in another section. */
export const referredBy = <A>(entry: Entry, known: ReadonlyMap<string, A>, noun: string): A => {
  const name = entry.text(`the name of a ${noun}`)
  return (
    known.get(name) ??
    entry.fail(
      `names the ${noun} "${shown(name)}", which is not declared. ${hintFor(name, [...known.keys()], `${noun}s`)}`
    )
  )
}

const place = (entry: Entry, buttons: Buttons, locales: Locales): Placed => {
  if (entry.kind !== "map") return { entry, button: referredBy(entry, buttons, "button"), values: {} }
  if (!["button", "with"].some((key) => entry.entries().has(key)))
    return { entry, button: readButton(undefined, entry, locales), values: {} }
  const fields = entry.fields(["button", "with"])
  const button = referredBy(fields.button ?? entry.lacks("button"), buttons, "button")
  const given = Object.entries(entry.at("with").fields([...new Set(button.slots)]))
  return { entry, button, values: Object.fromEntries(given.map(([slot, value]) => [slot, value!.text()])) }
}

const A_KIND = { inline: "an inline", reply: "a reply" } as const

const kindOf = (placed: ReadonlyArray<Placed>, stated: Kind | undefined, otherwise: Kind): Kind => {
  const telling = placed.filter(({ button }) => button.home !== "either")
  const kind = stated ?? (telling[0]?.button.home as Kind | undefined) ?? otherwise
  const odd = telling.find(({ button }) => button.home !== kind)
  if (odd === undefined) return kind
  const other = stated
    ? `this is ${A_KIND[kind]} keyboard`
    : `${telling[0]!.button.entry.path} is ${A_KIND[kind]} button`
  const plain = telling.some(({ button }) => button.action === undefined)
    ? " To make a plain button inline, add callback: true."
    : ""
  return odd.entry.fail(
    `is ${A_KIND[odd.button.home as Kind]} button, but ${other}. A keyboard cannot mix the two.${plain}`
  )
}

const REPLY_ONLY = ["resize", "one_time", "persistent", "selective", "placeholder"] as const

export const readKeyboard = (entry: Entry, named: Buttons, locales: Locales): DeclaredKeyboard => {
  const keys = group({
    buttons: (field) => field,
    type: oneOf("inline", "reply"),
    columns: (field) => (field.kind === "list" ? field.items().map(integer(1, 12)) : integer(1, 12)(field)),
    direction: oneOf("across", "down"),
    width: integer(1),
    resize: flag,
    one_time: flag,
    persistent: flag,
    selective: flag,
    placeholder: (field) => readWording(field, locales)
  })
  const given: ReturnType<typeof keys> = entry.kind === "map" ? keys(entry) : { buttons: entry }
  const { buttons = entry.lacks("buttons"), type, placeholder, ...options } = given
  const items = buttons
    .items()
    .map((item) =>
      item.kind === "list" ? item.items().map((one) => place(one, named, locales)) : place(item, named, locales)
    )
  const placed = items.flat()
  if (placed.length === 0) entry.fail("has no buttons.")
  const reply_key = REPLY_ONLY.find((key) => key in given)
  const kind = kindOf(placed, type, reply_key === undefined ? "inline" : "reply")
  if (kind === "inline" && reply_key !== undefined)
    entry.at(reply_key).fail("is for reply keyboards, and this one is inline. Remove it.")

  const build = (filling: Filling) => {
    const one = ({ button, values }: Placed) => button.build({ ...filling, values: { ...filling.values, ...values } })
    const built = items.map((item) => (Array.isArray(item) ? item.map(one) : one(item)))
    if (kind === "inline") return entry.blame(() => inlineKeyboard(built, options))
    return entry.blame(() => replyKeyboard(built, { ...options, placeholder: placeholder?.say(filling).text }))
  }
  const wordings = [...placed.map(({ button }) => button.label), ...(placeholder ? [placeholder] : [])]
  tryOut(entry, wordings, build)
  return { kind, buttons: placed.map(({ button }) => button), wordings, build }
}
