// The wire format. Each value ends itself, so values follow one another with no names and no separators. Buttons outlive
// deploys: what a shape packs to may never change.

/** What reading gives for data that is not a value of the codec. */
export const BAD: unique symbol = Symbol()

/** Ends a value whose length varies. It occurs nowhere else. */
export const END = ":"

/** A place in packed data. */
export interface Cursor {
  readonly text: string
  at: number
}

/** Packs one type of value. */
export interface Codec {
  /** Equal for codecs that pack alike. */
  readonly signature: string
  /** Those of a choice. */
  readonly options?: ReadonlyArray<Codec>
  /** Gives undefined for a value of another type. */
  write(value: unknown): string | undefined
  /** May accept spellings that `write` never gives, so the caller writes the value again and compares. */
  read(cursor: Cursor): unknown
}

const word = (signature: string, print: Codec["write"], parse: (text: string) => unknown): Codec => ({
  signature,
  write: (value) => print(value)?.concat(END),
  read: (cursor) => {
    const start = cursor.at
    const end = cursor.text.indexOf(END, start)
    if (end === -1) return BAD
    cursor.at = end + 1
    return parse(cursor.text.slice(start, end))
  }
})

// Half of a surrogate pair is not UTF-8, and control characters do not survive every hop.
const escaped = (text: string): string =>
  text.replace(/[\\:\p{Surrogate}\p{Control}]/gu, (found) =>
    found === END ? "\\;" : found === "\\" ? "\\\\" : `\\${found.charCodeAt(0).toString(16).padStart(4, "0")}`
  )

const unescaped = (text: string): string =>
  text.replace(/\\([\\;]|[\da-f]{4})/g, (_, code: string) =>
    code === ";" ? END : code === "\\" ? code : String.fromCharCode(Number.parseInt(code, 16))
  )

export const string = (): Codec =>
  word("string", (value) => (typeof value === "string" ? escaped(value) : undefined), unescaped)

const printNumber = (value: unknown): string | undefined => {
  if (typeof value !== "number") return undefined
  if (Object.is(value, -0)) return "~-0"
  return Number.isSafeInteger(value) ? value.toString(36) : `~${value}`
}

const parseNumber = (text: string): number => (text[0] === "~" ? Number(text.slice(1)) : Number.parseInt(text, 36))

/** Whole numbers go in base 36, which takes a chat's id from 14 bytes to 9. */
export const number = (accepts: (value: unknown) => boolean = () => true): Codec =>
  word("number", (value) => (accepts(value) ? printNumber(value) : undefined), parseNumber)

export const bigint = (): Codec =>
  word(
    "bigint",
    (value) => (typeof value === "bigint" ? value.toString(36) : undefined),
    (text) => {
      const [, minus, digits] = /^(-?)([\da-z]+)$/.exec(text) ?? []
      if (digits === undefined) return BAD
      const size = Array.from(digits).reduce((sum, digit) => sum * 36n + BigInt(Number.parseInt(digit, 36)), 0n)
      return minus ? -size : size
    }
  )

export const date = (): Codec =>
  word(
    "date",
    (value) => (value instanceof Date ? printNumber(value.getTime()) : undefined),
    (text) => new Date(parseNumber(text))
  )

/** A value that is known beforehand takes no room. */
export const literal = (known: unknown): Codec => ({
  signature: typeof known === "string" ? JSON.stringify(known) : `${typeof known} ${String(known)}`,
  write: (value) => (value === known ? "" : undefined),
  read: () => known
})

/** One of several types: its number, in one byte for up to 36, and then its value. Their order does not matter. */
export const choice = (members: ReadonlyArray<Codec>): Codec => {
  const unique = new Map(members.flatMap((member) => member.options ?? member).map((each) => [each.signature, each]))
  const signatures = [...unique.keys()].sort()
  const options = signatures.map((signature) => unique.get(signature)!)
  if (options.length === 1) return options[0]!
  const digits = (options.length - 1).toString(36).length
  return {
    signature: `(${signatures.join("|")})`,
    options,
    write: (value) => {
      // Of two records that both take a value, the longer leaves fewer of its fields out.
      let longest: string | undefined
      for (const [index, option] of options.entries()) {
        const packed = option.write(value)
        if (packed === undefined || packed.length + digits <= (longest?.length ?? 0)) continue
        longest = index.toString(36).padStart(digits, "0") + packed
      }
      return longest
    },
    read: (cursor) => {
      const option = options[Number.parseInt(cursor.text.slice(cursor.at, (cursor.at += digits)), 36)]
      return option === undefined ? BAD : option.read(cursor)
    }
  }
}

export const boolean = (): Codec => choice([literal(false), literal(true)])

const optional = (codec: Codec): Codec => choice([codec, literal(undefined)])

const joined = (parts: ReadonlyArray<string | undefined>): string | undefined =>
  parts.includes(undefined) ? undefined : parts.join("")

export const tuple = (items: ReadonlyArray<Codec>): Codec => ({
  signature: `[${items.map(({ signature }) => signature).join(",")}]`,
  write: (value) =>
    Array.isArray(value) && value.length === items.length
      ? joined(items.map((item, index) => item.write(value[index])))
      : undefined,
  read: (cursor) => {
    const values = items.map((item) => item.read(cursor))
    return values.includes(BAD) ? BAD : values
  }
})

/** Its length and then its items. Each takes a byte at least, so a forged length cannot ask for more work than its data. */
export const list = (item: Codec): Codec => {
  const length = number()
  const padded = (value: unknown): string | undefined => item.write(value)?.padEnd(1, ".")
  return {
    signature: `${item.signature}*`,
    write: (value) =>
      Array.isArray(value) ? joined([length.write(value.length), ...Array.from(value, padded)]) : undefined,
    read: (cursor) => {
      const count = length.read(cursor)
      if (typeof count !== "number") return BAD
      const values: Array<unknown> = []
      while (values.length < count) {
        const start = cursor.at
        const value = start < cursor.text.length ? item.read(cursor) : BAD
        if (value === BAD) return BAD
        cursor.at = Math.max(cursor.at, start + 1)
        values.push(value)
      }
      return values
    }
  }
}

/** A field of a record. */
export interface Field {
  readonly name: string
  readonly codec: Codec
  readonly is_optional: boolean
}

/** Its fields by name, so that their order in the source does not matter. */
export const record = (given: ReadonlyArray<Field>): Codec => {
  const fields = given.toSorted((a, b) => (a.name < b.name ? -1 : 1))
  const values = tuple(fields.map(({ codec, is_optional }) => (is_optional ? optional(codec) : codec)))
  return {
    signature: JSON.stringify(fields.map(({ name }) => name)) + values.signature,
    write: (value) =>
      typeof value === "object" && value !== null
        ? values.write(fields.map(({ name }) => (value as Record<string, unknown>)[name]))
        : undefined,
    read: (cursor) => {
      const read = values.read(cursor)
      if (!Array.isArray(read)) return BAD
      return Object.fromEntries(
        fields.flatMap(({ name, is_optional }, index) =>
          is_optional && read[index] === undefined ? [] : [[name, read[index]]]
        )
      )
    }
  }
}
