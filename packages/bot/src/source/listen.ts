import type { Server } from "node:http"
import { messageOf, type Transport } from "@telefect/client"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Env } from "../env/env.ts"
import { BotError } from "../model/bot-error.ts"
import { toNodeHandler } from "./node-handler.ts"
import type { WebhookOptions } from "./options.ts"

type Handler = (request: Request) => Promise<Response>

/** The test kit's network, which also carries requests to the bot. `listen` gives the way to stop listening. */
interface TwoWayTransport extends Transport {
  listen(url: string, handler: Handler): () => void
}

/** How long the last answers get to leave. */
const LAST_ANSWERS = 500
/** Above the minute for which proxies reuse a connection, so that they are the ones to close it. */
const KEEP_ALIVE = 75_000
const LONGEST_TIMEOUT = 2 ** 31 - 1

type Needs = Pick<Env, "log" | "outside" | "progress" | "life">

const bind = (env: Needs, { host, port, read_timeout }: WebhookOptions): Effect.Effect<Server, BotError> => {
  const binding = (): Promise<Server> =>
    new Promise((resolve, reject) => {
      // Looked up, not imported, so that bundles for browsers need no stand-in.
      const http = globalThis.process?.getBuiltinModule?.("node:http")
      if (http === undefined) throw new Error("this runtime has no node:http")
      const timeout = Math.ceil(Math.min(read_timeout, LONGEST_TIMEOUT))
      const server = http.createServer({
        headersTimeout: timeout,
        requestTimeout: timeout,
        connectionsCheckingInterval: Math.min(1000, timeout)
      })
      server.keepAliveTimeout = KEEP_ALIVE
      server.on("error", (error) =>
        server.listening ? env.log.warnSparingly("server", `The webhook's server: ${error.message}`) : reject(error)
      )
      server.listen(port, host, () => resolve(server))
    })
  return Effect.mapError(
    env.outside(binding),
    (cause) =>
      new BotError({
        reason: { _tag: "CannotListen" },
        message: `The webhook cannot be served on ${host}, port ${port}: ${messageOf(cause)}. Change webhook.host or webhook.port, or mount bot.webhook() on a server of your own.`,
        cause
      })
  )
}

/** Serves a handler on every path until the scope closes. Gives a short wait for the answers that are on their way. */
export const listen = (
  env: Needs,
  transport: Transport | undefined,
  options: WebhookOptions,
  handler: Handler
): Effect.Effect<Effect.Effect<unknown>, BotError, Scope.Scope> =>
  Effect.gen(function* () {
    const leave = (transport as Partial<TwoWayTransport> | undefined)?.listen?.(options.url, handler)
    if (leave !== undefined) {
      yield* Effect.addFinalizer(() => Effect.sync(leave))
      return Effect.void
    }
    let unanswered = 0
    const answered = env.progress.until(() => unanswered === 0, LAST_ANSWERS)
    const server = yield* Effect.acquireRelease(bind(env, options), (bound) =>
      Effect.gen(function* () {
        const closed = new Promise((resolve) => bound.close(resolve))
        yield* answered
        bound.closeAllConnections()
        yield* Effect.ignore(env.outside(() => closed))
      })
    )
    const serve = toNodeHandler(handler)
    server.on("request", (request, response) => {
      unanswered++
      response.on("close", () => --unanswered === 0 && env.life.stopping && env.progress.notify())
      void serve(request, response)
    })
    return answered
  })
