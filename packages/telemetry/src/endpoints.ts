import type { Server } from "node:http"
import type { AddressInfo } from "node:net"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as PrometheusMetrics from "effect/observability/PrometheusMetrics"
import type { Measures } from "./measures.ts"

/** How long an answer waits for the store. Kubernetes gives a probe one second. */
const STORE_WAIT = 500

type Answer = readonly [status: number, type: string, body: string]

const briefly = (asking: Promise<void> | undefined): Promise<unknown> =>
  Effect.runPromise(
    Effect.timeoutOption(
      Effect.promise(async () => asking),
      STORE_WAIT
    )
  )

const answer = async (method: string, url: string, meter: Measures, context: Context.Context<never>) => {
  const path = url.split("?", 1)[0]
  if (path !== "/metrics" && path !== "/health") return [404, "text/plain", "Try /metrics or /health.\n"] as Answer
  if (method !== "GET" && method !== "HEAD") return [405, "text/plain", "Use GET.\n"] as Answer
  if (path === "/metrics") {
    await Promise.all([briefly(meter.vitals?.count()), briefly(meter.vitals?.probe())])
    return [200, "text/plain; version=0.0.4; charset=utf-8", PrometheusMetrics.formatUnsafe(context)] as Answer
  }
  await briefly(meter.vitals?.probe())
  const report = meter.vitals?.report() ?? { healthy: false, status: "starting" }
  return [report.healthy ? 200 : 503, "application/json", `${JSON.stringify(report)}\n`] as Answer
}

/** A port that is open. */
export interface Endpoints {
  readonly origin: string
  readonly close: () => Promise<void>
}

/** Serves `/metrics` and `/health`. Rejects if the port cannot be opened. */
export const serve = (
  host: string,
  port: number,
  meter: Measures,
  context: Context.Context<never>
): Promise<Endpoints> =>
  new Promise((resolve, reject) => {
    // Looked up, not imported, so that bundles for other runtimes need no stand-in.
    const http = globalThis.process?.getBuiltinModule?.("node:http")
    if (http === undefined) throw new Error("this runtime has no node:http")
    const server: Server = http.createServer(({ method = "", url = "" }, response) => {
      void answer(method, url, meter, context)
        // A gauge of the user's may throw.
        .catch((): Answer => [500, "text/plain", "The metrics cannot be read.\n"])
        .then(([status, type, body]) =>
          response
            .writeHead(status, { "content-type": type, "cache-control": "no-store", allow: "GET, HEAD" })
            .end(body)
        )
    })
    const close = (): Promise<void> =>
      new Promise((closed) => {
        server.close(() => closed())
        server.closeAllConnections()
      })
    server.on("error", reject)
    server.listen(port, host, () => {
      const bound = (server.address() as AddressInfo).port
      resolve({ origin: `http://${host.includes(":") ? `[${host}]` : host}:${bound}`, close })
    })
  })
