import type { Update } from "@telefect/api"
import * as Predicate from "effect/Predicate"

/** Far beyond anything of Telegram's, and far below what would overflow the stack when an update is saved. */
const MAX_DEPTH = 200

const isWithin = (value: unknown, depth: number): boolean =>
  typeof value !== "object" ||
  value === null ||
  (depth > 0 && Object.values(value).every((inner) => isWithin(inner, depth - 1)))

/** Whether something from outside can be given to the intake, which reads the rest of it. */
export const isUpdate = (value: unknown): value is Update =>
  Predicate.isObject(value) && Number.isSafeInteger(value.update_id) && isWithin(value, MAX_DEPTH)

/** What `isUpdate` accepts, for errors. */
export const AN_UPDATE = "an Update as Telegram sends it: parsed JSON with a whole number as its update_id"
