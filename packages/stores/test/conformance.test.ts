import { checkStore } from "telefect/testing"
import { expect, it } from "vitest"
import { describeEachStore, freshStore, missingStores } from "./every-store.ts"

// Past the reporter, which hides the reasons for skips and may hide the console.
for (const { name, variable } of missingStores)
  process.stderr.write(`The tests on ${name} do not run: ${variable} is not set.\n`)

describeEachStore((kind) => {
  for (const { name, run } of checkStore(() => freshStore(kind).store))
    it(`${name}`, () => expect(run()).resolves.toBeUndefined())
})
