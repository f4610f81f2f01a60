/**
 * Whether a store has failed because its data is damaged, so that trying again cannot help. A store says so with
 * `damaged: true` on the error, whose message names the repair. A handler may have wrapped it.
 */
export const isDamage = (error: unknown): boolean => {
  const { damaged, cause } = Object(error) as { readonly damaged?: unknown; readonly cause?: unknown }
  return damaged === true || (Object(cause) as { readonly damaged?: unknown }).damaged === true
}

/** The error for a row that has not the shape which Telefect gave it. */
export const damaged = (message: string): Error => Object.assign(new Error(message), { damaged: true })
