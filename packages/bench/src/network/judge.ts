import type { Attempt, Listed } from "../bots/harness.ts"
import type { FaultKind } from "./plan.ts"
import type { Delivery } from "./telegram.ts"

/** A fault, and when it began. */
export interface Strike {
  readonly fault: FaultKind
  readonly at: number
}

/** All that is known of a run. */
export interface History {
  /** Each was to come back once. */
  readonly texts: ReadonlyArray<string>
  readonly delivered: ReadonlyMap<string, Delivery>
  readonly listed: ReadonlyArray<Listed>
  readonly attempts: ReadonlyArray<Attempt>
  readonly strikes: ReadonlyArray<Strike>
}

/** What one fault cost. */
export interface Toll {
  readonly fault: FaultKind
  readonly in_doubt: number
  /** Sends that were in flight when it began. */
  readonly at_start: number
  /** And when the first send failed, which is the earliest that the bot could know. */
  readonly at_first_failure: number
}

/** What a run came to. */
export interface Outcome {
  readonly lost: number
  readonly listed: number
  /** Listed, though they had arrived. */
  readonly listed_and_delivered: number
  readonly given_up: number
  readonly duplicates: number
  /** Copies other than one after a 502 for a send that had been taken. */
  readonly unexplained: number
  readonly tolls: ReadonlyArray<Toll>
  /** In doubt, though none of their sends is on record after a fault. */
  readonly stray: number
}

const sum = (numbers: ReadonlyArray<number>): number => numbers.reduce((total, each) => total + each, 0)

/** A fault answers for the replies whose last send ended between its start and that of the next. */
const tollsOf = ({ listed, attempts, strikes }: History): Array<Toll> => {
  const last = new Map(attempts.map((attempt) => [attempt.text, attempt]))
  const doubts = listed.flatMap(({ text, reason }) => (reason === "unknown" ? (last.get(text) ?? []) : []))
  const inFlight = (at: number): number => attempts.filter(({ began, ended = at }) => began <= at && at <= ended).length
  return strikes.map(({ fault, at }, index) => {
    const next = strikes[index + 1]?.at ?? Infinity
    const isIts = ({ ended }: Attempt): boolean => ended !== undefined && at <= ended && ended < next
    const failures = attempts.filter((attempt) => attempt.failed && isIts(attempt)).map(({ ended }) => ended!)
    return {
      fault,
      in_doubt: doubts.filter(isIts).length,
      at_start: inFlight(at),
      at_first_failure: failures.length > 0 ? inFlight(failures.reduce((a, b) => Math.min(a, b))) : 0
    }
  })
}

export const judge = (history: History): Outcome => {
  const { texts, delivered, listed } = history
  const on_list = new Set(listed.map(({ text }) => text))
  const deliveries = [...delivered.values()]
  const given_up = listed.filter(({ reason }) => reason === "given_up").length
  const tolls = tollsOf(history)
  return {
    lost: texts.filter((text) => !delivered.has(text) && !on_list.has(text)).length,
    listed: listed.length,
    listed_and_delivered: listed.filter(({ text }) => delivered.has(text)).length,
    given_up,
    duplicates: sum(deliveries.map(({ copies }) => copies - 1)),
    unexplained: sum(deliveries.map(({ copies, drew_502 }) => Math.max(0, copies - (drew_502 ? 2 : 1)))),
    tolls,
    stray: listed.length - given_up - sum(tolls.map(({ in_doubt }) => in_doubt))
  }
}

/** The promises that a run broke, whatever its timing. A chat has one reply in flight at most. */
export const breaches = ({ lost, unexplained, given_up, stray, tolls }: Outcome, chats: number): Array<string> => [
  ...(lost > 0 ? [`${lost} replies were neither delivered nor listed`] : []),
  ...(unexplained > 0 ? [`${unexplained} duplicates did not follow a 502`] : []),
  ...(given_up > 0 ? [`${given_up} replies were given up, though every fault passed`] : []),
  ...(stray > 0 ? [`${stray} replies are in doubt, and no fault explains it`] : []),
  ...tolls
    .filter(({ in_doubt }) => in_doubt > chats)
    .map(({ fault, in_doubt }) => `one fault (${fault}) left ${in_doubt} replies of ${chats} chats in doubt`)
]
