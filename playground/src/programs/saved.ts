const PREFIX = "telefect:"

// A browser may refuse storage altogether, in which case even naming `localStorage` throws.
const orElse = <A>(fallback: A, use: () => A): A => {
  try {
    return use()
  } catch {
    return fallback
  }
}

/** What the page keeps in this browser, as JSON. Nothing here throws. */
export const saved = {
  get: (key: string): unknown => orElse(undefined, () => JSON.parse(localStorage.getItem(PREFIX + key) ?? "")),
  /** Gives whether it was kept. */
  set: (key: string, value: unknown): boolean =>
    orElse(false, () => {
      localStorage.setItem(PREFIX + key, JSON.stringify(value))
      return true
    }),
  remove: (key: string): void => orElse(undefined, () => localStorage.removeItem(PREFIX + key)),
  keys: (prefix: string): Array<string> =>
    orElse([], () => Object.keys(localStorage))
      .filter((key) => key.startsWith(PREFIX + prefix))
      .map((key) => key.slice(PREFIX.length))
}
