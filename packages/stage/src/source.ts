/** A value, and the code that gives it in an exported test. */
export class Named<A = unknown> {
  readonly value: A
  readonly code: string

  constructor(value: A, code: string) {
    this.value = value
    this.code = code
  }
}

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null

const fieldsOf = (record: Record<string, unknown>): Array<[string, unknown]> =>
  Object.entries(record).filter(([, item]) => item !== undefined)

/** Data with each `Named` in it replaced by its value. */
export const valueOf = (data: unknown): unknown => {
  if (data instanceof Named) return data.value
  if (Array.isArray(data)) return data.map(valueOf)
  return isRecord(data) ? Object.fromEntries(fieldsOf(data).map(([key, item]) => [key, valueOf(item)])) : data
}

/** Escapes what could end a line, or make code look other than it is. */
export const visible = (text: string): string =>
  text.replace(
    /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`
  )

/** Data as code on one line. Its keys must be ours, not a user's. */
export const codeOf = (data: unknown): string => {
  if (data instanceof Named) return data.code
  if (Array.isArray(data)) return `[${data.map(codeOf).join(", ")}]`
  if (!isRecord(data)) return visible(JSON.stringify(data) ?? "undefined")
  const fields = fieldsOf(data).map(([key, item]) => `${key}: ${codeOf(item)}`)
  return fields.length === 0 ? "{}" : `{ ${fields.join(", ")} }`
}
