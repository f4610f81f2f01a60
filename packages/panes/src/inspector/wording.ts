const two = (value: number): string => String(value).padStart(2, "0")

/** The local time of day: `14:05:09`. */
export const timeOfDay = (at: number): string => {
  const date = new Date(at)
  return [date.getHours(), date.getMinutes(), date.getSeconds()].map(two).join(":")
}

const UNITS = [
  ["d", 86_400],
  ["h", 3600],
  ["min", 60],
  ["s", 1]
] as const

/** A length of time, as exactly as it is worth reading: `0.4 ms`, `3.1 s`, `1 d 2 h`. */
export const duration = (millis: number): string => {
  if (millis < 9.95) return `${Number(millis.toFixed(1))} ms`
  if (millis < 999.5) return `${Math.round(millis)} ms`
  if (millis < 59_950) return `${Number((millis / 1000).toFixed(1))} s`
  let left = Math.round(millis / 1000)
  const parts = UNITS.flatMap(([unit, size]) => {
    const count = Math.floor(left / size)
    left -= count * size
    return count === 0 ? [] : [`${count} ${unit}`]
  })
  return parts.slice(0, 3).join(" ")
}

/** `1 rule`, `2 rules`. */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`
