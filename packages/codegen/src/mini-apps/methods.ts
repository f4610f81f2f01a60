import { CodegenError } from "../error.ts"
import { type Reading, type Row, unreadable } from "./rows.ts"
import type { Field, Method, Type } from "./spec.ts"
import { boolean, callback, errorFirst, oneOf, string, strings } from "./types.ts"
import { listedValues } from "./values.ts"

/** The page gives parameters no types. These names have the same one wherever they occur. */
const BY_NAME = new Map<string, Type>([
  ...["custom_emoji_id", "data", "key", "media_url", "message", "msg_id"].map((name) => [name, string] as const),
  ...["query", "req_id", "text", "token", "url", "value", "version"].map((name) => [name, string] as const),
  ["keys", strings],
  ["eventType", { kind: "event_type" }],
  ["eventHandler", { kind: "event_handler" }]
])

/** The signature in a method's row. `chains` is the type that the section says all its methods return. */
export function parseMethod(row: Row, reading: Reading | undefined, chains: Type | undefined): Method {
  const declared = readSignature(row.signature ?? "")
  const read = reading?.params ?? {}
  const stray = Object.keys(read).find((key) => !declared.has(key.replace(/\?$/, "")))
  if (stray !== undefined) {
    throw new CodegenError(`it has no parameter "${stray}". Correct its entry in mini-apps/readings.ts.`)
  }
  if (reading === undefined && /\breturn/i.test(row.description)) throw unreadable(row, "what it returns")

  const values = reading === undefined ? listedValues(row) : undefined
  if (values !== undefined && (declared.size !== 1 || declared.has("callback"))) {
    throw unreadable(row, "which parameter the listed values are for")
  }
  const params = [...declared].map(([name, required]): [string, Field] => {
    const optional = read[`${name}?`]
    if (optional !== undefined) return [name, { type: optional, required: false }]
    if (required && row.description.includes(`optional ⟨${name}⟩`))
      throw unreadable(row, `whether "${name}" is optional`)
    return [name, { type: read[name] ?? (values ? oneOf(...values) : parameterType(row, name)), required }]
  })
  const returns = reading?.returns ?? chains
  return { params: Object.fromEntries(params), ...(returns && { returns }), ...(row.since && { since: row.since }) }
}

/** Whether each parameter of `a, b[, c, d]` is required. */
function readSignature(signature: string): Map<string, boolean> {
  const [, required, optional = ""] = signature.match(/^([\w, ]*)(?:\[([\w, ]+)\])?$/) ?? []
  const names = (list: string) =>
    list
      .split(",")
      .map((name) => name.trim())
      .filter((name) => name !== "")
  const all = [...names(required ?? ""), ...names(optional)]
  if (required === undefined || all.some((name) => !/^[a-z]\w*$/.test(name)) || new Set(all).size < all.length) {
    throw new CodegenError(`cannot read the parameters "${signature}". Teach mini-apps/methods.ts the notation.`)
  }
  return new Map(all.map((name) => [name, names(required).includes(name)]))
}

function parameterType(row: Row, name: string): Type {
  const named = row.description.match(new RegExp(`⟨${name}⟩ (?:argument )?of (?:the )?type ⟨?(\\w+)`))?.[1]
  const type: Type | undefined =
    named !== undefined ? { kind: "named", name: named } : name === "callback" ? callbackType(row) : BY_NAME.get(name)
  if (type === undefined) throw unreadable(row, `the type of "${name}"`)
  return type
}

function callbackType({ description }: Row): Type | undefined {
  const event = description.match(/\.o(?:n|ff)Event\('(\w+)', callback\)/)?.[1]
  if (event !== undefined) return { kind: "event_handler", event }

  const text = description.slice(description.indexOf("⟨callback⟩"))
  // Counting the mentions keeps a wording that adds an argument from passing for one of the known ones.
  const mentions = text.match(/\b(?:argument|parameter(?! (?:was passed|is provided)))/g)?.length ?? 0
  if (/\berror\b|\bnull\b/.test(text)) {
    const known =
      /first argument will contain the error\..*first argument will be ⟨null⟩ and the second argument will be a boolean/
    return mentions === 3 && known.test(text) ? errorFirst({ result: boolean }) : undefined
  }
  if (/\bcalled with a boolean indicating\b/.test(text))
    return mentions === 0 ? callback({ result: boolean }) : undefined
  if (/\bfirst argument (?:will be|as) a boolean\b|\ba boolean as the first argument\b/.test(text)) {
    return mentions === 1 ? callback({ result: boolean }) : undefined
  }
  return mentions === 0 && /\bcalled when the \w+ is \w+\.$/.test(text) ? callback({}) : undefined
}
