// Records a bot's sends at its TLS sockets, so that nothing rests on the bot's own account of them, or on its HTTP client.
import { TLSSocket } from "node:tls"
import { now } from "./clock.ts"
import { answer, type Attempt } from "./harness.ts"

/** Shows the first argument of each call of a socket's method to `see`. */
const watch = (method: "write" | "push" | "destroy", see: (socket: TLSSocket, first: unknown) => void): void => {
  const original = TLSSocket.prototype[method]
  Object.assign(TLSSocket.prototype, {
    [method](this: TLSSocket, ...args: Array<unknown>): unknown {
      see(this, args[0])
      return Reflect.apply(original, this, args)
    }
  })
}

const textOf = (chunk: unknown): string => (chunk instanceof Uint8Array ? Buffer.from(chunk).toString() : String(chunk))

/** Answers `attempts`. The record grows with every send, so a run that measures memory keeps none. */
export const recordAttempts = (): void => {
  const attempts: Array<Attempt> = []
  // A connection has one request at a time.
  const open = new WeakMap<TLSSocket, Attempt>()
  const end = (socket: TLSSocket, failed: boolean): void => {
    const attempt = open.get(socket)
    if (attempt !== undefined) Object.assign(attempt, { ended: now(), failed })
    open.delete(socket)
  }

  watch("write", (socket, chunk) => {
    // Only a send has a text, and the benchmark's texts need no escapes.
    const text = /"text":"([^"]*)"/.exec(textOf(chunk))?.[1]
    if (text === undefined) return
    const attempt = { text, began: now(), failed: false }
    attempts.push(attempt)
    open.set(socket, attempt)
  })
  watch("push", (socket, chunk) => end(socket, chunk === null || textOf(chunk).startsWith("HTTP/1.1 5")))
  watch("destroy", (socket) => end(socket, true))
  answer("attempts", () => attempts)
}
