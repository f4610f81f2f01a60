// The rows on what a mix of faults loses, repeats and leaves in doubt.
import { type Choice, chosen, type Contender, GRAMMY_RUNNER, TELEFECT_SQLITE } from "../contenders.ts"
import { table, whole } from "../table.ts"
import { atMost, Figures, type Findings, type Row } from "../targets/rows.ts"
import { type Result, roundsOf } from "../targets/rounds.ts"
import { breaches, judge, type Outcome, type Toll } from "./judge.ts"
import { endure } from "./mix.ts"
import { FAULTS, type MixSize } from "./plan.ts"

const RETRYING: Contender = { ...GRAMMY_RUNNER, name: "grammY + runner + auto-retry" }

const FULL: MixSize = {
  updates: 10_000,
  chats: 20,
  faults: FAULTS.flatMap((fault) => [fault, fault, fault, fault]),
  round_trip: 40,
  longest: 3000
}
const SMOKE: MixSize = { updates: 700, chats: 10, faults: FAULTS, round_trip: 40, longest: 600 }
const RELOADS: MixSize = { updates: 614, chats: 20, faults: ["reload", "reload"], round_trip: 80, longest: 0 }

/** Waits for all, so that a failure leaves no other run's processes behind. */
const together = async <A>(runs: ReadonlyArray<Promise<A>>): Promise<Array<A>> => {
  await Promise.allSettled(runs)
  return Promise.all(runs)
}

// Nothing is timed, and a bot mostly waits, so the bots run side by side. A round's number is its seed.
const outcomesOf = (contenders: ReadonlyArray<Contender>, size: MixSize, choice: Choice) =>
  together(
    chosen(contenders, choice).map(async (contender): Promise<Result<Outcome>> => {
      const samples: Array<Outcome> = []
      for (let seed = 1; seed <= roundsOf(choice, 1); seed++)
        samples.push(judge(await endure(contender.id, size, seed)))
      return { contender, samples }
    })
  )

const ours = (results: ReadonlyArray<Result<Outcome>>): ReadonlyArray<Outcome> =>
  results.find(({ contender }) => contender === TELEFECT_SQLITE)?.samples ?? []

const failuresOf = (results: ReadonlyArray<Result<Outcome>>, { updates, chats }: MixSize): Array<string> =>
  ours(results).flatMap((outcome, round) =>
    breaches(outcome, chats).map((breach) => `${whole(updates)} updates, seed ${round + 1}: ${breach}.`)
  )

const countRow = (measure: string, results: ReadonlyArray<Result<Outcome>>, count: (of: Outcome) => number): Row => {
  // Rounds are added up, since a median would hide the one that went wrong.
  const added = results.map(({ contender, samples }) => ({ contender, samples: [samples] }))
  const figures = new Figures(added, (samples) => samples.reduce((total, each) => total + count(each), 0))
  return { measure, ours: figures.of(TELEFECT_SQLITE), other: figures.peer("lowest"), by: "itself" }
}

const beyond = (key: "at_start" | "at_first_failure") => (outcome: Outcome) =>
  outcome.tolls.filter((toll) => toll.in_doubt > toll[key]).length

const tollsTable = (tolls: ReadonlyArray<Toll>): string => {
  const each = (key: Exclude<keyof Toll, "fault">) => (fault: string) =>
    tolls.flatMap((toll) => (toll.fault === fault ? [toll[key]] : [])).join(", ")
  return table<string>(
    {
      Fault: (fault) => fault,
      "In doubt, each time": each("in_doubt"),
      "In flight when it began": each("at_start"),
      "In flight at its first failure": each("at_first_failure")
    },
    FAULTS
  )
}

/** The seeded mix, and two reloads of an nginx that is 80 ms away. */
export const faultRows = async (choice: Choice): Promise<Findings> => {
  const size = choice.smoke ? SMOKE : FULL
  const both = [TELEFECT_SQLITE, RETRYING]
  const [mix = [], reloads = []] = await together([
    // auto-retry waits 3 s after each fault, which is too long for a smoke run.
    outcomesOf(choice.smoke ? [TELEFECT_SQLITE] : both, size, choice),
    outcomesOf(both, RELOADS, choice)
  ])
  const own = mix.filter(({ contender }) => contender === TELEFECT_SQLITE)
  const none = { limit: atMost(0) }
  const rows: Array<Row> = [
    { ...countRow("Faults: replies neither delivered nor listed", mix, ({ lost }) => lost), ...none },
    countRow("Faults: duplicates", mix, ({ duplicates }) => duplicates),
    { ...countRow("Faults: duplicates, other than one after a 502", mix, ({ unexplained }) => unexplained), ...none },
    countRow("Faults: replies listed", own, ({ listed }) => listed),
    countRow("Faults: replies listed that had arrived", own, (outcome) => outcome.listed_and_delivered),
    { ...countRow("Faults with more in doubt than in flight when they began", own, beyond("at_start")), ...none },
    { ...countRow("Faults with more in doubt than at their first failure", own, beyond("at_first_failure")), ...none },
    { ...countRow("Two reloads, 80 ms away: neither delivered nor listed", reloads, ({ lost }) => lost), ...none },
    countRow("Two reloads, 80 ms away: duplicates", reloads, ({ duplicates }) => duplicates),
    countRow("Two reloads, 80 ms away: listed", reloads, ({ listed }) => listed)
  ]
  return {
    rows,
    detail: tollsTable(ours(mix).flatMap(({ tolls }) => tolls)),
    failures: [...failuresOf(mix, size), ...failuresOf(reloads, RELOADS)]
  }
}
