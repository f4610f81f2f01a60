import type { UpdateKind } from "@telefect/api"
import type { TurnKind } from "../model/incoming.ts"
import type { ReadyRule, Rulebook } from "../model/program.ts"

// Only running a handler shows whether it passes an update on, but one that might has to name `ctx.next`.
const mayPassOn = ({ handle, use }: ReadyRule): boolean => use.length > 0 || /\bnext\b/.test(String(handle))

const shadowed = (kind: TurnKind, rules: ReadonlyArray<ReadyRule>): Array<string> => {
  const taken = new Map<string, ReadyRule>()
  return rules.flatMap((rule) => {
    const { name, match, traits } = rule
    const takers = (traits?.cases ?? [[]]).map((tags) => ["*", ...tags].map((tag) => taken.get(tag)).find(Boolean))
    const covers = traits === undefined && match === undefined ? ["*"] : (traits?.covers ?? [])
    if (!mayPassOn(rule)) for (const tag of covers) if (!taken.has(tag)) taken.set(tag, rule)
    // An album goes to the album rules first, wherever they stand.
    if (traits?.album || takers.includes(undefined)) return []
    return `The ${kind} rule ${name} can never fire: ${takers[0]!.name} comes first and takes the same updates. Move it up, or have that rule return ctx.next.`
  })
}

/** A warning for each rule that no update can reach. */
export const unreachableRules = ({ kinds }: Rulebook, allowed: ReadonlyArray<UpdateKind> | undefined): Array<string> =>
  [...kinds].flatMap(([kind, { all }]) =>
    kind !== "event" && allowed !== undefined && allowed.length > 0 && !allowed.includes(kind)
      ? `The ${kind} rules can never fire: poll.allowed_updates leaves that kind out. Add it, or remove the setting.`
      : shadowed(kind, all)
  )
