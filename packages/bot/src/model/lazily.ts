import * as Effect from "effect/Effect"

/** The modules that are being loaded. A test's virtual clock waits for them. */
export const loading: Set<Promise<unknown>> = new Set()

/** Loads a module when it is first needed. From then on it is at hand, with no Promise in between. */
export const lazily = <Module extends object>(load: () => Promise<Module>): (() => Module | Promise<Module>) => {
  let module: Module | Promise<Module> | undefined
  return () => {
    if (module !== undefined) return module
    const promise: Promise<Module> = load()
      .then((loaded) => (module = loaded))
      .finally(() => loading.delete(promise))
    loading.add(promise)
    return (module = promise)
  }
}

/** Such a module, as an Effect. */
export const loaded = <Module>(module: () => Module | Promise<Module>): Effect.Effect<Module> =>
  Effect.promise(async () => module())
