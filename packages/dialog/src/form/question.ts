import type { Message } from "@telefect/api"
import type { Ctx, Text } from "@telefect/bot"
import { Check } from "@telefect/client"
import type * as Duration from "effect/Duration"
import * as Predicate from "effect/Predicate"
import { checkWording, type Wording } from "../wording.ts"

/** What the functions of a question are given. */
export interface Asking {
  /** The answers to the questions before this one. */
  readonly answers: Readonly<Record<string, unknown>>
  /** What the form's `data` made of the arguments of `ctx.enter`. */
  readonly data: Readonly<Record<string, unknown>>
  readonly ctx: Ctx
}

/** The options that every question takes. */
export interface QuestionOptions<Answer> {
  /** It may be skipped, which leaves its answer out. */
  readonly optional?: boolean | undefined
  /** It is asked only if this gives true. */
  readonly when?: ((input: Asking) => boolean | PromiseLike<boolean>) | undefined
  /** Gives the reason why an answer will not do, or nothing. */
  readonly validate?:
    | ((input: Asking & { readonly value: Answer }) => Text | undefined | PromiseLike<Text | undefined>)
    | undefined
  /** Said in place of the built-in `reason` for refusing an answer. */
  readonly invalid?: Wording<Asking & { readonly reason: string }> | undefined
  /** Cancels the form if the question is open for this long. */
  readonly timeout?: Duration.Input | undefined
}

/** A question of a form, made by `ask`. `Known` is what it can be prefilled with. */
export interface Question<Answer = unknown, Known = Answer> {
  readonly _tag: "Question"
  /** Only a carrier of the types: it is never set. */
  readonly "~types"?: { readonly answer: Answer; readonly known: Known }
}

/** A button of a question. Its `action` comes back to the kind's `tap`. */
export interface Offer {
  readonly label: string
  readonly action: string
}

/** What came of a message or a tap: an answer as JSON, a refusal, a question in return, or other ticks. */
export type Outcome =
  | { readonly stored: unknown }
  | { readonly reason: string }
  | { readonly readings: ReadonlyArray<Offer> }
  | { readonly picked: ReadonlyArray<unknown> }

/** What a kind is told of the question that is open. */
export interface Open extends Asking {
  readonly picked: ReadonlyArray<unknown>
}

type Soon<A> = A | Promise<A>

/** How one kind of question reads its answers. */
export interface Kind {
  read(message: Message, open: Open): Soon<Outcome>
  /** The answer that some JSON stands for. It may be from before a deploy, or prefilled; undefined if it will not do. */
  revive(stored: unknown): Soon<{ readonly value: unknown } | undefined>
  /** Rows of buttons; those outside a row are laid out to fit. */
  offers?(open: Open): Soon<ReadonlyArray<Offer | ReadonlyArray<Offer>>>
  /** Undefined for an action that is not on offer. */
  tap?(action: string, open: Open): Soon<Outcome | undefined>
  /** The JSON for a prefilled answer, where that is not the answer itself. */
  store?(known: unknown): unknown
  readonly request?: "contact" | "location"
}

/** A question that was checked. */
export interface QuestionPlan extends Question, Omit<QuestionOptions<unknown>, "timeout"> {
  readonly prompt: Wording<Asking>
  readonly timeout: number | undefined
  readonly kind: Kind
}

/** Checks an option that takes a function, and may be left out. */
export const aCallback: Check.Check<never> = (value, key) =>
  (value === undefined ? undefined : Check.when("a function", Predicate.isFunction)(value, key)) as never

/** Makes the `ask` function of a kind, from the checks of its own options. */
export const questionOf = <Own>(
  name: string,
  [prompt, options]: readonly [prompt: unknown, options: unknown],
  checks: Check.Checks<Own>,
  kindOf: (own: Own, at: string) => Kind
): never => {
  const at = `ask.${name}()`
  const common = {
    optional: Check.orElse(Check.boolean, false),
    when: aCallback,
    validate: aCallback,
    invalid: Check.orElse(checkWording, undefined),
    timeout: Check.orElse(Check.duration, undefined)
  }
  const read = Check.group<Record<string, unknown>>({ ...common, ...checks })(options, at)
  return {
    ...read,
    _tag: "Question",
    prompt: checkWording(prompt, `The prompt of ${at}`),
    kind: kindOf(read as Own, at)
  } as never
}

/** Refuses limits that no answer could meet. */
export const checkRange = <A>(min: A | undefined, max: A | undefined, at: string): void => {
  if (min != null && max != null && min > max) throw Check.refuse(`${at}.min`, `no more than max (${max})`, min)
}

/** For `revive`: the stored value itself, if it passes. */
export const keptIf = (passes: boolean, value: unknown): { readonly value: unknown } | undefined =>
  passes ? { value } : undefined
