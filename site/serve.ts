import express from "express"
import { once } from "node:events"
import type { AddressInfo } from "node:net"

/** Serves a built site on loopback, as any static host would. */
export const serveSite = async (folder: string, base = "/"): Promise<{ url: string; close(): void }> => {
  const server = express().use(base, express.static(folder)).listen(0, "127.0.0.1")
  await once(server, "listening")
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => server.close().closeAllConnections()
  }
}
