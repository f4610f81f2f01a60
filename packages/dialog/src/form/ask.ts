import type { Contact, Document, Location, PhotoSize } from "@telefect/api"
import { type AnySchema, isSchema, type SchemaOutput } from "@telefect/bot"
import { Check } from "@telefect/client"
import { checkWording, type Wording } from "../wording.ts"
import { contactKind, documentKind, locationKind, photoKind } from "./attachment-kinds.ts"
import { choiceKind, type Choices, choicesKind, confirmKind } from "./choice-kinds.ts"
import { type Asking, checkRange, type Question, questionOf, type QuestionOptions } from "./question.ts"
import { dayOf, isDay } from "./read-date.ts"
import { dateKind, numberKind, schemaKind, textKind } from "./typed-kinds.ts"

type Prompt = Wording<Asking>

interface Limits<Limit> {
  readonly min?: Limit | undefined
  readonly max?: Limit | undefined
}

type Options<Answer, Own = unknown> = QuestionOptions<Answer> & Own

/** Options with which a question is always asked, and must be answered. */
interface Always {
  readonly optional?: false | undefined
  readonly when?: undefined
}

interface Asker<Answer, Own = unknown> {
  (prompt: Prompt, options?: Options<Answer, Own> & Always): Question<Answer>
  (prompt: Prompt, options: Options<Answer, Own>): Question<Answer | undefined, Answer>
}

/** The kinds of question. With `optional` or `when`, an answer may be undefined. */
export interface Ask {
  /** Trimmed text of `min` to `max` characters. */
  readonly text: Asker<string, Limits<number>>
  /** A number as people type it: `1 000`, `3,5` or `٤٢`. */
  readonly number: Asker<number, Limits<number> & { readonly integer?: boolean | undefined }>
  /** Yes or no. `yes` and `no` are the buttons' labels. */
  readonly confirm: Asker<boolean, { readonly yes?: Prompt | undefined; readonly no?: Prompt | undefined }>
  /** A day, as midnight UTC. A limit is a Date, `"2026-04-03"` or `"today"`, which goes by `time_zone` (default: UTC). */
  readonly date: Asker<Date, Limits<Date | string> & { readonly time_zone?: string | undefined }>
  /** A contact or a typed phone number. With `own`, only the user's own contact. */
  readonly contact: Asker<Contact, { readonly own?: boolean | undefined }>
  /** A location, or typed coordinates. */
  readonly location: Asker<Location>
  /** The largest size of a photo. */
  readonly photo: Asker<PhotoSize>
  /** A file of up to `max_size` bytes. `types` are like `".pdf"`, `"application/pdf"` and `"image/*"`. */
  readonly document: Asker<
    Document,
    { readonly types?: ReadonlyArray<string> | undefined; readonly max_size?: number | undefined }
  >
  /** One of the choices, tapped or typed. */
  readonly choice: {
    <const V extends string | number>(
      prompt: Prompt,
      choices: Choices<V>,
      options?: Options<NoInfer<V>> & Always
    ): Question<NoInfer<V>>
    <const V extends string | number>(
      prompt: Prompt,
      choices: Choices<V>,
      options: Options<NoInfer<V>>
    ): Question<NoInfer<V> | undefined, NoInfer<V>>
  }
  /** From `min` (default: 1) to `max` of the choices. */
  readonly choices: {
    <const V extends string | number>(
      prompt: Prompt,
      choices: Choices<V>,
      options?: Options<Array<NoInfer<V>>, Limits<number>> & Always
    ): Question<Array<NoInfer<V>>, ReadonlyArray<NoInfer<V>>>
    <const V extends string | number>(
      prompt: Prompt,
      choices: Choices<V>,
      options: Options<Array<NoInfer<V>>, Limits<number>>
    ): Question<Array<NoInfer<V>> | undefined, ReadonlyArray<NoInfer<V>>>
  }
  /** What an Effect Schema or a Standard Schema makes of the trimmed text. */
  readonly schema: {
    <S extends AnySchema>(
      prompt: Prompt,
      schema: S,
      options?: Options<SchemaOutput<S>> & Always
    ): Question<SchemaOutput<S>, string>
    <S extends AnySchema>(
      prompt: Prompt,
      schema: S,
      options: Options<SchemaOutput<S>>
    ): Question<SchemaOutput<S> | undefined, string>
  }
}

