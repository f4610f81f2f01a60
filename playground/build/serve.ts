import { once } from "node:events"
import { readFile } from "node:fs/promises"
import { createServer, type Server } from "node:http"
import type { AddressInfo } from "node:net"
import { extname, relative, sep } from "node:path"
import { buildPlayground, filesIn } from "./build.ts"

export { buildPlayground }

const USUAL_PORT = 5180

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".ttf": "font/ttf"
}

/** The playground, being served. */
export interface PlaygroundServer {
  readonly url: string
  /** Resolves when the page is built, and rejects if it cannot be. */
  readonly built: Promise<void>
  close(): Promise<void>
}

// Held in memory: a later build cannot pull a file from under an open page, and no request names a path on disk.
const load = async (folder: string): Promise<Map<string, Buffer>> => {
  const files = new Map<string, Buffer>()
  for (const file of await filesIn(folder)) {
    files.set(`/${relative(folder, file).replaceAll(sep, "/")}`, await readFile(file))
  }
  return files
}

const listen = (server: Server, port: number) => once(server.listen(port, "127.0.0.1"), "listening")

/**
 * Serves the playground on loopback. Without a `port` it takes 5180, or a free one if that is in use. It resolves at
 * once, and requests wait for the build.
 */
export const servePlayground = async (
  options: { readonly port?: number | undefined } = {}
): Promise<PlaygroundServer> => {
  const server = createServer()
  await listen(server, options.port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (options.port !== undefined || error.code !== "EADDRINUSE") throw error
    return listen(server, 0)
  })

  const files = buildPlayground().then(load)
  const built = files.then(() => {})
  built.catch(() => {})
  server.on("request", async (request, response) => {
    const answer = (status: number, body: string | Buffer, type = "text/plain; charset=utf-8") =>
      response.writeHead(status, { "content-type": type, "x-content-type-options": "nosniff" }).end(body)
    const path = request.url!.replace(/\?.*/, "").replace(/^\/$/, "/index.html")
    try {
      const body = (await files).get(path)
      if (body === undefined) answer(404, "Not found")
      else answer(200, body, TYPES[extname(path)] ?? "application/octet-stream")
    } catch (error) {
      answer(500, `The playground could not be built.\n\n${String(error)}`)
    }
  })

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    built,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve())
        server.closeAllConnections()
      })
  }
}
