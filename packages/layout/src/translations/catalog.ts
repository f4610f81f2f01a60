import { Check } from "@telefect/client"
import { FileError, type MapEntry, type Place, placeName, type TreeNode } from "../files/index.ts"
import { MAX_DEPTH, TOO_DEEP } from "../files/limits.ts"
import { type CompiledMessage, compileMessage } from "./message.ts"

/** The messages of one locale, by dotted key. */
export type Catalog = Map<string, { readonly format: CompiledMessage; readonly place: Place }>

const IN_QUOTES = 'Put the whole message in "quotes".'

const dotted = (prefix: string, key: string): string => (prefix === "" ? key : `${prefix}.${key}`)

/** Messages that were given as an object, as if they had been read from a file that has no lines. */
export const treeOfObject = (value: unknown, file: string, path: ReadonlyArray<string> = []): TreeNode => {
  if (path.length > MAX_DEPTH) throw new FileError({ file }, TOO_DEEP)
  if (typeof value === "string") return { kind: "scalar", file, value, text: value }
  if (value == null) return { kind: "scalar", file, value: null, text: "" }
  if (typeof value !== "object" || Array.isArray(value) || value instanceof Map) {
    const what = path.length === 0 ? "A locale" : `"${path.join(".")}"`
    throw new FileError({ file }, `${what} must be a text or an object of messages, but it is ${Check.show(value)}.`)
  }
  const entries = Object.entries(value).map(([key, inner]): [string, MapEntry] => [
    key,
    { file, key, value: treeOfObject(inner, file, [...path, key]) }
  ])
  return { kind: "map", file, entries: new Map(entries) }
}

const isBlank = (node: TreeNode): boolean =>
  node.kind === "scalar" && node.value === null && /^(?:~|null|)$/.test(node.text)

/** Compiles a file's messages into a catalog. A key that is left blank counts as missing. */
export const addMessages = (catalog: Catalog, root: TreeNode, time_zone: string): void => {
  const add = (key: string, entry: MapEntry): void => {
    const { value } = entry
    // An object has no lines, so its key tells the place.
    const place = { file: entry.line === undefined ? `${entry.file}.${key}` : entry.file, line: entry.line }
    if (value.kind === "list") {
      throw new FileError(place, `"${key}" is a list, but it must be a message or a group of keys. ${IN_QUOTES}`)
    }
    if (value.kind === "map") {
      const inner = [...value.entries.values()]
      const is_slot = (each: MapEntry) =>
        each.line === entry.line && each.value.kind === "scalar" && each.value.value === null && each.value.text === ""
      if (entry.line !== undefined && inner.some(is_slot)) {
        throw new FileError(place, `"${key}" starts with "{", which YAML reads as a map. ${IN_QUOTES}`)
      }
      return inner.forEach((each) => add(dotted(key, each.key), each))
    }
    // "Order #{id}" would be cut short without a word. A comment that is meant has a space after its sign.
    if (value.comment !== undefined && /^#(?:[^\s#]| \{)/.test(value.comment)) {
      throw new FileError(place, `"${key}" has a "#" in it, where YAML starts a comment. ${IN_QUOTES}`)
    }
    if (isBlank(value)) return
    const earlier = catalog.get(key)
    if (earlier !== undefined) {
      throw new FileError(place, `The key "${key}" is already at ${placeName(earlier.place)}. Remove or rename one.`)
    }
    catalog.set(key, { place, format: compileMessage(value.text, place, time_zone) })
  }

  if (root.kind === "map") for (const entry of root.entries.values()) add(entry.key, entry)
  else if (!isBlank(root)) {
    throw new FileError(
      root,
      'A locale is a map of keys, as in "hello: Hello". To read files by their path, use folder.'
    )
  }
}
