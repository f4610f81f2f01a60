import { type Alias, isAlias, isMap, isScalar, type ParsedNode, type YAMLMap } from "yaml"
import { decodeText } from "./decode.ts"
import { FileError, type Place } from "./file-error.ts"
import { MAX_ALIASED_CHARACTERS, MAX_ALIASED_VALUES, MAX_DEPTH, TOO_DEEP } from "./limits.ts"
import { pathOf, readText } from "./read.ts"
import { QUOTE_IT, type Syntax, syntaxOf, WIDE_SPACE } from "./syntax.ts"
import type { MapEntry, TreeNode } from "./tree.ts"

/** A node with its size once every alias is expanded, which is counted without expanding any. */
interface Measured {
  readonly node: TreeNode
  readonly values: number
  readonly characters: number
  readonly height: number
}

const around = (node: TreeNode, children: ReadonlyArray<Measured>): Measured => ({
  node,
  values: children.reduce((sum, { values }) => sum + values, 1),
  characters: children.reduce((sum, { characters }) => sum + characters, 0),
  height: children.reduce((most, { height }) => Math.max(most, height), 0) + 1
})

const treeOf = ({ root, placeAt, commentAt }: Syntax): TreeNode => {
  const anchors = new Map<string, Measured | "open">()
  const aliased = { values: 0, characters: 0 }

  const follow = ({ source }: Alias, place: Place): Measured => {
    const found = anchors.get(source)
    if (found === undefined) throw new FileError(place, `*${source} has no anchor &${source} above it. ${QUOTE_IT}`)
    if (found === "open") throw new FileError(place, `*${source} is inside the very value that it stands for.`)
    aliased.values += found.values
    aliased.characters += found.characters
    if (aliased.values <= MAX_ALIASED_VALUES && aliased.characters <= MAX_ALIASED_CHARACTERS) return found
    throw new FileError(
      place,
      `The aliases up to here stand for more than ${MAX_ALIASED_VALUES} values or ${MAX_ALIASED_CHARACTERS} characters, which is the limit. Use fewer aliases.`
    )
  }

  const map = ({ items }: YAMLMap.Parsed, place: Place): Measured => {
    const entries = new Map<string, MapEntry>()
    const written = new Map<string, Place>()
    const children: Array<Measured> = []
    for (const pair of items) {
      const at = pair.key === null ? place : placeAt(pair.key.range[0])
      const name = build(pair.key, at)
      if (name.node.kind !== "scalar") throw new FileError(at, `A key cannot be a list or a map. ${QUOTE_IT}`)
      const key = name.node.text
      // Indentation that is not made of spaces would become part of the key, and move it to another map.
      if (/^\s/.test(key) && isScalar(pair.key) && pair.key.type === "PLAIN") throw new FileError(at, WIDE_SPACE)
      const earlier = written.get(key)
      if (earlier !== undefined) {
        throw new FileError(at, `The key "${key}" is already on line ${earlier.line}. Remove or rename one of them.`)
      }
      written.set(key, at)
      const child = build(pair.value, at)
      children.push(name, child)
      if (key !== "<<" || !isScalar(pair.key) || pair.key.type !== "PLAIN") {
        entries.set(key, { ...at, key, value: child.node })
        continue
      }
      for (const merged of child.node.kind === "list" ? child.node.items : [child.node]) {
        if (merged.kind !== "map") throw new FileError(at, "<< takes a map or a list of maps, as in <<: *defaults.")
        for (const entry of merged.entries.values()) if (!entries.has(entry.key)) entries.set(entry.key, entry)
      }
    }
    return around({ kind: "map", ...place, entries }, children)
  }

  const scalar = (value: unknown, text: string, place: Place, comment?: string): Measured => {
    // A number that would be rounded, such as the id of a custom emoji, keeps its digits as a string.
    const is_rounded = Number.isInteger(value) && !Number.isSafeInteger(value) && /^[-+]?\d+$/.test(text)
    const node: TreeNode = { kind: "scalar", ...place, value: is_rounded ? text : (value as string), text, comment }
    return { node, values: 1, characters: text.length, height: 0 }
  }

  const build = (source: ParsedNode | null, parent: Place): Measured => {
    if (source === null) return scalar(null, "", parent)
    const place = placeAt(source.range[0])
    if (isAlias(source)) return follow(source, place)
    if (source.anchor !== undefined) anchors.set(source.anchor, "open")
    let built: Measured
    if (isScalar(source)) {
      built = scalar(
        source.value,
        source.source,
        place,
        source.type === "PLAIN" ? commentAt(source.range[1]) : undefined
      )
    } else if (isMap(source)) built = map(source, place)
    else {
      const children = source.items.map((item) => build(item, place))
      built = around({ kind: "list", ...place, items: children.map(({ node }) => node) }, children)
    }
    if (built.height > MAX_DEPTH) throw new FileError(place, TOO_DEEP)
    if (source.anchor !== undefined && anchors.get(source.anchor) === "open") anchors.set(source.anchor, built)
    return built
  }

  return build(root, placeAt(0)).node
}

/** Parses YAML or JSON. An empty file is a scalar whose value is null. Throws a `FileError` that names `file`. */
export const parseYaml = (content: string | Uint8Array, file: string): TreeNode =>
  treeOf(syntaxOf(decodeText(content, file), file))

/** `parseYaml` for the file at a path. */
export const readYaml = (path: string | URL): TreeNode => parseYaml(readText(path), pathOf(path))
