/** Gives a whole number from `min` to `max`, both included. */
export type Random = (min: number, max: number) => number

/** A Lehmer generator: what Telegram leaves to chance is the same here on every run. */
export const seededRandom = (seed: number): Random => {
  const modulus = 2 ** 31 - 1
  let state = ((Math.abs(Math.trunc(seed)) + 123_456_789) % (modulus - 1)) + 1
  return (min, max) => {
    state = (state * 48_271) % modulus
    return min + Math.floor((state / modulus) * (max - min + 1))
  }
}
