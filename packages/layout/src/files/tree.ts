import type { Place } from "./file-error.ts"

/** A string, a number, a boolean or nothing. */
export interface ScalarNode extends Place {
  readonly kind: "scalar"
  readonly value: string | number | boolean | null
  /** As a text: `1.10` and `007` as they were typed. Empty if nothing was. */
  readonly text: string
  /** What a `#` cut off from an unquoted value, on the same line. */
  readonly comment?: string | undefined
}

export interface ListNode extends Place {
  readonly kind: "list"
  readonly items: ReadonlyArray<TreeNode>
}

/** A key of a map, at the key's own line, and its value. */
export interface MapEntry extends Place {
  readonly key: string
  readonly value: TreeNode
}

export interface MapNode extends Place {
  readonly kind: "map"
  /** In the order written, with merged keys in place of their `<<`. */
  readonly entries: ReadonlyMap<string, MapEntry>
}

/** A value that knows where it was written. An alias is the very node of its anchor. */
export type TreeNode = ScalarNode | ListNode | MapNode

/** A tree as plain data. A key named `__proto__` is an own property like any other. */
export const plainValue = (node: TreeNode): unknown => {
  if (node.kind === "scalar") return node.value
  if (node.kind === "list") return node.items.map(plainValue)
  return Object.fromEntries(Array.from(node.entries, ([key, { value }]) => [key, plainValue(value)]))
}
