import type { Location, Message } from "@telefect/api"
import { edit } from "../../sending/edit.ts"
import { DAY, readLivePoint, readLocation, readVenue } from "../../sending/location.ts"
import { send } from "../../sending/send.ts"
import { resolveMessageOrInline } from "../../sending/target.ts"
import { badRequest } from "../../wire/refusal.ts"
import { FOREVER, stopped } from "../../world/live-locations.ts"
import type { Call, MethodFamily } from "../method.ts"

const editLive = (call: Call, change: (message: Message, live_period: number) => Location): Message | true =>
  edit(call, resolveMessageOrInline(call, "message to edit"), (message) => {
    const live_period = message.location?.live_period
    if (live_period === undefined) throw badRequest("message can't be edited")
    return { location: change(message, live_period) }
  })

const readNewPeriod = ({ world, params }: Call, { date }: Message, old: number): number => {
  const period = params.integer("live_period") || old
  if (period === old || period === FOREVER) return period
  if (period < 60 || period > old + DAY || date + period > world.date() + 90 * DAY) {
    throw badRequest("wrong live location period specified")
  }
  return period
}

export const locationMethods: MethodFamily = {
  send_location: (call) => send(call, readLocation(call.params)),
  send_venue: (call) => send(call, readVenue(call.params)),
  edit_message_live_location: (call) =>
    editLive(call, (message, period) => readLivePoint(call.params, readNewPeriod(call, message, period))),
  stop_message_live_location: (call) => editLive(call, ({ location }) => stopped(location!))
}
