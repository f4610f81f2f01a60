import type { Store } from "@telefect/bot"
import { Check } from "@telefect/client"
import { claimChecks } from "./check-store/claims.ts"
import { commitChecks } from "./check-store/commits.ts"
import { modelChecks } from "./check-store/model.ts"
import { rowChecks } from "./check-store/rows.ts"
import { runTrial } from "./check-store/trial.ts"

/** One thing that a store must do. */
export interface StoreCheck {
  readonly name: string
  /** Rejects, saying what was wrong, if the store does not do it. */
  readonly run: () => Promise<void>
}

/** How to check a store. */
export interface CheckStoreOptions {
  /** What the store says it keeps. With `"state"`, the checks of transactions are left out. Default: `"everything"`. */
  readonly keeps?: Store["keeps"] | undefined
  /** For the random check. Default: 1. */
  readonly seed?: number | undefined
}

const readOptions = Check.group({
  keeps: Check.orElse(Check.oneOf("everything", "state"), "everything"),
  seed: Check.orElse(Check.integer(0, Number.MAX_SAFE_INTEGER), 1)
})

/**
 * The checks that every store must pass, for any test runner. `makeStore` is called once for each, and must give a store
 * with nothing in it.
 *
 * ```ts
 * for (const { name, run } of checkStore(() => myStore(freshFolder()))) test(name, run)
 * ```
 */
export const checkStore = (
  makeStore: () => Store | PromiseLike<Store>,
  options?: CheckStoreOptions
): Array<StoreCheck> => {
  if (typeof makeStore !== "function")
    throw Check.refuse("makeStore", "a function that makes an empty store", makeStore)
  const { keeps, seed } = readOptions(options, "options")
  const checks = { ...rowChecks, ...claimChecks, ...(keeps === "everything" && commitChecks), ...modelChecks }
  return Object.entries(checks).map(([name, check]) => ({
    name,
    run: async () => {
      const store = await makeStore()
      if (store.keeps !== keeps)
        throw new Error(`This store keeps "${store.keeps}": pass { keeps: "${store.keeps}" } to checkStore.`)
      await runTrial(store, seed, check)
    }
  }))
}
