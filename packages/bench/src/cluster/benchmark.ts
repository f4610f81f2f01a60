import type { Choice } from "../contenders.ts"
import { POSTGRES } from "../crash/server-stores.ts"
import { faults } from "./faults.ts"
import { throughput } from "./throughput.ts"

const unlessUnset = async (run: () => Promise<void>): Promise<void> =>
  process.env[POSTGRES.variable] ? run() : console.log(`skipped  cluster, since ${POSTGRES.variable} is not set`)

/** Three nodes through each fault. */
export const clusterFaults = ({ smoke }: Choice): Promise<void> => unlessUnset(() => faults(smoke))

/** One node against three, and against the plain store. It is all times, so a smoke run has nothing to check. */
export const clusterSpeed = async ({ smoke, rounds = 3 }: Choice): Promise<void> =>
  smoke ? undefined : unlessUnset(() => throughput(rounds))
