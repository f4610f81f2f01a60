/** One place where two JSON values differ. A side that lacks it is undefined. */
export interface Difference {
  /** Such as `cart.items[2]`. Empty for the value as a whole. */
  readonly path: string
  readonly before: unknown
  readonly after: unknown
}

/** Whether a JSON value is an object or an array. */
export const isBranch = (value: unknown): value is object => typeof value === "object" && value !== null

const shapeOf = (value: unknown): string => (Array.isArray(value) ? "array" : isBranch(value) ? "object" : "leaf")

const below = (path: string, key: string, is_index: boolean): string => {
  if (is_index) return `${path}[${key}]`
  if (!/^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(key)) return `${path}[${JSON.stringify(key)}]`
  return path === "" ? key : `${path}.${key}`
}

/** The fields that differ. A whole row that comes or goes is listed field by field, and a part of one in one piece. */
export const differences = (before: unknown, after: unknown, path: string = ""): Array<Difference> => {
  if (before === after) return []
  const whole = [{ path, before, after }]
  const is_one_sided = before === undefined || after === undefined
  const shape = shapeOf(before ?? after)
  if (is_one_sided ? shape !== "object" || path !== "" : !isBranch(before) || shapeOf(after) !== shape) return whole
  const old = new Map(Object.entries(before ?? {}))
  const now = new Map(Object.entries(after ?? {}))
  const keys = [...new Set([...old.keys(), ...now.keys()])]
  if (is_one_sided && keys.length === 0) return whole
  return keys.flatMap((key) => differences(old.get(key), now.get(key), below(path, key, shape === "array")))
}
