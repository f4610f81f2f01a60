import type { Ctx } from "@telefect/bot"
import { Check } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { checkWording, plain, textOf, type Wording } from "../wording.ts"
import { type Asking, type Kind, keptIf, type Open, type Outcome } from "./question.ts"
import { fold, tidy } from "./typing.ts"

/** Something to choose: a value that is its own label, or a value with one. */
export type Choice<Value extends string | number = string | number> =
  | Value
  | { readonly value: Value; readonly label: Wording<Asking> }

/** The choices of a question, or a function that gives them each time they are shown or read. */
export type Choices<Value extends string | number = string | number> =
  | ReadonlyArray<Choice<Value>>
  | ((input: Asking) => ReadonlyArray<Choice<Value>> | PromiseLike<ReadonlyArray<Choice<Value>>>)

type Labelled = Exclude<Choice, string | number>

interface Shown {
  readonly value: string | number | boolean
  readonly label: string
  readonly action: string
}

const MAX_CHOICES = 96

/** A short name that stays the same when a list is reordered, unlike a position, and always fits into a button. */
export const digest = (text: string): string => {
  let hash = 0xcbf29ce484222325n
  for (const char of text) hash = BigInt.asUintN(64, (hash ^ BigInt(char.codePointAt(0)!)) * 0x100000001b3n)
  return hash.toString(36)
}

const isValue = (value: unknown): value is string | number =>
  (typeof value === "string" && value.trim() !== "") || Number.isFinite(value)

const checkChoice: Check.Check<Labelled> = (choice, key) => {
  const value = Check.when<string | number>("a number, or a string that is not blank", isValue)
  if (!Predicate.isObject(choice)) return { value: value(choice, key), label: `${choice}` }
  return Check.group({ value, label: checkWording as Check.Check<Labelled["label"]> })(choice, key)
}

const checkList: Check.Check<ReadonlyArray<Labelled>> = (given, key) => {
  const list = Check.listOf(checkChoice)(given, key)
  Check.integer(1, MAX_CHOICES)(list.length, `The length of ${key}`)
  const twice = list.findIndex(({ value }, index) => list.findIndex((other) => other.value === value) < index)
  if (twice !== -1) throw Check.refuse(`${key}[${twice}]`, "unlike the choices before it", list[twice]!.value)
  return list
}

const sourceOf = (choices: Choices, at: string) => {
  const key = `${at}.choices`
  const fixed = typeof choices === "function" ? undefined : checkList(choices, key)
  return {
    has: (stored: unknown): boolean => fixed?.some(({ value }) => value === stored) ?? isValue(stored),
    shown: async ({ answers, data, ctx }: Open): Promise<Array<Shown>> => {
      const input = { answers, data, ctx }
      const list = typeof choices === "function" ? checkList(await choices(input), key) : fixed!
      return Promise.all(
        list.map(async ({ value, label }) => ({
          value,
          label: plain(await textOf(label, input)),
          action: digest(JSON.stringify(value))
        }))
      )
    }
  }
}

