import { codeOf, visible } from "../source.ts"
import type { Look } from "./replay.ts"

const WIDTH = 116
const NUMBER = /-?\d+(?:[.,]\d+)*(?:e-?\d+)?/g
const ANY_NUMBER = String.raw`-?\d[\d.,e-]*`

const escaped = (text: string): string => visible(text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&").replaceAll("\n", "\\n"))

/** A number that two runs share may still differ in a third, as a part of a date does. */
const withAnyNumbers = (text: string): string => text.split(NUMBER).map(escaped).join(ANY_NUMBER)

const sharedLength = (a: ReadonlyArray<string>, b: ReadonlyArray<string>): number => {
  const index = a.findIndex((word, at) => word !== b[at])
  return index === -1 ? a.length : index
}

/** A regular expression for what two texts share. Undefined if that is nothing. */
const patternOf = (one: string, other: string): string | undefined => {
  if (withAnyNumbers(one) === withAnyNumbers(other)) return `/^${withAnyNumbers(one)}$/`
  const [a, b] = [one.split(/(?<=\s)/), other.split(/(?<=\s)/)]
  const head = sharedLength(a, b)
  const tail = sharedLength(a.slice(head).toReversed(), b.slice(head).toReversed())
  if (head + tail === 0) return undefined
  return `/^${withAnyNumbers(a.slice(0, head).join(""))}.*${withAnyNumbers(a.slice(a.length - tail).join(""))}$/s`
}

const exactly = ({ code, value }: Look): Array<string> => {
  if (typeof value !== "object") return [`assert.equal(${code}, ${codeOf(value)})`]
  const line = `assert.deepEqual(${code}, ${codeOf(value)})`
  if (line.length <= WIDTH) return [line]
  const items = value.map((item, index) => `  ${codeOf(item)}${index < value.length - 1 ? "," : ""}`)
  return [`assert.deepEqual(${code}, [`, ...items, "])"]
}

const like = (code: string, one: string, other: string): Array<string> => {
  if (one === other) return [`assert.equal(${code}, ${codeOf(one)})`]
  const pattern = patternOf(one, other)
  return [pattern === undefined ? `assert.ok(${code})` : `assert.match(${code} ?? "", ${pattern})`]
}

/** The lines that assert what two replays both saw. `name` is free for a variable. */
export const assertionsOf = (one: Look, other: Look, name: string): Array<string> => {
  if (!one.is_notable && !other.is_notable) return []
  const { code, value: a } = one
  const b = other.value
  if (JSON.stringify(a) === JSON.stringify(b)) return exactly(one)
  const note = "// This differs from run to run."
  if (typeof a === "string" && typeof b === "string") return [note, ...like(code, a, b)]
  // It is looked at all the same, so that `news` does not give it again.
  if (typeof a !== "object" || typeof b !== "object" || a.length !== b.length) return [`void ${code} ${note}`]
  return [
    note,
    `const ${name} = ${code}${code.includes("?.") ? " ?? []" : ""}`,
    `assert.equal(${name}.length, ${a.length})`,
    ...a.flatMap((item, index) => like(`${name}[${index}]`, item, b[index]!))
  ]
}
