// The sandbox with all of Telefect and Effect, and with the export. A module is set up only when it is imported.
import { serve } from "./serve.ts"

const ENTRIES = new Map<string, () => Promise<object>>([
  ["telefect/api", () => import("telefect/api")],
  ["telefect/layout", () => import("telefect/layout")],
  ["telefect/testing", () => import("telefect/testing")],
  // oxlint-disable-next-line no-restricted-imports -- It is the table of Effect's modules.
  ["effect", () => import("effect")],
  ["effect/http", () => import("effect/http")]
])

const library = async (name: string): Promise<object | undefined> => {
  if (ENTRIES.has(name)) return ENTRIES.get(name)!()
  // "effect/Schema" is what "effect" exports as Schema.
  const [, parent = "", module = ""] = /^(effect.*)\/([A-Z]\w*)$/.exec(name) ?? []
  return Reflect.get((await ENTRIES.get(parent)?.()) ?? {}, module)
}

serve({ library, exporter: () => import("@telefect/stage/export") })
