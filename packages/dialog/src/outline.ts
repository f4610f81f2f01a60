/** One step of a flow, or one page of a menu. */
export interface OutlineNode {
  readonly name: string
  /** The nodes that it leads to. */
  readonly to: ReadonlyArray<string>
  /** The sub-flows that it may run. */
  readonly inner: ReadonlyArray<Outline>
  /** Whether the dialog may finish here by going on. */
  readonly is_last: boolean
  /** Whether it has nothing of its own that could take a user further. */
  readonly is_dead_end: boolean
}

/** The shape of a flow or a menu. Its first node is where it begins. */
export interface Outline {
  readonly kind: "flow" | "menu"
  readonly name: string
  readonly nodes: ReadonlyArray<OutlineNode>
}

/** The nodes that no path from the first leads to. */
export const unreachable = (nodes: ReadonlyArray<Pick<OutlineNode, "name" | "to">>): Array<string> => {
  const edges = new Map(nodes.map(({ name, to }) => [name, to]))
  const reached = new Set(nodes.slice(0, 1).map(({ name }) => name))
  for (const name of reached) for (const next of edges.get(name) ?? []) reached.add(next)
  return [...edges.keys()].filter((name) => !reached.has(name))
}

const label = (text: string): string => `"${text.replace(/[^\p{L}\p{N} ._-]/gu, (char) => `#${char.codePointAt(0)};`)}"`

const linesOf = ({ kind, nodes }: Outline, prefix: string): Array<string> => {
  // Ids are made up, since a name such as "end" is a keyword.
  const id = (name: string): string => `${prefix}${nodes.findIndex((node) => node.name === name)}`
  return [
    ...nodes.map(({ name }) => `${id(name)}[${label(name)}]`),
    `${prefix}start((" ")) --> ${prefix}0`,
    ...nodes.flatMap(({ name, to, inner, is_last }) => [
      ...to.map((next) => `${id(name)} --> ${id(next)}`),
      ...(is_last && kind === "flow" ? [`${id(name)} --> ${prefix}stop(((" ")))`] : []),
      ...inner.flatMap((each, index) => {
        const own = `${id(name)}_${index}_`
        const body = linesOf(each, own).map((line) => `  ${line}`)
        return [`subgraph ${own}[${label(each.name)}]`, ...body, "end", `${id(name)} -.- ${own}`]
      })
    ])
  ]
}

/** Draws an outline as a Mermaid flowchart, with the node `current` lit. */
export const mermaidOf = (outline: Outline, current?: string): string => {
  const index = outline.nodes.findIndex(({ name }) => name === current)
  const lit = index === -1 ? [] : [`style n${index} stroke-width:4px`]
  return ["flowchart TD", ...[...linesOf(outline, "n"), ...lit].map((line) => `  ${line}`)].join("\n")
}
