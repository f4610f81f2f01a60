import { BotResponse, type Ctx, type Eventually, type Reply, type Text } from "@telefect/bot"
import { Check } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"

/** A text, or a function that gives one when it is needed, as in the user's language. */
export type Wording<Input = unknown> = Text | ((input: Input & { readonly ctx: Ctx }) => Text | PromiseLike<Text>)

/** Whether a value is a string or formatted text. */
export const isText = (value: unknown): value is Text =>
  typeof value === "string" || (Predicate.hasProperty(value, "text") && typeof value.text === "string")

/** Checks an option that takes a `Wording`. */
export const checkWording: Check.Check<Wording<never>> = /* @__PURE__ */ Check.when(
  "a text, or a function that gives one",
  (value) => isText(value) || Predicate.isFunction(value)
)

/** Works a wording out. */
export const textOf = async <Input>(wording: Wording<Input>, input: Input & { readonly ctx: Ctx }): Promise<Text> => {
  const text: unknown = typeof wording === "function" ? await wording(input) : wording
  if (isText(text)) return text
  throw new TypeError(`A function that is to give a text gave ${Check.show(text)}.`)
}

/** A text without its formatting, for a button or a toast. */
export const plain = (text: Text): string => (typeof text === "string" ? text : text.text)

const asReply = (ctx: Ctx, given: unknown): unknown => {
  if (isText(given)) return ctx.reply(given)
  if (Effect.isEffect(given)) return Effect.map(given, (value) => asReply(ctx, value))
  return Predicate.isPromiseLike(given) ? given.then((value) => asReply(ctx, value)) : given
}

/** The response that calls a user's function when its place in the reply comes. A text that it gives is sent. */
export const later = (call: (ctx: Ctx) => unknown): BotResponse =>
  BotResponse.derive((ctx) => asReply(ctx, call(ctx)) as Eventually<Reply>)
