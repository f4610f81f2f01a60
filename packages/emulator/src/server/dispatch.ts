import * as Effect from "effect/Effect"
import type { Call } from "../methods/method.ts"
import { MODELLED } from "../methods/table.ts"
import { amongPeopleOf } from "../text/mentions.ts"
import { Success, toJson } from "../wire/envelope.ts"
import { notModelled, Refusal } from "../wire/refusal.ts"
import { decodeParams, descriptorOf } from "./documented.ts"
import { methodKey } from "./faults.ts"
import { enterInstance } from "./instance.ts"
import { enforceSpec } from "./spec/enforce.ts"

/** The results that a test has supplied, by `methodKey`. */
export type Stubs = Map<string, (params: Readonly<Record<string, unknown>>) => unknown>

const run = (call: Call, stubs: Stubs): unknown => {
  enterInstance(call.bot)
  // Telegram forgives any case in a name, but not underscores.
  const stub = stubs.get(call.method.toLowerCase())
  const method = MODELLED.get(call.method)
  const descriptor = descriptorOf(call.method)
  if (descriptor !== undefined) enforceSpec(call, descriptor, method)
  if (stub !== undefined) return stub(decodeParams(call.method, call.params))
  if (method !== undefined) return method(call)
  throw descriptor === undefined
    ? new Refusal(404, "Not Found: method not found")
    : notModelled(call.method, call.method)
}

/** Makes a method answer with a result, or with what a function makes of the parameters. Returns the undo. */
export const addStub = (stubs: Stubs, method: string, result: unknown): (() => void) => {
  const key = methodKey(method)
  const stub = (params: Readonly<Record<string, unknown>>): unknown =>
    typeof result === "function" ? result(params) : result
  stubs.set(key, stub)
  return () => void (stubs.get(key) === stub && stubs.delete(key))
}

/** Runs a call now. Whatever goes wrong becomes a refusal, so that no request can bring the emulator down. */
export const dispatch = (call: Call, stubs: Stubs): Effect.Effect<Success | Refusal> => {
  try {
    const result = amongPeopleOf(call.world, () => run(call, stubs))
    if (Effect.isEffect(result)) return result as Effect.Effect<Success | Refusal>
    return Effect.succeed(result instanceof Success ? result : new Success(toJson(result)))
  } catch (error) {
    return Effect.succeed(
      error instanceof Refusal ? error : new Refusal(500, `Internal Server Error: ${String(error)}`)
    )
  }
}
