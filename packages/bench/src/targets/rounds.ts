import type { Choice, Contender } from "../contenders.ts"

/** A contender's runs, one from each round. */
export interface Result<A> {
  readonly contender: Contender
  readonly samples: ReadonlyArray<A>
}

/** `--rounds`, or the measure's own default. */
export const roundsOf = ({ smoke, rounds }: Choice, usual: number): number => (smoke ? 1 : (rounds ?? usual))

/** Runs every contender in each round. Each round begins with another, so that a drift in the machine's speed favours none. */
export const interleave = async <A>(
  contenders: ReadonlyArray<Contender>,
  rounds: number,
  run: (contender: Contender) => Promise<A>
): Promise<Array<Result<A>>> => {
  const results = contenders.map((contender) => ({ contender, samples: [] as Array<A> }))
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < results.length; turn++) {
      const { contender, samples } = results[(round + turn) % results.length]!
      samples.push(await run(contender))
    }
  }
  return results
}
