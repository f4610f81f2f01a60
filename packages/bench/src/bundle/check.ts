// Fails if a bundled echo bot does not answer, or has grown. It also tells which sizes miss the target.
import { BUNDLE_BUDGET, type BundleSize, measureBundle } from "./measure.ts"

/** Gzipped bytes, a little above today's sizes. Lower one when its size falls. */
const CEILINGS: Record<`${BundleSize["way_in"]} ${BundleSize["bundler"]}`, { split: number; single: number }> = {
  "runTgChatBot rolldown": { split: 99_000, single: 167_000 },
  "runTgChatBot esbuild": { split: 114_000, single: 170_000 },
  "createBot rolldown": { split: 110_000, single: 184_000 },
  "createBot esbuild": { split: 125_000, single: 187_000 }
}

const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`

for (const { way_in, bundler, splits, gzipped } of await measureBundle()) {
  const form = splits ? "split" : "single"
  const ceiling = CEILINGS[`${way_in} ${bundler}`][form]
  const target = `${gzipped <= BUNDLE_BUDGET ? "meets" : "misses"} the target of ${kB(BUNDLE_BUDGET)}`
  console.log(`${way_in}, ${bundler}, ${form}: ${kB(gzipped)} gzipped, ${target}`)
  if (gzipped > ceiling) {
    console.error(`  That is over its ceiling of ${kB(ceiling)}. Look for a new static import in the engine or client.`)
    process.exitCode = 1
  }
}
