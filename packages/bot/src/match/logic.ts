import { Check } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { isPending, settle } from "../model/eventually.ts"
import type { AnyMiddleware } from "../model/middleware.ts"
import type { Traits } from "../model/program.ts"
import {
  type Eventually,
  Found,
  type Reply,
  type Requirements,
  type Rule,
  type RuleInput,
  type ServicesOf,
  type Verdict
} from "../model/rule.ts"
import {
  type AnyMatcher,
  checkMatch,
  type Handle,
  type Helper,
  helper,
  type HelperRule,
  type Matcher,
  matcher,
  traitsOf
} from "./matcher.ts"

/** A matcher, or a plain function that serves as one. */
export type Test<Payload> = (input: RuleInput<Payload>) => Eventually<Verdict, unknown>

type KnownOf<T> = T extends Matcher<never, infer Known, unknown, unknown> ? Known : unknown
type ValuesOf<T> = T extends Matcher<never, unknown, infer Values, unknown> ? Values : unknown
type AllKnown<T> = T extends readonly [infer First, ...infer Rest] ? KnownOf<First> & AllKnown<Rest> : unknown
type AllValues<T> = T extends readonly [infer First, ...infer Rest] ? ValuesOf<First> & AllValues<Rest> : unknown

/** The helpers that combine matchers and wrap rules. */
export interface LogicHelpers<Payload> {
  /** Matches everything, so it goes last. */
  readonly fallback: Helper<Payload>
  /** The rule for a matcher: `when(and(photo(), chatType("private")), handler)`. */
  readonly when: <T extends Test<Payload>, Result extends Eventually<Reply, unknown>>(
    test: T,
    handle: Handle<Payload, KnownOf<T>, ValuesOf<T>, Result>
  ) => HelperRule<Payload, Requirements<T> | ServicesOf<Result>>
  /** Matches if all do. They are asked in order, so put the one that calls Telegram last. */
  readonly and: <const T extends ReadonlyArray<Test<Payload>>>(
    ...tests: T
  ) => Matcher<Payload, AllKnown<T>, AllValues<T>, Requirements<T>>
  /** Matches as the first of them that does. */
  readonly or: <const T extends ReadonlyArray<Test<Payload>>>(
    ...tests: T
  ) => Matcher<Payload, KnownOf<T[number]>, ValuesOf<T[number]>, Requirements<T>>
  /** Matches if that does not. */
  readonly not: <T extends Test<Payload>>(test: T) => Matcher<Payload, unknown, unknown, Requirements<T>>
  /** The same rule, but it outranks the others and does not wait for its chat's earlier updates. */
  readonly urgent: <R extends Rule<Payload, unknown>>(rule: R) => R
  /** The same rule, with middleware around its handler. */
  readonly using: <
    const M extends AnyMiddleware<unknown> | ReadonlyArray<AnyMiddleware<unknown>>,
    R extends Rule<Payload, unknown>
  >(
    middleware: M,
    rule: R
  ) => HelperRule<Payload, Requirements<M> | Requirements<R>>
}

type AnyTest = Test<never>
type Outcome = Eventually<Verdict, unknown>

const readTests = (name: string, tests: ReadonlyArray<unknown>): ReadonlyArray<AnyTest> => {
  if (tests.length === 0) throw Check.refuse(`The argument of ${name}()`, "at least one matcher", undefined)
  return tests.map((test, index) => checkMatch(test, `Argument ${index + 1} of ${name}()`))
}

/** Goes on with a verdict, at once if it is at hand. */
export const withVerdict = (outcome: Outcome, next: (verdict: Verdict) => Outcome): Outcome =>
  isPending(outcome)
    ? Effect.flatMap(settle(outcome), (verdict) => settle(next(verdict as Verdict)) as Effect.Effect<Verdict, unknown>)
    : next(outcome as Verdict)

const traitsOfAll = (name: string, tests: ReadonlyArray<AnyTest>): Traits => ({
  name: `${name}(${tests.map((test) => traitsOf(test)?.name ?? (test.name || "…")).join(", ")})`,
  commands: tests.flatMap((test) => traitsOf(test)?.commands ?? [])
})

const casesOf = (test: AnyTest): NonNullable<Traits["cases"]> => traitsOf(test)?.cases ?? [[]]

/** Matches if all do, with all that they found. */
export const allOf = (tests: ReadonlyArray<AnyTest>): AnyMatcher => {
  const from = (index: number, input: RuleInput<never>, found: Found | undefined): Outcome => {
    const test = tests[index]
    if (test === undefined) return found ?? true
    return withVerdict(test(input), (verdict) => {
      if (!(verdict instanceof Found)) return Boolean(verdict) && from(index + 1, input, found)
      return from(
        index + 1,
        input,
        new Found(
          { ...found?.values, ...verdict.values },
          found?.instead ?? verdict.instead,
          verdict.args ?? found?.args
        )
      )
    })
  }
  const cases = tests.map(casesOf).reduce((all, next) => all.flatMap((tags) => next.map((more) => [...tags, ...more])))
  const album = tests.some((test) => traitsOf(test)?.album)
  return matcher<never>({ ...traitsOfAll("and", tests), cases, album }, (input) => from(0, input, undefined))
}

const anyOf = (tests: ReadonlyArray<AnyTest>): AnyMatcher => {
  const from = (index: number, input: RuleInput<never>): Outcome =>
    index < tests.length && withVerdict(tests[index]!(input), (verdict) => verdict || from(index + 1, input))
  const traits = {
    ...traitsOfAll("or", tests),
    covers: tests.flatMap((test) => traitsOf(test)?.covers ?? []),
    cases: tests.flatMap(casesOf),
    album: tests.some((test) => traitsOf(test)?.album)
  }
  return matcher<never>(traits, (input) => from(0, input))
}

const aRule = (name: string, rule: unknown): Rule<never, unknown> =>
  Check.when<Rule<never, unknown>>("a rule, such as text(handler)", Predicate.isObject)(
    rule,
    `The rule given to ${name}()`
  )

export const logicHelpers: Record<keyof LogicHelpers<never>, unknown> = {
  fallback: /* @__PURE__ */ helper("fallback", 0, () => matcher({ name: "fallback()", covers: ["*"] }, () => true)),
  when: (test: unknown, handle: unknown) => ({
    match: readTests("when", [test])[0],
    handle: Check.func(handle, "The handler of when()")
  }),
  and: (...tests: Array<unknown>) => allOf(readTests("and", tests)),
  or: (...tests: Array<unknown>) => anyOf(readTests("or", tests)),
  not: (given: unknown) => {
    const tests = readTests("not", [given])
    return matcher<never>({ name: traitsOfAll("not", tests).name }, (input) =>
      withVerdict(tests[0]!(input), (verdict) => !verdict)
    )
  },
  urgent: (rule: unknown) => ({ ...aRule("urgent", rule), urgent: true }),
  using: (middleware: unknown, given: unknown) => {
    const rule = aRule("using", given)
    return { ...rule, use: [middleware, rule.use ?? []].flat() }
  }
}
