import * as Effect from "effect/Effect"
import { decompress, isCompressed } from "../wire/decompress.ts"
import { refusalResponse, type Success, successResponse } from "../wire/envelope.ts"
import { hangUp, HttpFailure, type WireRequest, type WireResponse } from "../wire/http.ts"
import type { Params } from "../wire/params.ts"
import { readParams } from "../wire/read-params.ts"
import { notFound, Refusal } from "../wire/refusal.ts"
import { parseRoute, type Route } from "../wire/route.ts"
import type { World } from "../world/world.ts"
import type { ApiCall, CallLog } from "./call-log.ts"
import { dispatch, type Stubs } from "./dispatch.ts"
import { decodeParams, documentedName } from "./documented.ts"
import { download } from "./download.ts"
import type { Faults } from "./faults.ts"
import { type Exchange, inflict } from "./inflict.ts"
import { authenticate } from "./token.ts"

/** The world, and what a test has put between it and the bots. */
export interface Server {
  readonly world: World
  readonly faults: Faults
  readonly stubs: Stubs
  readonly log: CallLog
}

const serveDownload = ({ world, faults }: Server, route: Route): Exchange =>
  faults.take("download", "").reduceRight<Exchange>(
    (exchange, fault) => inflict(world, fault, exchange, refusalResponse),
    Effect.sync(() => download(world, route))
  )

const serveCall = ({ world, faults, stubs, log }: Server, route: Route, params: Params): Exchange => {
  const method = documentedName(route.target || params.raw("method"))
  const bot = authenticate(world, route.token)
  let success: Success | undefined
  let result: unknown
  const entry: ApiCall = {
    method,
    params: decodeParams(method, params),
    at: world.now(),
    bot_id: bot instanceof Refusal ? undefined : bot.me.id,
    test_environment: route.test_environment,
    status: undefined,
    get result() {
      return (result ??= success && JSON.parse(success.result_json))
    }
  }
  log.add(entry)

  const refuse = (refusal: Refusal): WireResponse => {
    entry.error = refusal.message
    return refusalResponse(refusal)
  }
  const noteStatus = (response: WireResponse): WireResponse => {
    entry.status = response.status
    return response
  }
  const answer = Effect.map(
    Effect.suspend(() =>
      bot instanceof Refusal ? Effect.succeed(bot) : dispatch({ world, bot, method, params }, stubs)
    ),
    (outcome) => noteStatus(outcome instanceof Refusal ? refuse(outcome) : successResponse((success = outcome)))
  )
  const exchange = faults.take(method, params.raw("chat_id")).reduceRight<Exchange>((inner, fault) => {
    entry.fault ??= fault.kind
    return Effect.map(inflict(world, fault, inner, refuse), noteStatus)
  }, answer)
  return Effect.ensuring(
    exchange,
    Effect.sync(() => world.emit({ type: "call_finished", call: entry }))
  )
}

const serve = (server: Server, request: WireRequest): Exchange =>
  Effect.suspend(() => {
    let params: Params
    try {
      params = readParams(request)
    } catch (error) {
      if (error instanceof HttpFailure) return Effect.succeed(hangUp(error.status))
      throw error
    }
    const route = parseRoute(request.url)
    if (route === undefined) return Effect.succeed(refusalResponse(notFound()))
    return route.kind === "call" ? serveCall(server, route, params) : serveDownload(server, route)
  })

/** Answers one HTTP request. */
export const handle = (server: Server, request: WireRequest): Exchange =>
  isCompressed(request)
    ? Effect.matchEffect(decompress(request), {
        onFailure: ({ status }) => Effect.succeed(hangUp(status)),
        onSuccess: (plain) => serve(server, plain)
      })
    : serve(server, request)
