// A server that is never closed would keep the process alive for ever.
import { once } from "node:events"
import { createServer } from "node:http"

await once(createServer().listen(0, "127.0.0.1"), "listening")
await import("./held.ts")
