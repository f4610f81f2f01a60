import { badRequest } from "./refusal.ts"

/** A file in a multipart request, under the name that Telegram stores. */
export interface Upload {
  readonly file_name: string
  readonly file_content: Uint8Array
}

/** Refuses a string that held invalid UTF-8 or a lone surrogate. */
export const wellFormed = (text: string): string => {
  if (!text.isWellFormed()) throw badRequest("strings must be encoded in UTF-8")
  return text
}

const MAX_JSON_DEPTH = 100

const isDeeperThan = (value: unknown, depth: number): boolean =>
  typeof value === "object" &&
  value !== null &&
  (depth === 0 || Object.values(value).some((inner) => isDeeperThan(inner, depth - 1)))

/** The value of some JSON text. Undefined if it is not JSON, or nests deeper than Telegram's parser goes. */
export const parseJson = (text: string): unknown => {
  try {
    const value: unknown = JSON.parse(text)
    return isDeeperThan(value, MAX_JSON_DEPTH) ? undefined : value
  } catch {
    return undefined
  }
}

/** A call's parameters. However they were sent they are all strings here, and an empty one is as good as absent. */
export class Params {
  readonly fields: ReadonlyMap<string, string>
  readonly uploads: ReadonlyMap<string, Upload>

  constructor(fields: ReadonlyMap<string, string>, uploads: ReadonlyMap<string, Upload>) {
    this.fields = fields
    this.uploads = uploads
  }

  /** The value with its encoding unchecked, or `""`. */
  raw(name: string): string {
    return this.fields.get(name) ?? ""
  }

  has(name: string): boolean {
    return this.raw(name) !== ""
  }

  string(name: string): string {
    return wellFormed(this.raw(name))
  }

  /** Never fails: Telegram reads the leading digits, takes anything else for 0, and clamps in silence. */
  integer(name: string, fallback = 0, min: number = -Infinity, max: number = Infinity): number {
    const value = this.has(name) ? Number(/^-?\d+/.exec(this.raw(name))?.[0] ?? 0) : fallback
    return Math.min(max, Math.max(min, value))
  }

  boolean(name: string): boolean {
    return /^(?:true|yes|1)$/i.test(this.raw(name).trim())
  }

  /** Undefined if the value is absent or is not JSON. */
  json(name: string): unknown {
    return this.has(name) ? parseJson(this.raw(name)) : undefined
  }
}
