import type { Outline } from "@telefect/dialog"
import type { Direction } from "@telefect/stage/diagram"
import { flagsOf } from "./faults.ts"

const CLASSES = [
  "classDef dead_end stroke:#cf222e,stroke-width:3px",
  "classDef unreachable stroke:#9a6700,stroke-width:2px,stroke-dasharray:4 3"
]
const NOTES = { dead_end: " (dead end)", unreachable: " (unreachable)" }

const escaped = (text: string): string => text.replace(/[^\p{L}\p{M}\p{N} ._-]/gu, (char) => `#${char.codePointAt(0)};`)

const subgraphOf = (outline: Outline, own: string, way: string): Array<string> => {
  const { kind, name: title, nodes } = outline
  const flags = flagsOf(outline)
  // Ids are made up, since a name such as "end" is a keyword.
  const ids = new Map(nodes.map(({ name }, index) => [name, `${own}_${index}`]))
  const body = [
    `direction ${way}`,
    ...nodes.map(({ name }) => {
      const flag = flags.get(name)
      return `${ids.get(name)}["${escaped(name)}${flag ? `${NOTES[flag]}"]:::${flag}` : '"]'}`
    }),
    `${own}_start((" ")) --> ${own}_0`,
    ...nodes.flatMap(({ name, to, inner, is_last }) => {
      const id = ids.get(name)
      return [
        ...to.map((next) => `${id} --> ${ids.get(next)}`),
        ...(is_last ? [`${id} --> ${own}_stop(((" ")))`] : []),
        ...inner.flatMap((each, index) => [...subgraphOf(each, `${id}s${index}`, way), `${id} -.-> ${id}s${index}`])
      ]
    })
  ]
  return [`subgraph ${own}["${kind} ${escaped(title)}"]`, ...body.map((line) => `  ${line}`), "end"]
}

/** One Mermaid flowchart of all the outlines, with their faults flagged. */
export const toMermaid = (outlines: ReadonlyArray<Outline>, direction: Direction): string => {
  const way = direction === "right" ? "LR" : "TB"
  const lines = [...outlines.flatMap((outline, index) => subgraphOf(outline, `d${index}`, way)), ...CLASSES]
  return [`flowchart ${way}`, ...lines.map((line) => `  ${line}`)].join("\n")
}
