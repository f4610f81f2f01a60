import {
  type AnySchema,
  BotResponse,
  type Ctx,
  type Eventually,
  type HelpersOf,
  isSchema,
  jsonCodec,
  type Reply,
  type Requirements,
  type Text
} from "@telefect/bot"
import { Check } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { type CancelReason, type Flow, flow, type FlowOptions, type SavedFlow, type Step } from "../flow/index.ts"
import { later } from "../wording.ts"
import { formStep } from "./form-step.ts"
import { closing } from "./pose.ts"
import { aCallback, type Question, type QuestionPlan } from "./question.ts"
import { answersBefore, answersOf, type FormState, type Sheet, type StoredForm } from "./sheet.ts"

type Questions = Readonly<Record<string, Question>>
type TypesOf<Q extends Question> = NonNullable<Q["~types"]>
type Flat<T> = { [Key in keyof T]: T[Key] } & {}
type Unsure<Q extends Questions> = {
  [Key in keyof Q]: undefined extends TypesOf<Q[Key]>["answer"] ? Key : never
}[keyof Q]

/** The answers to some questions. One that was skipped, or did not apply, is left out. */
export type Answers<Q extends Questions> = Flat<
  { -readonly [Key in Exclude<keyof Q, Unsure<Q>>]: TypesOf<Q[Key]>["answer"] } & {
    -readonly [Key in Unsure<Q>]?: Exclude<TypesOf<Q[Key]>["answer"], undefined>
  }
>

type Prefilled<Q extends Questions> = { readonly [Key in keyof Q]?: TypesOf<Q[Key]>["known"] | undefined }

type FormHook<Given, Data, More = unknown> = (
  input: { readonly answers: Given; readonly data: Readonly<Data>; readonly ctx: Ctx } & More
) => Eventually<Reply | Text, unknown>

type Shared = "scope" | "parallel" | "timeout" | "cancel_command" | "version" | "formerly" | "use"
type Hooks = "on_complete" | "on_cancel" | "on_step" | "on_failure" | "on_exit"
type Plain = FlowOptions<[], unknown, string, unknown>

/** A form's options: those of a flow, with the answers so far in its hooks. */
export interface FormOptions<Q extends Questions, Args extends ReadonlyArray<unknown>, Data> extends Pick<
  Plain,
  Shared | Exclude<keyof Plain & `on_${string}`, Hooks>
> {
  /** Makes the form's data from the arguments of `ctx.enter`. Without it, the one argument is the prefilled answers. */
  readonly data?: ((...args: Args) => Data) | undefined
  /** Lets the data hold more than plain JSON. */
  readonly schema?: AnySchema<Data> | undefined
  /** The answers that are known from the data, whose questions are not asked. */
  readonly prefill?: ((data: NoInfer<Data>) => Prefilled<Q>) | undefined
  /** Shows Back and Cancel buttons. `/back` and `/cancel` work without them; in a sub-form, `/cancel` ends its parents too. */
  readonly navigation?: boolean | undefined
  /** Brings the JSON of an earlier name or version up to date. Nothing gives it up. */
  readonly migrate?:
    | ((
        saved: SavedFlow & Pick<FormState, "answers">
      ) => { readonly answers: FormState["answers"]; readonly data?: unknown } | undefined)
    | undefined
  readonly on_cancel?:
    | FormHook<Partial<Answers<Q>>, NoInfer<Data>, { readonly reason: CancelReason; readonly step: keyof Q }>
    | undefined
  readonly on_step?:
    | FormHook<Partial<Answers<Q>>, NoInfer<Data>, { readonly from: keyof Q | undefined; readonly to: keyof Q }>
    | undefined
  readonly on_failure?:
    | FormHook<
        Partial<Answers<Q>>,
        NoInfer<Data>,
        { readonly error: unknown; readonly step: keyof Q; retry(): BotResponse; cancel(): BotResponse }
      >
    | undefined
}

type AnyHook = (input: object) => unknown
type HookInput = { readonly data: StoredForm; readonly ctx: Ctx }

// Each question that is passed over is a move, and a turn has a limited number of those.
const MAX_QUESTIONS = 100

const readQuestions = (given: unknown, at: string): Sheet["questions"] => {
  if (!Predicate.isObject(given)) throw Check.refuse(`The questions of ${at}`, "an object", given)
  const aQuestion = Check.when<QuestionPlan>(
    'a question, such as ask.text("Your name?")',
    Predicate.isTagged("Question")
  )
  Check.integer(1, MAX_QUESTIONS)(Object.keys(given).length, `The number of questions in ${at}`)
  return new Map(Object.entries(given).map(([key, question]) => [key, aQuestion(question, `${at}.${key}`)]))
}

const readPrefilled = ({ questions }: Sheet, known: unknown = {}, at: string): StoredForm["prefilled"] => {
  if (!Predicate.isObject(known)) throw Check.refuse(`The prefilled answers of ${at}`, "an object", known)
  Check.refuseOtherKeys(known, [...questions.keys()], `${at}.prefill.`)
  return Object.fromEntries(
    Object.entries(known).map(([key, value]) => [key, questions.get(key)!.kind.store?.(value) ?? value])
  )
}

