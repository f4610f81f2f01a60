import type { MethodDescriptor } from "@telefect/api/table"
import type { Call, Method } from "../../methods/method.ts"
import { badRequest } from "../../wire/refusal.ts"
import { checkParams } from "./check-params.ts"
import { rehearse } from "./rehearsal.ts"

/**
 * Refuses a call that departs from the spec, before anything runs for real. A modelled method knows Telegram's exact
 * words for most faults, so it is rehearsed, and its refusal wins unless the mended call earns the very same one: then
 * it was about something else.
 */
export const enforceSpec = (call: Call, descriptor: MethodDescriptor, method: Method<unknown> | undefined): void => {
  const departure = checkParams(descriptor, call.params)
  if (departure === undefined) return
  const exact = method && rehearse(method, call, call.params)
  const is_about_fault =
    exact && (departure.lacks_id || exact.message !== rehearse(method, call, departure.mended)?.message)
  throw is_about_fault ? exact : badRequest(departure.fault)
}
