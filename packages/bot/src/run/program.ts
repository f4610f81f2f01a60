import { Check, ConfigError } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import type { Program } from "../model/program.ts"
import type { BatchHandler } from "../model/rule.ts"
import { HANDLER_KEYS, readRulebook } from "../rules/rulebook.ts"
import { isPolling, type Settings } from "./settings.ts"

/** The keys that make up a program, but for the one that names its mode. */
export const PROGRAM_KEYS: ReadonlyArray<string> = [...HANDLER_KEYS, "on_batch"]

/** Reads the program in a configuration or a reload, whose mode is under `mode_key`. Throws a `ConfigError`. */
export const readProgram = (
  source: Readonly<Record<string, unknown>>,
  mode_key: "mode" | "type",
  settings: Settings
): Program => {
  const mode = Check.orElse(Check.oneOf("single", "batch"), "single")(source[mode_key], mode_key)
  if (mode === "single") {
    if (source.on_batch === undefined) return { mode, rules: readRulebook(source) }
    throw new ConfigError({ key: "on_batch", message: `on_batch needs ${mode_key}: "batch".` })
  }
  const key = HANDLER_KEYS.find((name) => source[name] !== undefined)
  if (key !== undefined) {
    throw new ConfigError({
      key,
      message: `${key} has no effect in batch mode, where on_batch gets every update. Remove one of the two.`
    })
  }
  if (settings.delivery === "at-most-once") {
    const message = 'delivery cannot be "at-most-once" in batch mode, where on_batch decides what is confirmed.'
    throw new ConfigError({ key: "delivery", message })
  }
  if (!isPolling(settings)) {
    const message = "Batch mode is for a bot that polls. With a webhook or a source, use rules."
    throw new ConfigError({ key: mode_key, message })
  }
  if (settings.store !== undefined) {
    throw new ConfigError({
      key: "store",
      message: "store has no use in batch mode, where on_batch decides what is confirmed. Remove it."
    })
  }
  const check = Check.when<BatchHandler<unknown>>("a function of a list of updates", Predicate.isFunction)
  return { mode, on_batch: check(source.on_batch, "on_batch") }
}

/** Reads what `reload` was given. Throws a `ConfigError`. */
export const readReload = (next: unknown, settings: Settings): Program => {
  if (!Predicate.isObject(next))
    throw Check.refuse("What reload takes", 'a bot, or an object such as { type: "single", on_message }', next)
  const chained = next.handlers
  if (Predicate.isObject(chained)) return readProgram(chained, "type", settings)
  Check.refuseOtherKeys(next, ["type", ...PROGRAM_KEYS])
  return readProgram(next, "type", settings)
}
