import type { InlineKeyboardMarkup } from "@telefect/api"
import type { BotResponse, Ctx, Text } from "@telefect/bot"
import { Button, type InlineButton, inlineKeyboard } from "@telefect/content"
import * as Effect from "effect/Effect"
import { digest } from "../digest.ts"
import { plain, textOf } from "../wording.ts"
import { isOffer, type MenuButtons, type Offer, offer } from "./buttons.ts"
import { dataOf, forget, keep, type Visit } from "./state.ts"
import { type View, walk } from "./view.ts"

type Put = "reply" | "editOrSend"

const leavesOf = ({ list, page }: View): number => Math.max(1, Math.ceil(list.length / page.page_size))

/** The row below a list that does not fit. It keeps its three buttons, and wraps around, so that none moves under a finger. */
export const pagerOf = (view: View, ctx: Ctx): Array<Offer> => {
  const pages = leavesOf(view)
  if (pages === 1) return []
  const position = () => ctx.phrase("menu.position", "{page} / {pages}", { page: view.stop.leaf + 1, pages })
  return [
    offer("previous", () => ctx.phrase("menu.previous", "‹"), { kind: "leaf", by: -1 }),
    offer("position", position, { kind: "leaf", by: 0 }),
    offer("next", () => ctx.phrase("menu.next", "›"), { kind: "leaf", by: 1 })
  ]
}

/** Turns to another part of the list. */
export const turnLeaf = (view: View, by: number): void => {
  const leaves = leavesOf(view)
  view.stop.leaf = (Math.min(view.stop.leaf, leaves - 1) + by + leaves) % leaves
}

const labelOf = async (button: Offer, input: { data: unknown; ctx: Ctx }): Promise<string> => {
  const label = plain(await textOf(button.label, input))
  if (button.kind !== "action" || button.is_on === undefined) return label
  const { ctx } = input
  return button.is_on ? ctx.phrase("menu.on", "✅ {label}", { label }) : ctx.phrase("menu.off", "⬜ {label}", { label })
}

const labelsOf = (keyboard: InlineKeyboardMarkup | undefined): string =>
  JSON.stringify(
    keyboard?.inline_keyboard.map((row) => row.map(({ text, callback_data }) => [text, callback_data])) ?? []
  )

/** Whether the tapped message has this text and these buttons, as far as that shows without parsing it as Telegram does. */
const isOnMessage = ({ message }: Ctx, text: Text, keyboard: InlineKeyboardMarkup): boolean =>
  message?.text === plain(text).trim() && labelsOf(message.reply_markup) === labelsOf(keyboard)

const drawn = async (visit: Visit, view: View, put: Put): Promise<BotResponse> => {
  const { plan, ctx, opener, opened } = visit
  const { page, stop, data } = view
  // A button that means the same keeps its token, so that quick taps on "+" all count.
  const earlier = new Map(opened.offered.map(([token, key]) => [key, token]))
  const tokens = new Map<string, string>()
  const made = async (button: unknown): Promise<InlineButton> => {
    if (!isOffer(button)) return button as InlineButton
    if (button.kind === "url") return Button.url(await labelOf(button, { data, ctx }), button.url, button.looks)
    const token = tokens.get(button.key) ?? earlier.get(button.key) ?? (opened.tokens++).toString(36)
    tokens.set(button.key, token)
    const label = await labelOf(button, { data, ctx })
    return Button.callback(label, dataOf(plan, { opener, id: opened.id, token }), button.looks)
  }
  const rowsOf = async (items: MenuButtons) => {
    const buttons = items.map((item) => (Array.isArray(item) ? Promise.all(item.map(made)) : made(item)))
    return inlineKeyboard(await Promise.all(buttons), page.layout).inline_keyboard
  }

  turnLeaf(view, 0)
  const leaf = view.list.slice(stop.leaf * page.page_size, (stop.leaf + 1) * page.page_size)
  const rows = [...(await rowsOf([...leaf, pagerOf(view, ctx)])), ...(await rowsOf(view.buttons))]
  const text = await textOf(page.text, { data, ctx })
  opened.offered = [...tokens].map(([key, token]) => [token, key])
  keep(visit)
  const { link_preview_options } = page
  const options = { reply_markup: inlineKeyboard(rows), ...(link_preview_options && { link_preview_options }) }
  const before = opened.shown
  opened.shown = digest(JSON.stringify([text, options]))
  // Neither alone would do: the last edit may have been refused, and a tap may bring the message as it was before that.
  return opened.shown === before && isOnMessage(ctx, text, options.reply_markup) ? ctx.ignore : ctx[put](text, options)
}

/** Draws the page that a menu is at, and notes what it offers. A page that is on show already needs no edit. */
export const draw = (visit: Visit, put: Put, known?: ReadonlyArray<View>): Effect.Effect<BotResponse, unknown> =>
  Effect.gen(function* () {
    const { ctx, opened } = visit
    const depth = opened.trail.length
    const view = (yield* walk(visit, known)).at(-1)
    if (view === undefined) {
      forget(visit)
      return ctx[put](ctx.phrase("menu.gone", "This is no longer available."))
    }
    if (opened.trail.length < depth) opened.offered = []
    return yield* Effect.tryPromise({ try: () => drawn(visit, view, put), catch: (error) => error })
  })
