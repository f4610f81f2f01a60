import { readRulebook } from "@telefect/bot/internal"
import type { Outline } from "@telefect/dialog"
import { CommandError, EXIT } from "../failure.ts"
import { inLine } from "../output.ts"
import { withInner } from "./faults.ts"

/** The flows, forms and menus that a configuration uses, at any depth of modules. */
export const outlinesOf = (config: Readonly<Record<string, unknown>>): Array<Outline> =>
  config.mode === "batch"
    ? []
    : [...readRulebook(config).modules.values()].flatMap((module) => {
        const { outline } = module as { readonly outline?: Outline }
        return Array.isArray(outline?.nodes) ? [outline] : []
      })

/** Those with these names. A sub-flow may be named too. */
export const pick = (outlines: ReadonlyArray<Outline>, names: ReadonlyArray<string>): Array<Outline> => {
  const all = [...outlines, ...outlines.flatMap(withInner)]
  return [...new Set(names)].flatMap((wanted) => {
    const found = ["flow", "menu"].flatMap((of) => all.find(({ kind, name }) => kind === of && name === wanted) ?? [])
    if (found.length > 0) return found
    const known = [...new Set(all.map(({ name }) => name))].join(", ") || "none"
    throw new CommandError(inLine(`--only: there is no flow or menu "${wanted}". This bot has ${known}.`), EXIT.usage)
  })
}
