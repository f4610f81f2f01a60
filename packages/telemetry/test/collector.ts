import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { onTestFinished } from "vitest"

/** A span as OTLP's JSON has it. */
export interface Span {
  readonly name: string
  readonly traceId: string
  readonly spanId: string
  readonly parentSpanId?: string
  readonly status: { readonly code: number; readonly message?: string }
}

/** An OTLP collector on loopback. */
export interface Collector {
  readonly url: string
  readonly requests: Array<{ path: string; headers: Record<string, unknown>; body: string }>
  /** All that was sent for one signal, or for any. */
  text(signal?: string): string
  spans(): Array<Span>
  close(): void
}

/** Starts one that answers with `status`, or never. It closes with the test. */
export const collector = async (status: number | "never" = 200): Promise<Collector> => {
  const requests: Collector["requests"] = []
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray().catch(() => [])).toString()
    requests.push({ path: request.url!, headers: request.headers, body })
    if (status !== "never") response.writeHead(status).end()
  })
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve))
  const close = (): void => server.close().closeAllConnections()
  onTestFinished(close)
  const bodies = (signal: string) => requests.filter(({ path }) => path.endsWith(signal)).map(({ body }) => body)
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    text: (signal = "") => bodies(signal).join("\n"),
    spans: () => bodies("traces").flatMap((body) => JSON.parse(body).resourceSpans[0].scopeSpans[0].spans),
    close
  }
}
