import type { Location, Message } from "@telefect/api"
import * as Struct from "effect/Struct"
import type { World } from "./world.ts"

/** The `live_period` of a location that never expires. */
export const FOREVER = 0x7fffffff

export const stopped = (location: Location): Location =>
  Struct.omit(location, ["live_period", "heading", "proximity_alert_radius"])

/** The message with its location no longer live, if its time is up. */
export const withCurrentLocation = (world: World, message: Message): Message => {
  const { location, date } = message
  const is_over = location?.live_period !== undefined && world.date() >= date + location.live_period
  return is_over ? { ...message, location: stopped(location) } : message
}