const bare = (text: string): string =>
  fold(text)
    .replace(/[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}"«»“”]|[.!]+$/gu, "")
    .trim()

/** The choice that was typed. The closest likeness counts, and a text that is like two choices is neither. */
const typedAmong = (shown: ReadonlyArray<Shown>, text: string): Shown | undefined => {
  for (const nameOf of [({ label }: Shown) => label, ({ value }: Shown) => `${value}`]) {
    for (const simplify of [tidy, fold, bare]) {
      const typed = simplify(text)
      const alike = typed === "" ? [] : shown.filter((each) => simplify(nameOf(each)) === typed)
      if (alike.length > 0) return alike.length === 1 ? alike[0] : undefined
    }
  }
  return undefined
}

const notOffered = (ctx: Ctx): Outcome => ({ reason: ctx.phrase("form.choice", "Please choose from the options.") })

/** One of several. */
export const choiceKind = (choices: Choices, at: string): Kind => {
  const { has, shown } = sourceOf(choices, at)
  const chosen = (choice: Shown | undefined, { ctx }: Open): Outcome =>
    choice === undefined ? notOffered(ctx) : { stored: choice.value }
  return {
    offers: shown,
    read: async ({ text = "" }, open) => chosen(typedAmong(await shown(open), text), open),
    tap: async (action, open) =>
      chosen(
        (await shown(open)).find((each) => each.action === action),
        open
      ),
    revive: (stored) => keptIf(has(stored), stored)
  }
}

/** Some of several, in the order in which they are listed. */
export const choicesKind = (
  choices: Choices,
  limits: { readonly min: number; readonly max: number },
  at: string
): Kind => {
  const { min, max } = limits
  const { has, shown } = sourceOf(choices, at)
  if (typeof choices !== "function") Check.integer(0, choices.length)(min, `${at}.min`)
  const judge = (all: ReadonlyArray<Shown>, picked: ReadonlyArray<unknown>, ctx: Ctx): Outcome => {
    const stored = all.map(({ value }) => value).filter((value) => picked.includes(value))
    if (stored.length < min) return { reason: ctx.phrase("form.too_few", "Please choose at least {min}.", { min }) }
    if (stored.length > max) return { reason: ctx.phrase("form.too_many", "Please choose at most {max}.", { max }) }
    return { stored }
  }
  const doneLabel = (ctx: Ctx): string => ctx.phrase("form.done", "Done")
  return {
    offers: async (open) => [
      ...(await shown(open)).map((each) =>
        open.picked.includes(each.value) ? { ...each, label: `✓ ${each.label}` } : each
      ),
      [{ label: doneLabel(open.ctx), action: "done" }]
    ],
    read: async ({ text = "" }, open) => {
      const all = await shown(open)
      const whole = typedAmong(all, text)
      if (whole === undefined && bare(text) === bare(doneLabel(open.ctx))) return judge(all, open.picked, open.ctx)
      const names = text.split(/[,;\n،、，]/, MAX_CHOICES + 1).filter((name) => name.trim() !== "")
      const typed = whole === undefined ? names.map((name) => typedAmong(all, name)?.value) : [whole.value]
      if (typed.length === 0 || typed.includes(undefined)) return notOffered(open.ctx)
      return judge(all, [...open.picked, ...typed], open.ctx)
    },
    tap: async (action, open) => {
      const { picked, ctx } = open
      const all = await shown(open)
      if (action === "done") return judge(all, picked, ctx)
      const value = all.find((each) => each.action === action)?.value
      if (value === undefined) return notOffered(ctx)
      return { picked: picked.includes(value) ? picked.filter((each) => each !== value) : [...picked, value] }
    },
    revive: (stored) =>
      keptIf(Array.isArray(stored) && stored.length >= min && stored.length <= max && stored.every(has), stored)
  }
}

/** Yes or no. */
export const confirmKind = (labels: Readonly<Record<"yes" | "no", Wording<Asking> | undefined>>): Kind => {
  const pair = (yes: string, no: string): Array<Shown> => [
    { value: true, label: yes, action: "yes" },
    { value: false, label: no, action: "no" }
  ]
  const usual = (ctx: Ctx) => [ctx.phrase("form.yes", "Yes"), ctx.phrase("form.no", "No")] as const
  const shown = async (open: Open): Promise<Array<Shown>> => {
    const [yes, no] = usual(open.ctx)
    return pair(plain(await textOf(labels.yes ?? yes, open)), plain(await textOf(labels.no ?? no, open)))
  }
  return {
    offers: async (open) => [await shown(open)],
    read: async ({ text = "" }, open) => {
      const pairs = [await shown(open), pair(...usual(open.ctx)), pair("yes", "no"), pair("y", "n"), pair("👍", "👎")]
      const [typed] = pairs.flatMap((each) => typedAmong(each, text) ?? [])
      return typed ? { stored: typed.value } : { reason: open.ctx.phrase("form.confirm", "Please answer yes or no.") }
    },
    tap: (action) => (action === "yes" || action === "no" ? { stored: action === "yes" } : undefined),
    revive: (stored) => keptIf(typeof stored === "boolean", stored)
  }
}
