import { Check, ConfigError } from "@telefect/client"
import { FileError, type Place, type TreeNode } from "../files/index.ts"
import { hintFor, shown } from "./near-miss.ts"

const QUOTE_IT = ' If it is a text, put it in "quotes".'

/** A value of a layout, with the keys that lead to it and the line that an error about it names. */
export class Entry {
  readonly node: TreeNode
  /** `buttons.buy.text`, or empty for the whole file. */
  readonly path: string
  readonly place: Place

  constructor(node: TreeNode, path: string = "", { file, line }: Place = node) {
    this.node = node
    this.path = path
    this.place = { file, line }
  }

  /** A key with nothing after it is empty. The words `null` and `~` are texts like any other. */
  get kind(): TreeNode["kind"] | "empty" {
    const { node } = this
    return node.kind === "scalar" && node.value === null && node.text === "" ? "empty" : node.kind
  }

  /** Throws an error whose words go on from this entry's path. */
  fail(predicate: string): never {
    throw new FileError(this.place, `${this.path || "The layout"} ${predicate}`)
  }

  lacks(key: string): never {
    return this.fail(`needs the key ${key}.`)
  }

  /** Runs one of the framework's builders, and puts what that refuses at this line. */
  blame<A>(build: () => A): A {
    try {
      return build()
    } catch (cause) {
      if (!(cause instanceof ConfigError || cause instanceof TypeError || cause instanceof RangeError)) throw cause
      // A message's own errors already name its line, which may be in a locale file.
      if (/^(?:[^\n"]+?:\d+|locales\.\S+): /.test(cause.message)) throw cause
      throw new FileError(this.place, cause.message, { cause })
    }
  }

  /** As it was written, whatever type YAML took it for. */
  text(accepts: string = "a text"): string {
    if (this.node.kind === "scalar" && this.kind !== "empty") return this.node.text
    // Unquoted, `{name}` is a map, `[1]` a list and `#1` a comment.
    return this.fail(`must be ${accepts}, but it is ${described(this)}.${accepts === "a text" ? QUOTE_IT : ""}`)
  }

  items(): Array<Entry> {
    if (this.kind === "empty") return []
    if (this.node.kind !== "list") return refuse(this, "a list")
    return this.node.items.map((item, index) => new Entry(item, `${this.path}[${index}]`))
  }

  entries(): Map<string, Entry> {
    if (this.kind === "empty") return new Map()
    if (this.node.kind !== "map") return refuse(this, "a map of keys and values")
    return new Map(Array.from(this.node.entries.keys(), (key) => [key, this.at(key)]))
  }

  /** The value under a key, which is empty if the key is not there. */
  at(key: string): Entry {
    const found = this.node.kind === "map" ? this.node.entries.get(key) : undefined
    const nothing: TreeNode = { kind: "scalar", ...this.place, value: null, text: "" }
    return new Entry(found?.value ?? nothing, [this.path, shown(key)].filter(Boolean).join("."), found ?? this.place)
  }

  /** The entries of a map that may have no other keys than these. */
  fields<const Key extends string>(known: ReadonlyArray<Key>): { readonly [K in Key]?: Entry } {
    const entries = this.entries()
    for (const [key, entry] of entries) {
      if (!known.includes(key as Key)) entry.fail(`is not a known key. ${hintFor(key, known, "keys")}`)
    }
    return Object.assign(Object.create(null), Object.fromEntries(entries))
  }
}

const described = ({ kind, node }: Entry): string => {
  if (node.kind !== "scalar") return `a ${kind}`
  // Text that was pasted from a web page has these, and they look like any other space.
  if (/:[\u00A0\u202F]/.test(node.text)) return "a text with a no-break space after a colon. Type a plain space there"
  return kind === "empty" ? "empty" : Check.show(node.text)
}

/** Throws the error for a value that its place does not accept. */
export const refuse = (entry: Entry, accepts: string): never =>
  entry.fail(`must be ${accepts}, but it is ${described(entry)}.`)
