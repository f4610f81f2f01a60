import type { ChatMessageRef, Ctx } from "@telefect/bot"
import type { Asking, QuestionPlan } from "./question.ts"

type Json = Readonly<Record<string, unknown>>

/** A form in progress, as `inspect` gives it. It is all JSON. */
export interface FormState {
  /** A day is `"2026-04-03"` here, a schema's answer is the text that was typed, and a skipped answer is null. */
  readonly answers: Json
  readonly data: unknown
}

/** All that is stored of a form in progress. */
export interface StoredForm extends FormState {
  readonly prefilled: Json
  /** The question that the user has before them. */
  readonly asking?: string | undefined
  /** What is ticked so far, in a question of several choices. */
  readonly picked?: ReadonlyArray<unknown> | undefined
  /** What is to be taken away when the question closes: a message's buttons, or the reply keyboard. */
  readonly keyboard?: ChatMessageRef | "reply" | undefined
  /** The album whose first item was read. */
  readonly album?: string | undefined
}

/** A form that was checked. */
export interface Sheet {
  readonly questions: ReadonlyMap<string, QuestionPlan>
  readonly dataOf: (state: StoredForm) => Promise<Asking["data"]>
  readonly navigation: boolean
  readonly is_shared: boolean
}

/** How far a form has come. */
export interface Progress {
  readonly input: Asking
  /** The JSON of `input.answers`. */
  readonly stored: Json
  /** The first question that applies, and has no answer that will do. */
  readonly pending: string | undefined
}

const own = (record: Json, key: string): unknown => (Object.hasOwn(record, key) ? record[key] : undefined)

/** The answers that the state holds and the questions accept, whatever their conditions. */
export const answersOf = async ({ questions }: Sheet, state: StoredForm): Promise<Json> => {
  const answers: Record<string, unknown> = {}
  for (const [key, { kind }] of questions) {
    const json = own(state.answers, key) ?? own(state.prefilled, key)
    const found = json == null ? undefined : await kind.revive(json)
    if (found !== undefined) answers[key] = found.value
  }
  return answers
}

/** Goes through the questions as far as `last`. A deploy may have put a new one among those that were answered. */
export const progressOf = async (sheet: Sheet, state: StoredForm, last: string, ctx: Ctx): Promise<Progress> => {
  const known = await answersOf(sheet, state)
  const answers: Record<string, unknown> = {}
  const stored: Record<string, unknown> = {}
  const input = { answers, data: await sheet.dataOf(state), ctx }
  for (const [key, { when, optional }] of sheet.questions) {
    if (when === undefined || (await when(input))) {
      if (Object.hasOwn(known, key)) {
        answers[key] = known[key]
        stored[key] = own(state.answers, key) ?? own(state.prefilled, key)
      } else if (!optional || own(state.answers, key) !== null) return { input, stored, pending: key }
    }
    if (key === last) break
  }
  return { input, stored, pending: undefined }
}

/** The answers without that to `from`, and those after it. */
export const answersBefore = ({ questions }: Sheet, { answers }: StoredForm, from: string): Json => {
  const keys = [...questions.keys()]
  const before = keys.slice(0, keys.indexOf(from))
  return Object.fromEntries(Object.entries(answers).filter(([key]) => before.includes(key)))
}
