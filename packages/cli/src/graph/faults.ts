import type { Outline } from "@telefect/dialog"

/** A step or a page that users get stuck at, or never get to. */
export interface Fault {
  readonly kind: "dead_end" | "unreachable"
  readonly dialog: Outline["kind"]
  readonly name: string
  readonly step: string
}

/** What is wrong with each faulty node. A graph has a path to every node, but that path may lead through a dead end. */
export const flagsOf = ({ nodes }: Outline): ReadonlyMap<string, Fault["kind"]> => {
  const exits = new Map(nodes.map(({ name, to, is_dead_end }) => [name, is_dead_end ? [] : to]))
  const reached = new Set(nodes.slice(0, 1).map(({ name }) => name))
  for (const name of reached) for (const next of exits.get(name) ?? []) reached.add(next)
  const faulty = nodes.filter(({ name, is_dead_end }) => is_dead_end || !reached.has(name))
  return new Map(faulty.map(({ name }) => [name, reached.has(name) ? "dead_end" : "unreachable"]))
}

/** An outline and those of its sub-flows, at any depth. */
export const withInner = (outline: Outline): Array<Outline> => [
  outline,
  ...outline.nodes.flatMap(({ inner }) => inner.flatMap(withInner))
]

/** Every fault, once, however many flows share the sub-flow that has it. */
export const faultsOf = (outlines: ReadonlyArray<Outline>): Array<Fault> => {
  const faults = outlines
    .flatMap(withInner)
    .flatMap((outline) =>
      Array.from(flagsOf(outline), ([step, kind]) => ({ kind, dialog: outline.kind, name: outline.name, step }))
    )
  return [...new Map(faults.map((fault) => [JSON.stringify(fault), fault])).values()]
}

/** A fault's cause and fix. */
export const explain = ({ kind, dialog, name, step }: Fault): string => {
  const where = `${dialog} "${name}", ${dialog === "flow" ? "step" : "page"} "${step}"`
  if (kind === "unreachable") return `Unreachable: ${where}. Every way to it leads through a dead end.`
  const fix = dialog === "flow" ? "a rule, a sub-flow or a timeout" : "a button or a way back"
  return `Dead end: ${where}. Nothing of its own takes a user further. Give it ${fix}.`
}
