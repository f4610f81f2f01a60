import { dependenciesOf, type Fields, namesIn, type Spec } from "../spec.ts"

/** The texts whose entities are in a field named plainly `entities`. */
const MAIN_TEXTS = ["text", "message_text"]

/** The named types, and every type that they can hold. */
export function reachableFrom(spec: Spec, names: ReadonlyArray<string>): ReadonlySet<string> {
  const reached = new Set(names)
  for (const name of reached) for (const dependency of dependenciesOf(spec.types[name])) reached.add(dependency)
  return reached
}

/** The types that Telegram can give. Their texts stay strings, even if a bot can also send them. */
export function receivedTypes(spec: Spec): ReadonlySet<string> {
  return reachableFrom(spec, ["Update", ...Object.values(spec.methods).flatMap(({ result }) => namesIn(result))])
}

/** Whether an outgoing field can take a FormattedText: it is a string, and a field beside it holds its entities. */
export function hasEntities(fields: Fields, key: string): boolean {
  return (
    fields[key]?.type.kind === "string" &&
    (`${key}_entities` in fields || ("entities" in fields && MAIN_TEXTS.includes(key)))
  )
}
