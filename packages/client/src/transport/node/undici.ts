// undici's index also loads its fetch, WebSocket, caches and mocks, which takes several times as long as these two.
// @ts-expect-error -- undici declares types for its index alone.
import UntypedClient from "undici/lib/dispatcher/client.js"
// @ts-expect-error -- Likewise.
import UntypedPool from "undici/lib/dispatcher/pool.js"
import type * as Undici from "undici"

/** One connection, made anew when it is needed. It has `dispatch`, but not `request` and the like. */
export const Client: typeof Undici.Client = UntypedClient

/** Clients for one server, and a queue for when all are busy. */
export const Pool: typeof Undici.Pool = UntypedPool
