import type { CallbackQuery } from "@telefect/api"
import type { Ctx, Eventually, Reply } from "@telefect/bot"
import { Check } from "@telefect/client"
import { Button, type ButtonLooks, type InlineButton } from "@telefect/content"
import * as Predicate from "effect/Predicate"
import { digest } from "../digest.ts"
import { plain, textOf, type Wording } from "../wording.ts"
import type { Page } from "./pages.ts"

/** What a screen's functions get. */
export interface ScreenInput<State> {
  readonly state: Readonly<State>
  readonly ctx: Ctx
}

/** One of a screen's buttons, or a list of them. `R` is the services that its handler needs. */
export interface ScreenButton<out R = never> {
  readonly "~control": object
  /** Only a carrier of the type: it is never set. */
  readonly "~services"?: { readonly needs: R }
}

type Entry = ScreenButton<unknown> | InlineButton | false | null | undefined

/** A screen's keyboard. A nested list is one row. */
export type ScreenButtons = ReadonlyArray<Entry | ReadonlyArray<Entry>>

type Input = ScreenInput<unknown>
type ItemInput = Input & { readonly item?: unknown }

/** A button for each of its items. A single button has one item or, while it is hidden, none. */
export interface Control {
  readonly id: string
  readonly items: (input: Input, page: Page) => Promise<ReadonlyArray<readonly [key: string, item: unknown]>>
  readonly label: Wording<ItemInput>
  readonly looks: ButtonLooks
  readonly handle: (input: ItemInput & { readonly update: CallbackQuery }) => Eventually<Reply, unknown>
}

const PREFIX = "~s:"

/** Whether callback data looks like that of a screen's button. */
export const isScreenData = (data: string | undefined): data is string => data?.startsWith(PREFIX) === true

/** What the data of all the sender's buttons starts with. */
export const ownPrefix = (ctx: Ctx): string => `${PREFIX}${ctx.sender?.id.toString(36)}:`

const dataOf = (ctx: Ctx, page: Page, { id }: Control, key: string): string =>
  `${ownPrefix(ctx)}${page.visits.at(-1)!.id.toString(36)}:${digest(JSON.stringify([id, key]))}`

const controlOf = (entry: Entry): Control | undefined =>
  entry && "~control" in entry ? (entry["~control"] as Control) : undefined

/** Checks a screen's `buttons`. */
export const checkButtons: Check.Check<ScreenButtons> = (value, key) => {
  if (!Array.isArray(value)) throw Check.refuse(key, "a list of buttons", value)
  const ids = new Set<string>()
  for (const entry of value.flat() as Array<Entry>) {
    if (entry === false || entry == null) continue
    if (!Predicate.hasProperty(entry, "~control") && !Predicate.hasProperty(entry, "text")) {
      throw Check.refuse(`Each of ${key}`, "a button, such as view.button(id, label, handler), or a row of them", entry)
    }
    const id = controlOf(entry)?.id
    if (id === undefined) continue
    if (ids.has(id)) throw new TypeError(`${key} has two buttons with the id "${id}". Rename one.`)
    ids.add(id)
  }
  return value
}

/** The buttons that a state calls for, in their rows. */
export const drawButtons = async (
  buttons: ScreenButtons,
  page: Page,
  input: Input
): Promise<Array<InlineButton | Array<InlineButton>>> => {
  const draw = async (entry: Entry): Promise<Array<InlineButton>> => {
    const control = controlOf(entry)
    if (control === undefined) return entry ? [entry as InlineButton] : []
    const button = async ([key, item]: readonly [string, unknown]): Promise<InlineButton> => {
      const label = plain(await textOf(control.label, { ...input, item }))
      return Button.callback(label, dataOf(input.ctx, page, control, key), control.looks)
    }
    return Promise.all((await control.items(input, page)).map(button))
  }
  const drawn = buttons.map(async (each) => {
    if (!Array.isArray(each)) return draw(each as Entry)
    const row = (await Promise.all(each.map(draw))).flat()
    return row.length === 0 ? [] : [row]
  })
  return (await Promise.all(drawn)).flat()
}

/** The button that this data stands for, if the state calls for it now. */
export const findButton = async (
  buttons: ScreenButtons,
  page: Page,
  input: Input,
  data: string
): Promise<{ readonly control: Control; readonly item: unknown } | undefined> => {
  for (const control of buttons.flat().flatMap((entry) => controlOf(entry) ?? [])) {
    const found = (await control.items(input, page)).find(([key]) => dataOf(input.ctx, page, control, key) === data)
    if (found !== undefined) return { control, item: found[1] }
  }
  return undefined
}
