import type { CallbackQuery } from "@telefect/api"
import { Check } from "@telefect/client"
import {
  Button,
  type ButtonLooks,
  type CallbackData,
  callbackData,
  type CallbackDataOptions,
  type DataInput,
  type DataOf,
  type DataShape,
  type InlineButton
} from "@telefect/content"
import type { Handle, Has } from "../match/matcher.ts"
import { data } from "../match/queries.ts"
import type { Module } from "../model/handlers.ts"
import type { Eventually, Reply, Requirements, ServicesOf } from "../model/rule.ts"
import { type ButtonRuleOptions, declared, type Middlewares, readDeclaration, withHidden } from "./button-rule.ts"
import { onceInline } from "./once-inline.ts"

/** A button for an inline keyboard, and the module that handles its taps. */
export interface DefinedButton<out R = never> extends InlineButton, Module<R> {
  /** The same button with another text, such as a translation. */
  readonly button: (text: string, looks?: ButtonLooks) => InlineButton
}

/** Makes buttons that carry typed data, and is the module that handles their taps. */
export interface DefinedDataButton<out Data, in Input = Data, out R = never>
  extends CallbackData<Data, Input>, Module<R> {}

type Tapped = Has<CallbackQuery, "data">

interface DefineButton {
  <const Shape extends DataShape, Result extends Eventually<Reply, unknown>, const Use extends Middlewares = []>(
    id: string,
    options: { readonly data: Shape } & CallbackDataOptions & ButtonLooks & ButtonRuleOptions<Use>,
    handle: Handle<CallbackQuery, Tapped, { readonly data: DataOf<Shape> }, Result>
  ): DefinedDataButton<DataOf<Shape>, DataInput<Shape>, ServicesOf<Result> | Requirements<Use>>
  <Result extends Eventually<Reply, unknown>, const Use extends Middlewares = []>(
    id: string,
    options: string | ({ readonly text: string } & ButtonLooks & ButtonRuleOptions<Use>),
    handle: Handle<CallbackQuery, Tapped, unknown, Result>
  ): DefinedButton<ServicesOf<Result> | Requirements<Use>>
}

const define = (...args: Array<unknown>): object => {
  const keys = ["text", "data", "stored", "ttl", "style", "icon_custom_emoji_id"]
  const { id, name, fields, rule } = readDeclaration("defineButton", keys, args)
  const { text, data: shape, stored, ttl, ...own_looks } = fields
  const handlersFor = (pattern: unknown): object => ({
    on_callback_query: rule((data as (pattern: unknown) => unknown)(pattern), onceInline)
  })
  if (shape === undefined) {
    if ((stored ?? ttl) !== undefined) throw Check.refuse(`${name}.data`, "given, for stored or ttl to apply to", shape)
    const button = (label: string, looks?: ButtonLooks): InlineButton =>
      Button.callback(label, id, { ...own_looks, ...looks })
    const own = declared(name, () => button(text as string))
    return withHidden(own, { button, handlers: handlersFor(id) })
  }
  if (text !== undefined) throw Check.refuse(`${name}.text`, "left to button(text, data) when there is data", text)
  const kind = declared(name, () => callbackData(id, shape as DataShape, { stored, ttl } as CallbackDataOptions))
  // A wrong style should fail here, and not in the first handler that makes a button.
  declared(name, () => Button.callback(id, id, own_looks))
  const button: typeof kind.button = (label, value, looks) => kind.button(label, value, { ...own_looks, ...looks })
  return { ...kind, button, handlers: handlersFor(kind) }
}

/**
 * Declares an inline button together with its rule. The value goes into a keyboard, and into `bot.use`. Its `id` is what a
 * tap sends, so old buttons work for as long as that stays the same.
 *
 * ```ts
 * const Pay = defineButton("pay", { text: "Pay", once: true }, ({ ctx }) => ctx.reply("Paid"))
 * const Rate = defineButton("rate", { data: { stars: "integer" } }, ({ data, ctx }) => ctx.toast(`${data.stars} stars`))
 * const reply_markup = inlineKeyboard([Pay, Rate.button("Great", { stars: 5 })])
 * createBot().use(Pay, Rate)
 * ```
 */
export const defineButton: DefineButton = define as DefineButton
