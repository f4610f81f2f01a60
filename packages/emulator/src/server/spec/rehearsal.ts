import type { Call, Method } from "../../methods/method.ts"
import type { Params } from "../../wire/params.ts"
import { Refusal } from "../../wire/refusal.ts"
import type { World } from "../../world/world.ts"

const stop = (): never => {
  throw new Error("A rehearsal has reached something that it has no copy of.")
}

/** Stands in for what cannot be copied, such as a bot's queue, and ends the rehearsal when it is used. */
const OUT_OF_BOUNDS: object = new Proxy(stop, { get: stop, set: stop, apply: stop })

/** Copies plain data without recursion, since messages link to messages. Bytes are shared: nothing writes to them. */
const copyOfCall = ({ world, bot, method }: Call, params: Params): Call => {
  const copies = new Map<unknown, object>()
  const copy = (value: unknown): unknown => {
    if (typeof value === "function") return OUT_OF_BOUNDS
    if (typeof value !== "object" || value === null || value instanceof Uint8Array) return value
    if (copies.has(value)) return copies.get(value)
    const { constructor } = Object.getPrototypeOf(value) ?? {}
    if (value !== world && ![Object, Array, Map, Set].includes(constructor)) return OUT_OF_BOUNDS
    const empty: object = value === world ? {} : new constructor()
    copies.set(value, empty)
    return empty
  }

  const call = { world: copy(world), bot: copy(bot), method, params } as Call
  // A Map's iterator also visits what is added on the way.
  for (const [original, empty] of copies) {
    if (original instanceof Map)
      for (const [key, value] of original) (empty as typeof original).set(copy(key), copy(value))
    else if (original instanceof Set) for (const value of original) (empty as typeof original).add(copy(value))
    else for (const [key, value] of Object.entries(original as object)) Reflect.set(empty, key, copy(value))
  }
  let counter = Number.MAX_SAFE_INTEGER
  const methods: Pick<World, "now" | "date" | "next" | "random" | "emit"> = {
    now: () => world.now(),
    date: () => world.date(),
    next: () => counter--,
    random: (min) => min,
    emit: () => {}
  }
  Object.assign(call.world, methods)
  return call
}

/**
 * How a method would refuse these parameters, found by running it on a copy of the world that is then thrown away.
 * The copy has none of the state that features attach, so a refusal may be one that the real world would not give.
 */
export const rehearse = (method: Method<unknown>, call: Call, params: Params): Refusal | undefined => {
  try {
    method(copyOfCall(call, params))
    return undefined
  } catch (error) {
    return error instanceof Refusal ? error : undefined
  }
}