const aNumber: Check.Check<number> = /* @__PURE__ */ Check.when("a number", Number.isFinite)

const aDay: Check.Check<string | undefined> = (value, key) => {
  const day = value instanceof Date ? (dayOf(value) ?? "") : value
  if (day === undefined || day === "today" || isDay(day)) return day
  throw Check.refuse(key, 'a Date, a day such as "2026-04-03", or "today"', value)
}

const aTimeZone: Check.Check<string> = (value = "UTC", key) => {
  try {
    return new Intl.DateTimeFormat("en", { timeZone: value as string }).resolvedOptions().timeZone
  } catch {
    throw Check.refuse(key, 'a time zone, such as "Europe/Berlin"', value)
  }
}

const aFileType: Check.Check<string> = /* @__PURE__ */ Check.when(
  'like ".pdf", "application/pdf" or "image/*"',
  (value) => typeof value === "string" && /^\.\S+$|^[\w.+-]+\/(\*|[\w.+-]+)$/.test(value)
)

const counts = (least: number): Check.Checks<{ min: number; max: number }> => ({
  min: Check.orElse(Check.integer(least), 1),
  max: Check.orElse(Check.integer(1), Infinity)
})

const ranged = <A extends Limits<number>>(limits: A, at: string): A => (checkRange(limits.min, limits.max, at), limits)

/** Makes the questions of a form. */
export const ask: Ask = {
  text: (prompt: unknown, options?: unknown) =>
    questionOf("text", [prompt, options], counts(1), (own, at) => textKind(ranged(own, at))),
  number: (prompt: unknown, options?: unknown) => {
    const checks = {
      min: Check.orElse(aNumber, -Infinity),
      max: Check.orElse(aNumber, Infinity),
      integer: Check.orElse(Check.boolean, false)
    }
    return questionOf("number", [prompt, options], checks, (own, at) => numberKind(ranged(own, at)))
  },
  confirm: (prompt: unknown, options?: unknown) => {
    const label = Check.orElse(checkWording as Check.Check<Prompt>, undefined)
    return questionOf("confirm", [prompt, options], { yes: label, no: label }, confirmKind)
  },
  date: (prompt: unknown, options?: unknown) =>
    questionOf("date", [prompt, options], { min: aDay, max: aDay, time_zone: aTimeZone }, (own, at) => {
      if (isDay(own.min) && isDay(own.max)) checkRange(own.min, own.max, at)
      return dateKind(own)
    }),
  contact: (prompt: unknown, options?: unknown) =>
    questionOf("contact", [prompt, options], { own: Check.orElse(Check.boolean, false) }, contactKind),
  location: (prompt: unknown, options?: unknown) => questionOf("location", [prompt, options], {}, locationKind),
  photo: (prompt: unknown, options?: unknown) => questionOf("photo", [prompt, options], {}, photoKind),
  document: (prompt: unknown, options?: unknown) => {
    const checks = {
      types: Check.orElse(Check.listOf(aFileType), undefined),
      max_size: Check.orElse(Check.integer(1), Infinity)
    }
    return questionOf("document", [prompt, options], checks, (own, at) => {
      if (own.types !== undefined) Check.integer(1)(own.types.length, `The length of ${at}.types`)
      return documentKind(own)
    })
  },
  choice: (prompt: unknown, choices: Choices, options?: unknown) =>
    questionOf("choice", [prompt, options], {}, (_, at) => choiceKind(choices, at)),
  choices: (prompt: unknown, choices: Choices, options?: unknown) =>
    questionOf("choices", [prompt, options], counts(0), (own, at) => choicesKind(choices, ranged(own, at), at)),
  schema: (prompt: unknown, schema: unknown, options?: unknown) =>
    questionOf("schema", [prompt, options], {}, (_, at) =>
      schemaKind(
        Check.when<AnySchema>("an Effect Schema or a Standard Schema", isSchema)(schema, `The schema of ${at}`)
      )
    )
}