const readOptions = (options: unknown = {}, at: string) => {
  if (!Predicate.isObject(options)) throw Check.refuse(`The options of ${at}`, "an object", options)
  const checks = {
    data: aCallback as Check.Check<((...args: Array<unknown>) => unknown) | undefined>,
    schema: Check.orElse(Check.when<AnySchema>("an Effect Schema or a Standard Schema", isSchema), undefined),
    prefill: aCallback as Check.Check<((data: unknown) => unknown) | undefined>,
    navigation: Check.orElse(Check.boolean, false),
    migrate: aCallback as Check.Check<FormOptions<Questions, [], unknown>["migrate"]>,
    on_cancel: aCallback as Check.Check<AnyHook | undefined>,
    on_step: aCallback as Check.Check<AnyHook | undefined>,
    on_failure: aCallback as Check.Check<AnyHook | undefined>
  }
  const shared: Array<Shared> = ["scope", "parallel", "timeout", "cancel_command", "version", "formerly", "use"]
  const rules = Object.keys(options).filter((key) => /^on_(?!complete$|exit$)/.test(key))
  Check.refuseOtherKeys(options, [...Object.keys(checks), ...shared, ...rules], `${at}.`)
  return { ...(options as Pick<Plain, Shared>), ...Check.readKeys(checks, options, `${at}.`) }
}

/**
 * Declares a flow with one line for each question. Its result is the answers.
 *
 * ```ts
 * const signup = form(
 *   "signup",
 *   { name: ask.text("Your name?"), plan: ask.choice("Which plan?", ["free", "pro"]) },
 *   ({ answers, ctx }) => ctx.reply(`${answers.name} is on ${answers.plan}`)
 * )
 * ```
 */
export const form = <
  const Q extends Questions,
  Options,
  Done extends Eventually<Reply | Text, unknown> = undefined,
  Args extends ReadonlyArray<unknown> = [prefilled?: Prefilled<Q>],
  Data extends object = Record<string, never>
>(
  name: string,
  questions: Q,
  on_complete?: (input: { readonly answers: Answers<Q>; readonly data: Readonly<Data>; readonly ctx: Ctx }) => Done,
  options?: FormOptions<NoInfer<Q>, Args, Data> & Options
): Flow<Args, FormState, keyof Q & string, Answers<Q>, Requirements<Options | (() => Done)>> => {
  const at = `form("${name}")`
  const { data, schema, prefill, navigation, migrate, ...shared } = readOptions(options, at)
  const codec = jsonCodec(schema)
  const sheet: Sheet = {
    questions: readQuestions(questions, at),
    dataOf: (state) => codec.decode(state.data) as Promise<Record<string, unknown>>,
    navigation,
    is_shared: shared.scope === "chat"
  }
  const keys = [...sheet.questions.keys()]
  const steps = new Map<string, Step<StoredForm>>()

  const withAnswers = (hook: AnyHook | undefined) =>
    hook &&
    (async (input: HookInput): Promise<Reply> => {
      const given = { ...input, answers: await answersOf(sheet, input.data), data: await sheet.dataOf(input.data) }
      return later(() => hook(given))
    })

  const own = {
    graph: Object.fromEntries(keys.map((key, index) => [key, keys.slice(index + 1, index + 2)])),
    data: async (...args: Array<unknown>): Promise<StoredForm> => {
      const made = (await data?.(...args)) ?? {}
      const prefilled = {
        ...readPrefilled(sheet, await prefill?.(made), at),
        ...readPrefilled(sheet, data === undefined ? args[0] : undefined, at)
      }
      const json = await codec.encode(made).catch((cause: Error) => {
        throw new TypeError(`The form "${name}" cannot be saved: ${cause.message}.`, { cause })
      })
      return { answers: {}, prefilled, data: json }
    },
    result: (state: StoredForm) => answersOf(sheet, state),
    migrate: (saved: SavedFlow) => {
      const state = saved.data as StoredForm
      if (!Predicate.isObject(state.answers) || !Predicate.isObject(state.prefilled)) return undefined
      const step = keys.includes(saved.step) ? saved.step : keys[0]
      const is_same_version = saved.version === (shared.version ?? 1)
      if (is_same_version && (saved.flow === name || migrate === undefined)) return { step, data: state }
      const moved = migrate?.({ ...saved, data: state.data, answers: { ...state.prefilled, ...state.answers } })
      return (
        moved && { step, data: { ...state, prefilled: {}, answers: moved.answers, data: moved.data ?? state.data } }
      )
    },
    on_step: (input: HookInput & { readonly from: string | undefined; readonly to: string }) => {
      const { data: state, from, to, ctx } = input
      const is_back = from !== undefined && keys.indexOf(to) <= keys.indexOf(from)
      const answers = is_back ? answersBefore(sheet, state, to) : state.answers
      return [
        closing(state, ctx),
        steps.get(to)!.stay({ answers, asking: undefined, picked: undefined, keyboard: undefined }),
        shared.on_step &&
          BotResponse.derive(() => withAnswers(shared.on_step)!({ ...input, data: { ...state, answers } }))
      ]
    },
    on_exit: ({ data: state, ctx }: HookInput) => closing(state, ctx),
    on_complete: withAnswers(aCallback(on_complete, `The handler of ${at}`)),
    on_cancel: withAnswers(shared.on_cancel),
    on_failure: withAnswers(shared.on_failure)
  }
  const stepFor = (key: string) => (step: Step<StoredForm>, helpers: HelpersOf<"message">) => {
    steps.set(key, step)
    return formStep(sheet, key, step, helpers)
  }
  return flow(
    name,
    { ...shared, ...own } as never,
    Object.fromEntries(keys.map((key) => [key, stepFor(key)])) as never
  ) as never
}
