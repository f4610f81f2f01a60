import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { ConnectionFault, respond, type WireResponse } from "../wire/http.ts"
import { Refusal, tooManyRequests } from "../wire/refusal.ts"
import { encodeUtf8 } from "../wire/utf8.ts"
import type { World } from "../world/world.ts"
import type { FaultEffect } from "./faults.ts"

export type Exchange = Effect.Effect<WireResponse, ConnectionFault>

const errorPage = (status: number): WireResponse => {
  const page = `<html>\r\n<head><title>${status}</title></head>\r\n<body><h1>${status}</h1><hr>nginx</body>\r\n</html>\r\n`
  return respond(status, encodeUtf8(page), { "content-type": "text/html" })
}

const cutShort = (whole: WireResponse): ConnectionFault =>
  new ConnectionFault("cut", { ...whole, body: whole.body.subarray(0, whole.body.length >> 1) })

/** What becomes of an exchange that runs into a fault. */
export const inflict = (
  world: World,
  fault: FaultEffect,
  exchange: Exchange,
  refuse: (refusal: Refusal) => WireResponse
): Exchange => {
  switch (fault.kind) {
    case "flood":
      return Effect.sync(() => refuse(tooManyRequests(fault.retry_after)))
    case "error":
      return Effect.sync(() => refuse(new Refusal(fault.error_code, fault.description, fault.parameters)))
    case "html":
      return Effect.succeed(errorPage(fault.status))
    case "latency":
      return Effect.andThen(world.sleep(Duration.toMillis(fault.duration)), exchange)
    case "stall":
      return Effect.never
    case "refuse":
      return Effect.fail(new ConnectionFault("refused"))
    case "drop":
      return Effect.andThen(fault.when === "after" ? exchange : Effect.void, Effect.fail(new ConnectionFault("reset")))
    case "cut":
      return Effect.flatMap(exchange, (whole) => Effect.fail(cutShort(whole)))
  }
}
