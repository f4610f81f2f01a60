import { type Choice, chosen } from "./contenders.ts"
import { measure, type Size } from "./measure.ts"
import { report, type Result } from "./report.ts"
import type { Scenario } from "./scenarios/scenario.ts"
import { machine } from "./table.ts"

const FULL: Size = { warm_up: 10_000, updates: 20_000 }
const SMOKE: Size = { warm_up: 50, updates: 250 }

/** Compares what the contenders spend on a scenario. */
export const compare = async (scenario: Scenario, choice: Choice): Promise<void> => {
  const { smoke, rounds = 3 } = choice
  const results = chosen(scenario.contenders, choice).map((contender): Result => ({ contender, samples: [] }))
  if (smoke) {
    for (const { contender } of results) {
      await measure(scenario, contender, SMOKE)
      console.log(`ok  ${scenario.name}: ${contender.name} answered every update`)
    }
    return
  }
  for (let round = 0; round < rounds; round++) {
    console.error(`${scenario.name}: round ${round + 1} of ${rounds}`)
    // Each round begins with another contender, so that a drift in the machine's speed favours none.
    for (let turn = 0; turn < results.length; turn++) {
      const { contender, samples } = results[(round + turn) % results.length]!
      samples.push(await measure(scenario, contender, FULL))
    }
  }
  console.log(
    `\n${scenario.name}: ${FULL.updates} updates after ${FULL.warm_up} to warm up, medians of ${rounds} rounds`
  )
  console.log(`${machine()}\n\n${report(scenario, results)}`)
}
