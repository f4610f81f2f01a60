import { host } from "@telefect/bot/internal"

/** Which way chance falls in a replay. */
export type Luck = "low" | "high"

/** Two fair replays of a coin toss would agree half of the time, so a step's first draws go to one end. */
const LOADED_DRAWS = 4
/** Changes every field of a date, and the day of the week. */
const LATER = (((403 * 24 + 13) * 60 + 7) * 60 + 11) * 1000 + 111

/**
 * Runs `body` with `Math.random` and `Date` replaced, so that what depends on them differs between the two kinds of
 * luck. `body` calls `nextStep` before each step.
 */
export const withLuck = async <A>(luck: Luck, body: (nextStep: () => void) => Promise<A>): Promise<A> => {
  const { random } = Math
  const RealDate = Date
  const { launch } = host
  let draws = 0
  let state = 1
  Math.random = () => {
    state = (state * 48_271) % 2_147_483_647
    const value = state / 2_147_483_647 / (draws++ < LOADED_DRAWS ? 1000 : 1)
    return luck === "low" ? value : 1 - value
  }
  if (luck === "high") {
    const now = (): number => RealDate.now() + LATER
    globalThis.Date = new Proxy(RealDate, {
      construct: (target, args, as) => Reflect.construct(target, args.length === 0 ? [now()] : args, as),
      apply: () => String(new RealDate(now())),
      get: (target, key) => (key === "now" ? now : Reflect.get(target, key))
    })
  }
  // Whoever hosts the live bot must not be handed the replay's.
  host.launch = undefined
  try {
    return await body(() => void (draws = 0))
  } finally {
    Math.random = random
    globalThis.Date = RealDate
    host.launch = launch
  }
}
