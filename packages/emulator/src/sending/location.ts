import type { Location } from "@telefect/api"
import type { Params } from "../wire/params.ts"
import { badRequest } from "../wire/refusal.ts"
import type { Content } from "../world/content.ts"
import { FOREVER } from "../world/live-locations.ts"
import { givenStrings } from "./nested.ts"

export const DAY = 86_400

/** Reads a point on the map. `what` is what Telegram calls it when it is off the map. */
export const readPoint = (params: Params, what = "location"): Location => {
  const [latitude, longitude] = ["latitude", "longitude"].map((name) => {
    if (!params.has(name)) throw badRequest(`${name} is empty`)
    return Number(params.raw(name))
  }) as [number, number]
  if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) throw badRequest(`invalid ${what} specified`)
  const horizontal_accuracy = Math.min(Math.ceil(Number(params.raw("horizontal_accuracy"))), 1500)
  return { latitude, longitude, ...(horizontal_accuracy > 0 && { horizontal_accuracy }) }
}

/** Reads a live location, whose period the caller has checked. */
export const readLivePoint = (params: Params, live_period: number): Location => {
  const point = readPoint(params, "live location")
  const heading = params.integer("heading")
  const radius = params.integer("proximity_alert_radius")
  if (heading < 0 || heading > 360) throw badRequest("wrong live location heading specified")
  if (radius < 0 || radius > 100_000) throw badRequest("wrong live location proximity alert radius specified")
  return {
    ...point,
    live_period,
    ...(heading > 0 && { heading }),
    ...(radius > 0 && { proximity_alert_radius: radius })
  }
}

export const readLocation = (params: Params): Content => {
  const period = params.integer("live_period")
  if (period === 0) return { location: readPoint(params) }
  if (period !== FOREVER && (period < 60 || period > DAY)) throw badRequest("wrong live location period specified")
  return { location: readLivePoint(params, period) }
}

export const readVenue = (params: Params): Content => {
  const location = readPoint(params, "venue location")
  const [title, address] = [params.string("title"), params.string("address")]
  if (title === "" || address === "") throw badRequest("VENUE_INVALID")
  // A venue has one provider, and Foursquare wins.
  const ids =
    params.has("foursquare_id") || params.has("foursquare_type")
      ? givenStrings(params, ["foursquare_id", "foursquare_type"])
      : givenStrings(params, ["google_place_id", "google_place_type"])
  return { location, venue: { location, title, address, ...ids } }
}
